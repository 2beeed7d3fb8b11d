namespace ManagedCurses;

/// <summary>The ways in which a terminal can mark text. One that the terminal lacks is left out.</summary>
[Flags]
public enum TextAttributes
{
    // The bits are in the order of curses.h. The gap holds its six highlights (horizontal to vertical),
    // which only the X/Open API names.

    /// <summary>Plain text.</summary>
    None = 0,

    /// <summary>The terminal's best highlight, most often reverse video.</summary>
    Standout = 1 << 0,

    /// <summary>Underlined.</summary>
    Underline = 1 << 1,

    /// <summary>Foreground and background exchanged.</summary>
    Reverse = 1 << 2,

    /// <summary>Blinking.</summary>
    Blink = 1 << 3,

    /// <summary>Half bright.</summary>
    Dim = 1 << 4,

    /// <summary>Bold or extra bright.</summary>
    Bold = 1 << 5,

    /// <summary>The character names a VT100 line-drawing symbol: <c>q</c> is a horizontal line.</summary>
    AlternateCharacterSet = 1 << 6,

    /// <summary>Not shown.</summary>
    Invisible = 1 << 7,

    /// <summary>Protected from the terminal's own erase keys.</summary>
    Protected = 1 << 8,

    /// <summary>Italic.</summary>
    Italic = 1 << 15,

    /// <summary>With a line through it.</summary>
    Strikethrough = 1 << 16,

    /// <summary>With a line above it.</summary>
    Overline = 1 << 17,
}

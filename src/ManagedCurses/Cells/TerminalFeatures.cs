namespace ManagedCurses;

/// <summary>What today's terminals can do beyond curses. A screen does without what its terminal lacks.</summary>
[Flags]
public enum TerminalFeatures
{
    /// <summary>None of them, as on a VT220.</summary>
    None = 0,

    /// <summary>Colours of 24 bits. Without them, the nearest of the palette is shown.</summary>
    RgbColor = 1 << 0,

    /// <summary>The shapes of <see cref="UnderlineStyle"/>. Without them, every underline is single.</summary>
    UnderlineStyles = 1 << 1,

    /// <summary><see cref="Style.UnderlineColor"/>.</summary>
    UnderlineColor = 1 << 2,

    /// <summary><see cref="TextAttributes.Strikethrough"/>.</summary>
    Strikethrough = 1 << 3,

    /// <summary><see cref="TextAttributes.Overline"/>.</summary>
    Overline = 1 << 4,

    /// <summary><see cref="Style.Link"/> (OSC 8).</summary>
    Links = 1 << 5,

    /// <summary>A title for the terminal's window (OSC 2).</summary>
    Title = 1 << 6,

    /// <summary>Shapes of the cursor (DECSCUSR).</summary>
    CursorShape = 1 << 7,

    /// <summary>Copying to the clipboard (OSC 52).</summary>
    Clipboard = 1 << 8,

    /// <summary>Showing a frame only when all of it has arrived (mode 2026).</summary>
    SynchronizedOutput = 1 << 9,

    /// <summary>Measuring text by grapheme cluster, and not by code point (mode 2027).</summary>
    GraphemeClusters = 1 << 10,

    /// <summary>The kitty keyboard protocol, which tells all keys apart and can report their release.</summary>
    KittyKeyboard = 1 << 11,

    /// <summary>xterm's modifyOtherKeys, which tells most keys with modifiers apart.</summary>
    ModifyOtherKeys = 1 << 12,

    /// <summary>Left and right margins (mode 69), to scroll one of several panes that lie side by side.</summary>
    LeftRightMargins = 1 << 13,
}

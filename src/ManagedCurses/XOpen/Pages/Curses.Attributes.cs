using ManagedCurses.Cells;

namespace ManagedCurses;

// The attributes of curses.h.
public static partial class Curses
{
    /// <summary>No attribute.</summary>
    public static chtype A_NORMAL => default;

    /// <summary>The bits of the character.</summary>
    public static chtype A_CHARTEXT => new(PackedCell.CodeMask);

    /// <summary>The bits of the attributes and the pair.</summary>
    public static chtype A_ATTRIBUTES => ~A_CHARTEXT;

    /// <summary>The bits of the pair.</summary>
    public static chtype A_COLOR => new(chtype.PairMask);

    /// <summary>The terminal's best highlight.</summary>
    public static chtype A_STANDOUT => new(0, TextAttributes.Standout, 0);

    /// <summary>Underlined.</summary>
    public static chtype A_UNDERLINE => new(0, TextAttributes.Underline, 0);

    /// <summary>Reverse video.</summary>
    public static chtype A_REVERSE => new(0, TextAttributes.Reverse, 0);

    /// <summary>Blinking.</summary>
    public static chtype A_BLINK => new(0, TextAttributes.Blink, 0);

    /// <summary>Half bright.</summary>
    public static chtype A_DIM => new(0, TextAttributes.Dim, 0);

    /// <summary>Bold or extra bright.</summary>
    public static chtype A_BOLD => new(0, TextAttributes.Bold, 0);

    /// <summary>The alternate character set, of the line symbols.</summary>
    public static chtype A_ALTCHARSET => new(0, TextAttributes.AlternateCharacterSet, 0);

    /// <summary>Invisible.</summary>
    public static chtype A_INVIS => new(0, TextAttributes.Invisible, 0);

    /// <summary>Protected.</summary>
    public static chtype A_PROTECT => new(0, TextAttributes.Protected, 0);

    /// <summary>Italic.</summary>
    public static chtype A_ITALIC => new(0, TextAttributes.Italic, 0);

    /// <summary>The horizontal highlight, which few terminals have.</summary>
    public static chtype A_HORIZONTAL => Highlight(0);

    /// <summary>The left highlight, which few terminals have.</summary>
    public static chtype A_LEFT => Highlight(1);

    /// <summary>The low highlight, which few terminals have.</summary>
    public static chtype A_LOW => Highlight(2);

    /// <summary>The right highlight, which few terminals have.</summary>
    public static chtype A_RIGHT => Highlight(3);

    /// <summary>The top highlight, which few terminals have.</summary>
    public static chtype A_TOP => Highlight(4);

    /// <summary>The vertical highlight, which few terminals have.</summary>
    public static chtype A_VERTICAL => Highlight(5);

    /// <inheritdoc cref="A_NORMAL"/>
    public static chtype WA_NORMAL => A_NORMAL;

    /// <inheritdoc cref="A_ATTRIBUTES"/>
    public static chtype WA_ATTRIBUTES => A_ATTRIBUTES;

    /// <inheritdoc cref="A_STANDOUT"/>
    public static chtype WA_STANDOUT => A_STANDOUT;

    /// <inheritdoc cref="A_UNDERLINE"/>
    public static chtype WA_UNDERLINE => A_UNDERLINE;

    /// <inheritdoc cref="A_REVERSE"/>
    public static chtype WA_REVERSE => A_REVERSE;

    /// <inheritdoc cref="A_BLINK"/>
    public static chtype WA_BLINK => A_BLINK;

    /// <inheritdoc cref="A_DIM"/>
    public static chtype WA_DIM => A_DIM;

    /// <inheritdoc cref="A_BOLD"/>
    public static chtype WA_BOLD => A_BOLD;

    /// <inheritdoc cref="A_ALTCHARSET"/>
    public static chtype WA_ALTCHARSET => A_ALTCHARSET;

    /// <inheritdoc cref="A_INVIS"/>
    public static chtype WA_INVIS => A_INVIS;

    /// <inheritdoc cref="A_PROTECT"/>
    public static chtype WA_PROTECT => A_PROTECT;

    /// <inheritdoc cref="A_ITALIC"/>
    public static chtype WA_ITALIC => A_ITALIC;

    /// <inheritdoc cref="A_HORIZONTAL"/>
    public static chtype WA_HORIZONTAL => A_HORIZONTAL;

    /// <inheritdoc cref="A_LEFT"/>
    public static chtype WA_LEFT => A_LEFT;

    /// <inheritdoc cref="A_LOW"/>
    public static chtype WA_LOW => A_LOW;

    /// <inheritdoc cref="A_RIGHT"/>
    public static chtype WA_RIGHT => A_RIGHT;

    /// <inheritdoc cref="A_TOP"/>
    public static chtype WA_TOP => A_TOP;

    /// <inheritdoc cref="A_VERTICAL"/>
    public static chtype WA_VERTICAL => A_VERTICAL;

    /// <summary>The highlights have the bits after that of protection.</summary>
    private static chtype Highlight(int index) => new(0, (TextAttributes)((int)TextAttributes.Protected << (1 + index)), 0);
}

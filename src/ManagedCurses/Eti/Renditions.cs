using static ManagedCurses.Curses;

namespace ManagedCurses.Eti;

/// <summary>Converts between the two faces' names for a look. Menus and forms keep a <see cref="Style"/>.</summary>
internal static class Renditions
{
    /// <summary>Whether a value has only attributes and a pair, and no character.</summary>
    public static bool IsRendition(chtype value) => (value & A_ATTRIBUTES) == value;

    public static Style ToStyle(chtype rendition)
    {
        _ = setcchar(out Cell cell, " ", rendition & ~A_COLOR, PAIR_NUMBER(rendition));
        return cell.Style;
    }

    /// <summary>A style, with the colours that it leaves unset taken from another.</summary>
    public static Style Over(this in Style style, in Style under) => style with
    {
        Foreground = style.Foreground == Color.Unset ? under.Foreground : style.Foreground,
        Background = style.Background == Color.Unset ? under.Background : style.Background,
    };

    /// <summary>Leaves out what a chtype cannot hold, such as colours that come from no pair.</summary>
    public static chtype FromStyle(Style style)
    {
        _ = getcchar(new Cell(' ', style), out _, out chtype rendition, out _);
        return rendition;
    }
}

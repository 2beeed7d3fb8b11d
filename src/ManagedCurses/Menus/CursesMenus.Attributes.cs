using ManagedCurses.Eti;
using static ManagedCurses.Curses;

namespace ManagedCurses.Menus;

// menu_attributes and menu_mark: how items look.
public static partial class CursesMenus
{
    /// <summary>Sets the attributes and pair of the current item and selected ones. The default is A_REVERSE.</summary>
    public static int set_menu_fore(Menu? menu, chtype attr) =>
        SetStyle(menu, attr, static (menu, style) => menu.CurrentStyle = style);

    /// <summary>The attributes and pair of the current item and selected ones.</summary>
    public static chtype menu_fore(Menu? menu) => Renditions.FromStyle(OrDefaults(menu)?.CurrentStyle ?? default);

    /// <summary>Sets the attributes and pair of ordinary items. The default is A_NORMAL.</summary>
    public static int set_menu_back(Menu? menu, chtype attr) => SetStyle(menu, attr, static (menu, style) => menu.Style = style);

    /// <summary>The attributes and pair of ordinary items.</summary>
    public static chtype menu_back(Menu? menu) => Renditions.FromStyle(OrDefaults(menu)?.Style ?? default);

    /// <summary>Sets the attributes and pair of items that are not selectable. The default is A_UNDERLINE.</summary>
    public static int set_menu_grey(Menu? menu, chtype attr) =>
        SetStyle(menu, attr, static (menu, style) => menu.DisabledStyle = style);

    /// <summary>The attributes and pair of items that are not selectable.</summary>
    public static chtype menu_grey(Menu? menu) => Renditions.FromStyle(OrDefaults(menu)?.DisabledStyle ?? default);

    /// <summary>Sets the ASCII character between a name and its description. The default is a space.</summary>
    public static int set_menu_pad(Menu? menu, int pad) => OrDefaults(menu)?.SetPad(pad) ?? E_BAD_ARGUMENT;

    /// <summary>The character between a name and its description.</summary>
    public static int menu_pad(Menu? menu) => OrDefaults(menu)?.Pad ?? E_BAD_ARGUMENT;

    /// <summary>
    /// Sets the text before the current item and selected ones. The default is "-". A posted menu takes only one of the same
    /// width.
    /// </summary>
    public static int set_menu_mark(Menu? menu, string? mark) => OrDefaults(menu)?.SetMark(mark) ?? E_BAD_ARGUMENT;

    /// <summary>The text before the current item and selected ones, or null.</summary>
    public static string? menu_mark(Menu? menu) => OrDefaults(menu)?.Mark;

    private static int SetStyle(Menu? menu, chtype attr, Action<Menu, Style> set) =>
        Renditions.IsRendition(attr) ? Set(menu, Renditions.ToStyle(attr), set) : E_BAD_ARGUMENT;
}

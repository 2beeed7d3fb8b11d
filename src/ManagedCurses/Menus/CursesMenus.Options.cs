using static ManagedCurses.Curses;

namespace ManagedCurses.Menus;

// menu_opts: the options of a menu, which are all on at first.
public static partial class CursesMenus
{
    /// <summary>Only the current item is chosen. Without it, several can be selected.</summary>
    public const int O_ONEVALUE = 0x01;

    /// <summary>Descriptions are shown.</summary>
    public const int O_SHOWDESC = 0x02;

    /// <summary>Items fill one row after another, and not one column after another.</summary>
    public const int O_ROWMAJOR = 0x04;

    /// <summary>A pattern matches in any letter case.</summary>
    public const int O_IGNORECASE = 0x08;

    /// <summary>The cursor moves into the name as it is typed.</summary>
    public const int O_SHOWMATCH = 0x10;

    /// <summary>Moves stop at the edges, and do not go around.</summary>
    public const int O_NONCYCLIC = 0x20;

    /// <summary>A mouse event that is not for the menu is put back for the next read.</summary>
    public const int O_MOUSE_MENU = 0x40;

    /// <summary>Sets all options of a menu that is not posted.</summary>
    public static int set_menu_opts(Menu? menu, int opts) => OrDefaults(menu)?.SetOptions(opts) ?? E_BAD_ARGUMENT;

    /// <summary>Turns options of a menu on.</summary>
    public static int menu_opts_on(Menu? menu, int opts) => set_menu_opts(menu, menu_opts(menu) | opts);

    /// <summary>Turns options of a menu off.</summary>
    public static int menu_opts_off(Menu? menu, int opts) => set_menu_opts(menu, menu_opts(menu) & ~opts);

    /// <summary>The options of a menu.</summary>
    public static int menu_opts(Menu? menu) => OrDefaults(menu)?.Layout.Options ?? 0;
}

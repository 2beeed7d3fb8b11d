using ManagedCurses.Menus;

namespace ManagedCurses.Tests.Menus;

/// <summary>Menus of the X/Open API, for tests.</summary>
internal static class ClassicMenus
{
    public static MenuItem[] Items(string names, string description = null) =>
        [.. names.Split(' ').Select(name => CursesMenus.new_item(name, description))];

    public static Menu Posted(string names, int rows = 0, int columns = 0)
    {
        Menu menu = CursesMenus.new_menu(Items(names));
        CursesMenus.set_menu_format(menu, rows, columns);
        Assert.Equal(Curses.E_OK, menu.PostClassic(clips: true));
        return menu;
    }

    /// <summary>Undoes what calls with a null menu or item have changed for the whole process.</summary>
    public static void ResetDefaults() => (Menu.Defaults, MenuItem.Defaults) = (new Menu(), new MenuItem(""));
}

using ManagedCurses.Eti;
using static ManagedCurses.Curses;

namespace ManagedCurses.Menus;

/// <summary>The menu library of System V curses, with C's names, for <c>using static</c>.</summary>
/// <remarks>
/// The calls never throw. Most give <see cref="E_OK"/> or another of the codes in <see cref="Curses"/>. Where a call sets or gets
/// a setting, a null menu or item stands for the defaults of those that <see cref="new_menu"/> and <see cref="new_item"/> make.
/// </remarks>
public static partial class CursesMenus
{
    /// <summary>
    /// Creates a menu from the defaults, for the current screen. The items end at a null or with the array. It gives null if one
    /// of them is in a menu already.
    /// </summary>
    public static Menu? new_menu(MenuItem?[]? items) => Menu.Create(stdscr, items, out _);

    /// <summary>As <see cref="new_menu"/>, for a given screen.</summary>
    public static Menu? new_menu_sp(Screen? sp, MenuItem?[]? items) => Menu.Create(sp?.Root, items, out _);

    /// <summary>Ends a menu that is not posted, and lets go of its items.</summary>
    public static int free_menu(Menu? menu) => Live(menu)?.Free() ?? E_BAD_ARGUMENT;

    /// <summary>Replaces the items of a menu that is not posted. Null leaves it with none.</summary>
    public static int set_menu_items(Menu? menu, MenuItem?[]? items) => Live(menu)?.SetItems(items) ?? E_BAD_ARGUMENT;

    /// <summary>The array that the menu was given. Changing it has no effect until <see cref="set_menu_items"/>.</summary>
    public static MenuItem?[]? menu_items(Menu? menu) => Live(menu)?.ItemArray;

    /// <summary>The number of items, or ERR.</summary>
    public static int item_count(Menu? menu) => Live(menu)?.Members.Length ?? ERR;

    /// <summary>Draws a menu in its subwindow, and keeps it up to date there. Gives E_NO_ROOM if it does not fit.</summary>
    public static int post_menu(Menu? menu) => Live(menu)?.PostClassic(clips: false) ?? E_BAD_ARGUMENT;

    /// <summary>Erases the subwindow of a posted menu.</summary>
    public static int unpost_menu(Menu? menu) => Live(menu)?.Close() ?? E_BAD_ARGUMENT;

    /// <summary>Keeps any object with a menu.</summary>
    public static int set_menu_userptr(Menu? menu, object? userptr) => Set(menu, userptr, static (menu, tag) => menu.Tag = tag);

    /// <summary>The object that is kept with a menu.</summary>
    public static object? menu_userptr(Menu? menu) => OrDefaults(menu)?.Tag;

    private static Menu? Live(Menu? menu) => menu is { IsFreed: false } ? menu : null;

    private static Menu? OrDefaults(Menu? menu) => Live(menu ?? Menu.Defaults);

    private static int Set<T>(Menu? menu, T value, Action<Menu, T> set) => Setter.Set(OrDefaults(menu), value, set);
}

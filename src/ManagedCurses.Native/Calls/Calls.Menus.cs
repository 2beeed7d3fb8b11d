using ManagedCurses.Menus;

namespace ManagedCurses.Native;

// Menus and their items: what makes or frees a structure, and what has text or an array.
internal static unsafe partial class Calls
{
    public static ITEM* new_item(byte* name, byte* description) =>
        CursesMenus.new_item(Locale.Read(name), Locale.Read(description)) is { } item
            ? ItemMirrors.Add(item, name, description)
            : null;

    public static int free_item(MenuItem? item)
    {
        int result = CursesMenus.free_item(item);
        if (result == Curses.E_OK)
        {
            ItemMirrors.Remove(item!);
        }

        return result;
    }

    public static byte* item_name(ITEM* item) => item is null ? null : item->name.str;

    public static byte* item_description(ITEM* item) => item is null ? null : item->description.str;

    public static MENU* new_menu(ITEM** items) => new_menu_sp(CurrentScreen.Screen, items);

    public static MENU* new_menu_sp(Screen? sp, ITEM** items)
    {
        Menu? menu = Menu.Create(sp?.Root, ItemMirrors.AllAt(items), out int error);
        C.host_give_reason(error);
        return menu is null ? null : MenuMirrors.Add(menu, items);
    }

    public static int free_menu(Menu? menu)
    {
        MenuItem[] items = menu?.Members ?? [];
        int result = CursesMenus.free_menu(menu);
        if (result == Curses.E_OK)
        {
            MenuMirrors.Remove(menu!, items);
        }

        return result;
    }

    public static int set_menu_items(Menu? menu, ITEM** items)
    {
        MenuItem[] former = menu?.Members ?? [];
        int result = CursesMenus.set_menu_items(menu, ItemMirrors.AllAt(items));

        // A menu can lose its items although the new ones are refused.
        if (result == Curses.E_OK || (former.Length > 0 && menu!.Members.Length == 0))
        {
            MenuMirrors.PublishConnection(MenuMirrors.PointerTo(menu), result == Curses.E_OK ? items : null, former);
        }

        return result;
    }

    public static ITEM** menu_items(MENU* menu) => menu is null ? null : menu->items;

    public static int post_menu(Menu? menu)
    {
        foreach (MenuItem item in menu?.Members ?? [])
        {
            ItemMirrors.TakeUpTexts(item);
        }

        // Programs that were built for ncurses have never been refused for a small window.
        return menu is { IsFreed: false } ? menu.PostClassic(clips: true) : Curses.E_BAD_ARGUMENT;
    }

    public static int menu_driver(MENU* menu, int c) =>
        menu is null ? CursesMenus.menu_driver(null, c) : menu->Typed.Drive(MenuMirrors.At(menu), c, &CursesMenus.menu_driver);

    public static int set_menu_mark(MENU* menu, byte* mark)
    {
        int result = CursesMenus.set_menu_mark(MenuMirrors.At(menu), Locale.Read(mark));
        MenuMirrors.PublishMark(menu);
        return result;
    }

    public static byte* menu_mark(Menu? menu) => MenuMirrors.MarkOf(menu);

    public static int set_menu_pattern(Menu? menu, byte* pattern) => CursesMenus.set_menu_pattern(menu, Locale.Read(pattern));

    public static byte* menu_pattern(MENU* menu) => menu is null ? null : menu->pattern;
}

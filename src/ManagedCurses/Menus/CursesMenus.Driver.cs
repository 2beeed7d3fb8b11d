using ManagedCurses.Eti;
using static ManagedCurses.Curses;

namespace ManagedCurses.Menus;

// menu_driver, menu_requestname, menu_pattern, menu_cursor and mitem_current: moving in a menu.
public static partial class CursesMenus
{
    /// <summary>Move to the item on the left.</summary>
    public const int REQ_LEFT_ITEM = KEY_MAX + 1;

    /// <summary>Move to the item on the right.</summary>
    public const int REQ_RIGHT_ITEM = KEY_MAX + 2;

    /// <summary>Move to the item above.</summary>
    public const int REQ_UP_ITEM = KEY_MAX + 3;

    /// <summary>Move to the item below.</summary>
    public const int REQ_DOWN_ITEM = KEY_MAX + 4;

    /// <summary>Scroll up a row.</summary>
    public const int REQ_SCR_ULINE = KEY_MAX + 5;

    /// <summary>Scroll down a row.</summary>
    public const int REQ_SCR_DLINE = KEY_MAX + 6;

    /// <summary>Scroll down a page.</summary>
    public const int REQ_SCR_DPAGE = KEY_MAX + 7;

    /// <summary>Scroll up a page.</summary>
    public const int REQ_SCR_UPAGE = KEY_MAX + 8;

    /// <summary>Move to the first item.</summary>
    public const int REQ_FIRST_ITEM = KEY_MAX + 9;

    /// <summary>Move to the last item.</summary>
    public const int REQ_LAST_ITEM = KEY_MAX + 10;

    /// <summary>Move to the next item.</summary>
    public const int REQ_NEXT_ITEM = KEY_MAX + 11;

    /// <summary>Move to the previous item.</summary>
    public const int REQ_PREV_ITEM = KEY_MAX + 12;

    /// <summary>Select or deselect the current item.</summary>
    public const int REQ_TOGGLE_ITEM = KEY_MAX + 13;

    /// <summary>Empty the pattern.</summary>
    public const int REQ_CLEAR_PATTERN = KEY_MAX + 14;

    /// <summary>Take back the last character of the pattern.</summary>
    public const int REQ_BACK_PATTERN = KEY_MAX + 15;

    /// <summary>Move to the next item that matches the pattern.</summary>
    public const int REQ_NEXT_MATCH = KEY_MAX + 16;

    /// <summary>Move to the previous item that matches the pattern.</summary>
    public const int REQ_PREV_MATCH = KEY_MAX + 17;

    /// <summary>The first request.</summary>
    public const int MIN_MENU_COMMAND = REQ_LEFT_ITEM;

    /// <summary>The last request.</summary>
    public const int MAX_MENU_COMMAND = REQ_PREV_MATCH;

    private static readonly RequestNames Requests = new("""
        LEFT_ITEM RIGHT_ITEM UP_ITEM DOWN_ITEM SCR_ULINE SCR_DLINE SCR_DPAGE SCR_UPAGE FIRST_ITEM LAST_ITEM NEXT_ITEM PREV_ITEM
        TOGGLE_ITEM CLEAR_PATTERN BACK_PATTERN NEXT_MATCH PREV_MATCH
        """);

    /// <summary>
    /// Gives a posted menu a request, KEY_MOUSE, or a character to search for. The values from 0x80 to 0xFF are bytes of UTF-8,
    /// as getch gives them. Anything else is the program's own command, and gives E_UNKNOWN_COMMAND.
    /// </summary>
    public static int menu_driver(Menu? menu, int c) => Live(menu)?.Driver.Drive(c) ?? E_BAD_ARGUMENT;

    /// <summary>The name of a request without its REQ_, or null.</summary>
    public static string? menu_request_name(int request) => Requests.NameOf(request);

    /// <summary>The request with a name, in any letter case, or E_NO_MATCH.</summary>
    public static int menu_request_by_name(string? name) => Requests.Find(name);

    /// <summary>Moves to the first item, from the current one on, whose name starts with a pattern.</summary>
    public static int set_menu_pattern(Menu? menu, string? pattern) =>
        pattern is null ? E_BAD_ARGUMENT : Live(menu)?.SetPattern(pattern) ?? E_BAD_ARGUMENT;

    /// <summary>What has been typed of a name.</summary>
    public static string? menu_pattern(Menu? menu) => Live(menu)?.Pattern.Text.ToString();

    /// <summary>Moves to an item.</summary>
    public static int set_current_item(Menu? menu, MenuItem? item) => Live(menu)?.SetCurrent(item) ?? E_BAD_ARGUMENT;

    /// <summary>The current item, or null.</summary>
    public static MenuItem? current_item(Menu? menu) => menu?.Current;

    /// <summary>Scrolls a row of items to the top, and moves to its first item.</summary>
    public static int set_top_row(Menu? menu, int row) => Live(menu)?.SetTopRow(row) ?? E_BAD_ARGUMENT;

    /// <summary>The first row of items that is shown, or ERR.</summary>
    public static int top_row(Menu? menu) => menu?.Current is null ? ERR : menu.Place.TopRow;

    /// <summary>Puts the cursor back on the current item.</summary>
    public static int pos_menu_cursor(Menu? menu) => Live(menu)?.PlaceCursor() ?? E_BAD_ARGUMENT;
}

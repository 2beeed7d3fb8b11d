using static ManagedCurses.Curses;
using static ManagedCurses.Menus.CursesMenus;

namespace ManagedCurses.Menus;

/// <summary>What menu_driver makes of KEY_MOUSE.</summary>
internal static class MenuMouse
{
    private const uint AnyClick = BUTTON1_CLICKED | BUTTON1_DOUBLE_CLICKED | BUTTON1_TRIPLE_CLICKED;

    public static int TakeEvent(Menu menu)
    {
        if (getmouse(out MEVENT mouse) != OK)
        {
            return E_REQUEST_DENIED;
        }

        if ((mouse.bstate & AnyClick) == 0 || !wenclose(menu.Frame, mouse.y, mouse.x))
        {
            if (menu.Layout.Has(O_MOUSE_MENU))
            {
                _ = ungetmouse(mouse);
            }

            return E_REQUEST_DENIED;
        }

        Window? window = menu.Subwindow;
        (int top, int left) = (0, 0);
        if (!wmouse_trafo(window, ref top, ref left, to_screen: true))
        {
            return E_REQUEST_DENIED;
        }

        (int y, int x) = (mouse.y - top, mouse.x - left);
        return y < 0 ? menu.Driver.Request(ByClicks(mouse, REQ_SCR_ULINE, REQ_SCR_UPAGE, REQ_FIRST_ITEM))
            : y >= getmaxy(window) ? menu.Driver.Request(ByClicks(mouse, REQ_SCR_DLINE, REQ_SCR_DPAGE, REQ_LAST_ITEM))
            : x < getmaxx(window) ? Click(menu, menu.Layout.ItemAt(menu.Place.TopRow, y, x), mouse)
            : E_REQUEST_DENIED;
    }

    private static int ByClicks(MEVENT mouse, int once, int twice, int thrice) =>
        (mouse.bstate & BUTTON1_CLICKED) != 0 ? once : (mouse.bstate & BUTTON1_DOUBLE_CLICKED) != 0 ? twice : thrice;

    private static int Click(Menu menu, int? item, MEVENT mouse)
    {
        if (item is not { } index)
        {
            return E_REQUEST_DENIED;
        }

        if ((mouse.bstate & BUTTON1_DOUBLE_CLICKED) == 0)
        {
            return menu.Driver.GoTo(index);
        }

        // The item may lie below the shown rows. ncurses then scrolls to it only if the toggle succeeds.
        menu.MoveTo(menu.Place with { Item = index });
        _ = menu.Driver.Request(REQ_TOGGLE_ITEM);
        return E_UNKNOWN_COMMAND;
    }
}

using System.Text;
using ManagedCurses.Eti;
using static ManagedCurses.Curses;
using static ManagedCurses.Menus.CursesMenus;

namespace ManagedCurses.Menus;

/// <summary>Carries out requests and typing on a menu, and answers with the codes of eti.h.</summary>
internal sealed class MenuDriver(Menu menu)
{
    private TypedBytes _typed;

    private int Refusal => menu.Hooks.IsRunning ? E_BAD_STATE : menu.IsPosted ? E_OK : E_NOT_POSTED;

    /// <summary>Takes what menu_driver does: a request, a character, a byte of UTF-8, or KEY_MOUSE.</summary>
    public int Drive(int code)
    {
        if (Refusal != E_OK)
        {
            return Refusal;
        }

        if (code is >= 0 and <= byte.MaxValue)
        {
            return _typed.Add((byte)code, out Rune character) ?? Type(character);
        }

        _typed.Clear();
        return code switch
        {
            >= MIN_MENU_COMMAND and <= MAX_MENU_COMMAND => Request(code),
            KEY_MOUSE => MenuMouse.TakeEvent(menu),
            _ => E_UNKNOWN_COMMAND,
        };
    }

    /// <summary>Takes a whole character, for a caller that decodes another encoding.</summary>
    public int Type(Rune character)
    {
        Span<char> text = stackalloc char[2];
        return Refusal != E_OK ? Refusal
            : MenuText.IsPrintable(character) ? Search(text[..character.EncodeToUtf16(text)])
            : E_UNKNOWN_COMMAND;
    }

    /// <summary>Adds to the pattern, and goes to the first match.</summary>
    public int Search(ReadOnlySpan<char> text) => GoTo(menu.Pattern.Extend(menu, text), otherwise: E_NO_MATCH);

    public int Request(int request)
    {
        if (menu.Layout.Count == 0)
        {
            return E_REQUEST_DENIED;
        }

        if (request is not (REQ_BACK_PATTERN or REQ_NEXT_MATCH or REQ_PREV_MATCH))
        {
            menu.Pattern.Clear();
        }

        (MenuGrid grid, int item, int page) = (menu.Layout.Grid, menu.Place.Item, menu.Layout.ShownRows);
        return request switch
        {
            REQ_LEFT_ITEM => GoTo(grid.Left(item)),
            REQ_RIGHT_ITEM => GoTo(grid.Right(item)),
            REQ_UP_ITEM => GoTo(grid.Up(item)),
            REQ_DOWN_ITEM => GoTo(grid.Down(item)),
            REQ_SCR_ULINE => Scroll(-1),
            REQ_SCR_DLINE => grid.Down(item) is null ? E_REQUEST_DENIED : Scroll(1),
            REQ_SCR_DPAGE => Scroll(page),
            REQ_SCR_UPAGE => Scroll(-page),
            REQ_FIRST_ITEM => GoTo(0),
            REQ_LAST_ITEM => GoTo(menu.Layout.Count - 1),
            REQ_NEXT_ITEM => GoTo(grid.Next(item)),
            REQ_PREV_ITEM => GoTo(grid.Previous(item)),
            REQ_TOGGLE_ITEM => Toggle(menu.Members[item]),
            REQ_CLEAR_PATTERN => GoTo(item),
            REQ_BACK_PATTERN => GoTo(menu.Pattern.RemoveLast() ? item : null),
            REQ_NEXT_MATCH => menu.Pattern.IsEmpty ? GoTo(grid.Next(item)) : GoToMatch(step: 1),
            _ => menu.Pattern.IsEmpty ? GoTo(grid.Previous(item)) : GoToMatch(step: -1),
        };
    }

    /// <summary>Goes to an item, and scrolls no further than is needed to show it.</summary>
    public int GoTo(int? item, int otherwise = E_REQUEST_DENIED)
    {
        if (item is not { } index)
        {
            return otherwise;
        }

        menu.MoveTo(new MenuPlace(index, menu.Layout.TopRowNear(menu.Place.TopRow, index)));
        return E_OK;
    }

    // In ncurses, only a menu's sole item counts as its own next match.
    private int GoToMatch(int step) => GoTo(menu.Layout.Count == 1 ? 0 : menu.Pattern.FindOther(menu, step), E_NO_MATCH);

    // The current item moves along, as far as there are items.
    private int Scroll(int rows)
    {
        (MenuGrid grid, (int item, int formerTop)) = (menu.Layout.Grid, menu.Place);
        int top = Math.Clamp(formerTop + rows, 0, menu.Layout.LastTopRow);
        if (top == formerTop)
        {
            return E_REQUEST_DENIED;
        }

        for (int steps = Math.Abs(top - formerTop); steps > 0; steps--)
        {
            item = (rows < 0 ? grid.Up(item) : grid.Down(item)) ?? item;
        }

        menu.MoveTo(new MenuPlace(item, menu.Layout.TopRowNear(top, item)));
        return E_OK;
    }

    private int Toggle(MenuItem item)
    {
        if (!menu.IsMultiSelect || !item.IsEnabled)
        {
            return menu.IsMultiSelect ? E_NOT_SELECTABLE : E_REQUEST_DENIED;
        }

        item.IsChecked = !item.IsChecked;
        return GoTo(item.Index);
    }
}

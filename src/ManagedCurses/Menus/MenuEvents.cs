using ManagedCurses.Eti;
using static ManagedCurses.Curses;
using static ManagedCurses.Menus.CursesMenus;

namespace ManagedCurses.Menus;

/// <summary>What keys, the mouse and pastes do to a posted menu in the object API.</summary>
internal sealed class MenuEvents(Menu menu)
{
    private bool _isInPaste;
    private bool _skipsRestOfPaste;

    /// <summary>Acts on an event, and tells whether it was the menu's, even if it changed nothing.</summary>
    public bool Handle(InputEvent input, Window window) => input switch
    {
        KeyEvent { Modifiers: KeyModifiers.None or KeyModifiers.Shift } key => Press(key),
        MouseEvent mouse => HostWindows.IsLive(window) && window.Area.Contains(mouse, out int y, out int x) && Point(mouse, y, x),
        PasteEvent paste => Paste(paste),
        _ => false,
    };

    private bool Press(KeyEvent key)
    {
        _isInPaste = false;
        return key.Key switch
        {
            Key.Up => Request(REQ_UP_ITEM),
            Key.Down => Request(REQ_DOWN_ITEM),
            Key.Left => Request(REQ_LEFT_ITEM),
            Key.Right => Request(REQ_RIGHT_ITEM),
            Key.Home => Request(REQ_FIRST_ITEM),
            Key.End => Request(REQ_LAST_ITEM),
            Key.PageUp => Request(REQ_SCR_UPAGE, atEnd: REQ_FIRST_ITEM),
            Key.PageDown => Request(REQ_SCR_DPAGE, atEnd: REQ_LAST_ITEM),
            Key.Backspace => Request(REQ_BACK_PATTERN),
            Key.Character when key.Text == " " && menu.IsMultiSelect => Request(REQ_TOGGLE_ITEM),
            Key.Character when key.Text.Length > 0 => Type(key.Text),
            _ => false,
        };
    }

    private bool Point(MouseEvent mouse, int y, int x) => mouse switch
    {
        { Action: MouseAction.WheelUp } => Request(REQ_SCR_ULINE, atEnd: REQ_UP_ITEM),
        { Action: MouseAction.WheelDown } => Request(REQ_SCR_DLINE, atEnd: REQ_DOWN_ITEM),
        { Action: MouseAction.Press, Button: MouseButton.Left } => Click(y, x, isDouble: mouse.Clicks == 2),
        _ => false,
    };

    // A double click beside the items stays the menu's, or the program would take it for a choice.
    private bool Click(int y, int x, bool isDouble)
    {
        if (y >= menu.Layout.Height || menu.Layout.ItemAt(menu.Place.TopRow, y, x) is not { } item)
        {
            return true;
        }

        menu.Pattern.Clear();
        _ = menu.Driver.GoTo(item);
        return !isDouble;
    }

    // The first line of a paste starts a new search.
    private bool Paste(PasteEvent paste)
    {
        if (!_isInPaste)
        {
            _skipsRestOfPaste = false;
            Request(REQ_CLEAR_PATTERN);
        }

        int end = paste.Text.AsSpan().IndexOfAny('\r', '\n');
        ReadOnlySpan<char> line = end < 0 ? paste.Text : paste.Text.AsSpan(0, end);
        _skipsRestOfPaste = _skipsRestOfPaste || menu.Driver.Search(line) != E_OK || end >= 0;
        _isInPaste = !paste.IsFinal;
        return true;
    }

    private bool Type(string text)
    {
        _ = menu.Driver.Search(text);
        return true;
    }

    private bool Request(int request, int? atEnd = null)
    {
        if (menu.Driver.Request(request) != E_OK && atEnd is { } other)
        {
            _ = menu.Driver.Request(other);
        }

        // A request that is denied still ends the search, and the cursor must not go on showing it.
        menu.View?.PlaceCursor();
        return true;
    }
}

using ManagedCurses.Eti;
using static ManagedCurses.Curses;
using static ManagedCurses.Menus.CursesMenus;

namespace ManagedCurses.Menus;

// The rules of the calls in CursesMenus: what each refuses, and with which code.
public sealed partial class Menu
{
    private const int MostRowSpacing = 3;

    /// <summary>The menu that stands for null in the X/Open calls, and from which new_menu copies.</summary>
    internal static Menu Defaults { get; set; } = new();

    /// <summary>The array that the program gave, or a new one for a menu from the object API.</summary>
    internal MenuItem?[]? ItemArray
    {
        get => field ??= Layout.Count == 0 ? null : [.. Members, null];
        private set;
    }

    /// <summary>Does the work of new_menu, and gives the code that C puts in errno.</summary>
    /// <param name="root">The stdscr of the menu's screen.</param>
    /// <param name="items">The items, up to the first null.</param>
    /// <param name="error">Why the result is null, or E_OK.</param>
    internal static Menu? Create(Window? root, MenuItem?[]? items, out int error)
    {
        var menu = new Menu
        {
            Layout = Defaults.Layout with { },
            Hooks = Defaults.Hooks.Copy(),
            Style = Defaults.Style,
            CurrentStyle = Defaults.CurrentStyle,
            DisabledStyle = Defaults.DisabledStyle,
            Mark = Defaults.Mark,
            Pad = Defaults.Pad,
            Tag = Defaults.Tag,
            Frame = root,
            Subwindow = root,
        };
        error = items is null or [] or [null, ..] || menu.SetItems(items) == E_OK ? E_OK : E_NOT_CONNECTED;
        return error == E_OK ? menu : null;
    }

    internal int Free()
    {
        int result = SetItems(null);
        IsFreed = result == E_OK;
        return result;
    }

    internal int SetItems(MenuItem?[]? items)
    {
        if (items is [] or [null, ..])
        {
            return E_BAD_ARGUMENT;
        }

        if (IsPosted)
        {
            return E_POSTED;
        }

        Release(Members);
        TryConnect([], Subwindow);
        bool isConnected = items is null || TryConnect(NullEnded.Take(items), Subwindow);
        ItemArray = isConnected ? items : null;
        if (!IsMultiSelect)
        {
            Uncheck();
        }

        return isConnected ? E_OK : E_CONNECTED;
    }

    /// <summary>Does the work of post_menu.</summary>
    /// <param name="clips">Whether a window that is too small shows what fits. So ncurses 6.4 has it, against its manual.</param>
    internal int PostClassic(bool clips)
    {
        int result = Hooks.IsRunning ? E_BAD_STATE
            : IsPosted ? E_POSTED
            : Layout.Count == 0 ? E_NOT_CONNECTED
            : !HostWindows.IsLive(Subwindow) ? E_SYSTEM_ERROR
            : !clips && (Layout.Height > Subwindow.Rows || Layout.Width > Subwindow.Columns) ? E_NO_ROOM
            : E_OK;
        if (result == E_OK)
        {
            Measure(Subwindow, isClassic: true);
            Uncheck();
            Open(new MenuView(this, Subwindow!, isClassic: true));
        }

        return result;
    }

    internal int PlaceCursor()
    {
        View?.PlaceCursor();
        return IsPosted ? E_OK : E_NOT_POSTED;
    }

    internal int SetWindow(Window? window, bool isFrame)
    {
        if (IsPosted)
        {
            return E_POSTED;
        }

        // The defaults belong to no screen.
        window ??= this == Defaults ? null : stdscr;
        if (isFrame)
        {
            Frame = window;
        }
        else
        {
            Subwindow = window;
        }

        Layout.UpdateWidth();
        return E_OK;
    }

    internal int SetOptions(int options)
    {
        if (IsPosted)
        {
            return E_POSTED;
        }

        int changed = options ^ Layout.Options;
        if ((changed & O_ROWMAJOR) != 0)
        {
            Rewind();
        }

        Layout.Options = options & MenuLayout.AllOptions;
        if (Layout.Has(O_SHOWDESC))
        {
            Layout.UpdateWidth();
        }

        if (!IsMultiSelect)
        {
            Uncheck();
        }

        return E_OK;
    }

    internal int SetFormat(int rows, int columns)
    {
        int result = rows < 0 || columns < 0 ? E_BAD_ARGUMENT
            : IsPosted ? E_POSTED
            : Layout.Count == 0 && this != Defaults ? E_NOT_CONNECTED
            : E_OK;
        if (result == E_OK)
        {
            Layout.FormatRows = rows > 0 ? rows : Layout.FormatRows;
            Layout.FormatColumns = columns > 0 ? columns : Layout.FormatColumns;
            Layout.HasChosenRows |= rows > 0;
            Rewind();
        }

        return result;
    }

    internal int SetSpacing(int description, int rows, int columns)
    {
        if (IsPosted)
        {
            return E_POSTED;
        }

        if ((uint)description > TABSIZE || (uint)rows > MostRowSpacing || (uint)columns > TABSIZE)
        {
            return E_BAD_ARGUMENT;
        }

        Layout.DescriptionSpacing = Math.Max(description, 1);
        Layout.RowSpacing = Math.Max(rows, 1);
        Layout.ColumnSpacing = Math.Max(columns, 1);
        Layout.UpdateWidth();
        return E_OK;
    }

    internal int SetMark(string? mark)
    {
        int width = MenuText.Width(mark, Subwindow);
        if (IsPosted && width != Layout.MarkWidth)
        {
            return E_BAD_ARGUMENT;
        }

        (Mark, Layout.MarkWidth) = (mark is "" ? null : mark, width);
        if (!IsPosted)
        {
            Layout.UpdateWidth();
        }

        View?.Show();
        return E_OK;
    }

    // C programs pass a chtype, of which ncurses takes the character.
    internal int SetPad(int pad)
    {
        if ((char)(byte)pad is < ' ' or > '~')
        {
            return E_BAD_ARGUMENT;
        }

        Pad = (char)(byte)pad;
        View?.Show();
        return E_OK;
    }

    internal int SetTopRow(int row)
    {
        int result = Hooks.IsRunning ? E_BAD_STATE
            : Layout.Count == 0 ? E_NOT_CONNECTED
            : row < 0 || row > Layout.LastTopRow ? E_BAD_ARGUMENT
            : E_OK;
        if (result == E_OK && row != Place.TopRow)
        {
            Pattern.Clear();
            MoveTo(new MenuPlace(Layout.Grid.At(row, 0)!.Value, row));
        }

        return result;
    }

    internal int SetPattern(string pattern)
    {
        if (Layout.Count == 0)
        {
            return E_NOT_CONNECTED;
        }

        if (Hooks.IsRunning)
        {
            return E_BAD_STATE;
        }

        Pattern.Clear();
        int? found = Pattern.Extend(this, pattern);
        if (found is null || pattern.Length == 0)
        {
            View?.PlaceCursor();
            return found is null ? E_NO_MATCH : E_OK;
        }

        MoveTo(new MenuPlace(found.Value, Layout.TopRowForJump(Place.TopRow, found.Value)));
        return E_OK;
    }

    private void Rewind()
    {
        Layout.UpdateWidth();
        Pattern.Clear();
        Place = default;
    }
}

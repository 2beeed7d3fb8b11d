using ManagedCurses.Eti;
using static ManagedCurses.Curses;

namespace ManagedCurses.Menus;

/// <summary>A posted menu's presence in its window. The program may resize or delete that window at any time.</summary>
/// <remarks>
/// For the object API it draws as any other code does, over the window's background. In curses a menu's cells take nothing from
/// the background, so there it paints a sheet of its own and copies that.
/// </remarks>
internal sealed class MenuView
{
    private readonly Menu _menu;
    private readonly Window? _sheet;

    public MenuView(Menu menu, Window window, bool isClassic) =>
        (_menu, Window, _sheet) = (menu, window, isClassic ? HostWindows.NewScratch(window) : null);

    public Window Window { get; }

    private Area Covered => Window.Area.Slice(0, 0, _menu.Layout.Height, _menu.Layout.Width);

    public void Show()
    {
        // What a hook changes is shown with the move that called it.
        if (_menu.Hooks.IsRunning || !HostWindows.IsLive(Window) || Covered is not { IsEmpty: false } area)
        {
            return;
        }

        if (_sheet is null)
        {
            Draw(area);
            return;
        }

        // The sheet follows a resize of the screen, as every window does.
        if ((_sheet.Rows, _sheet.Columns) != (area.Rows, area.Columns))
        {
            _ = wresize(_sheet, area.Rows, area.Columns);
        }

        new MenuPainter(_menu, isClassic: true).Paint(_sheet.Area);
        _ = copywin(_sheet, Window, 0, 0, 0, 0, area.Rows - 1, area.Columns - 1, overlay: false);
        PlaceCursor();
    }

    public void PlaceCursor()
    {
        (MenuLayout layout, MenuPlace place) = (_menu.Layout, _menu.Place);
        if (layout.Count == 0)
        {
            return;
        }

        int x = layout.Grid.ColumnOf(place.Item) * layout.ColumnStep;
        if (layout.Has(CursesMenus.O_SHOWMATCH) && !_menu.Pattern.IsEmpty)
        {
            x += layout.MarkWidth + MenuText.Width(_menu.Pattern.BeforeLast, Window);
        }

        _ = wmove(Window, (layout.Grid.RowOf(place.Item) - place.TopRow) * layout.RowSpacing, x);
        if (_sheet is null)
        {
            wcursyncup(Window);
        }
        else if (Window != _menu.Frame)
        {
            // The program is expected to refresh the outer window.
            wcursyncup(Window);
            wsyncup(Window);
            _ = untouchwin(Window);
        }
    }

    /// <summary>Takes the menu off the window. Curses erases the whole window, and the object API what the menu covers.</summary>
    public void Close()
    {
        if (_sheet is not null)
        {
            _sheet.Dispose();
            _ = werase(Window);
            wsyncup(Window);
        }
        else if (HostWindows.IsLive(Window))
        {
            Covered.Erase();
        }
    }

    private void Draw(Area area)
    {
        // An automatic refresh should show the whole change, and not each piece of it.
        bool refreshes = Window.AutoRefresh;
        Window.AutoRefresh = false;
        new MenuPainter(_menu, isClassic: false).Paint(area);
        PlaceCursor();
        Window.AutoRefresh = refreshes;
        if (refreshes && !Window.IsPad)
        {
            Window.Refresh();
        }
    }
}

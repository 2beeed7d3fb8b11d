using ManagedCurses.Menus;
using ManagedCurses.Tests.XOpen.Differential;

namespace ManagedCurses.Tests.Menus;

/// <summary>The calls after which ncurses garbles a menu. A script is compared up to the first of them.</summary>
/// <remarks>Each has a test in MenuDifferenceTests.</remarks>
internal static class MenuExcuses
{
    /// <summary>Looks at the menus before a call, and gives a test for after it.</summary>
    public static Func<bool> Watch(string call, IEnumerable<Menu> menus)
    {
        Before[] states =
            [.. menus.Select(menu => new Before(menu, menu.Place.TopRow, menu.Layout.Grid.Columns, IsClipped(menu)))];
        return () => states.Any(before => Applies(call, before));
    }

    private static bool Applies(string call, Before before) => call switch
    {
        "post_menu" => before.Menu.IsPosted && (HasDriftingColumns(before.Menu) || MayCutAWideCharacter(before.Menu)),
        "set_current_item" or "set_menu_pattern" => Overshoots(before.Menu, before.TopRow),

        // When O_ROWMAJOR changes, ncurses keeps the number of columns that the other order had.
        "set_menu_opts" or "menu_opts_on" or "menu_opts_off" => before.Menu.Layout.Grid.Columns != before.Columns,

        // ncurses can crash if the window of a menu that was cut off grows.
        "wresize" => before.IsClipped,
        _ => false,
    };

    private static bool IsClipped(Menu menu) =>
        menu.IsPosted && (menu.Layout.Height > menu.Subwindow.Rows || menu.Layout.Width > menu.Subwindow.Columns);

    // ncurses first draws each item right after the one before it, and later in its proper column. The two places differ if
    // an item is drawn narrower than it was measured.
    private static bool HasDriftingColumns(Menu menu) =>
        menu.Layout.Grid.Columns > 1 && (menu.Layout.DrawnWidth < menu.Layout.ItemWidth || Shows(menu, Characters.IsMark));

    // ncurses leaves half of it.
    private static bool MayCutAWideCharacter(Menu menu) =>
        menu.Layout.Width > menu.Subwindow.Columns && Shows(menu, Characters.IsWide);

    // On a jump down to a row that is no further from the end than the top row is from the start, ncurses scrolls to the end.
    private static bool Overshoots(Menu menu, int formerTop) => menu.Place.TopRow > formerTop
        && menu.Current.Row + formerTop >= menu.Layout.Grid.Rows && menu.Current.Row < menu.Layout.LastTopRow;

    private static bool Shows(Menu menu, Func<char, bool> isOfKind) =>
        menu.Items.Any(item => (item.Name + item.Description).Any(isOfKind));

    private readonly record struct Before(Menu Menu, int TopRow, int Columns, bool IsClipped);
}

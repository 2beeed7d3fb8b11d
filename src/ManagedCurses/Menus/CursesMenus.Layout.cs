using static ManagedCurses.Curses;

namespace ManagedCurses.Menus;

// menu_format, menu_spacing and menu_win: where items go.
public static partial class CursesMenus
{
    /// <summary>
    /// Sets the most rows and columns of items that a menu shows, and moves to its first item. A 0 leaves that number as it is.
    /// The default is 16 rows and 1 column.
    /// </summary>
    public static int set_menu_format(Menu? menu, int rows, int cols) =>
        OrDefaults(menu)?.SetFormat(rows, cols) ?? E_BAD_ARGUMENT;

    /// <summary>Gives the most rows and columns of items that a menu shows.</summary>
    public static void menu_format(Menu? menu, out int rows, out int cols) =>
        (rows, cols) = OrDefaults(menu)?.Layout is { } layout ? (layout.FormatRows, layout.FormatColumns) : default;

    /// <summary>
    /// Sets the columns before a description and between items, each up to TABSIZE, and the lines for each row of items, up to 3.
    /// A 0 stands for the default, which is 1.
    /// </summary>
    public static int set_menu_spacing(Menu? menu, int spc_description, int spc_rows, int spc_columns) =>
        OrDefaults(menu)?.SetSpacing(spc_description, spc_rows, spc_columns) ?? E_BAD_ARGUMENT;

    /// <summary>Gives what <see cref="set_menu_spacing"/> has set.</summary>
    public static int menu_spacing(Menu? menu, out int spc_description, out int spc_rows, out int spc_columns)
    {
        MenuLayout? layout = OrDefaults(menu)?.Layout;
        (spc_description, spc_rows, spc_columns) =
            layout is null ? default : (layout.DescriptionSpacing, layout.RowSpacing, layout.ColumnSpacing);
        return layout is null ? E_BAD_ARGUMENT : E_OK;
    }

    /// <summary>Gives the size that the subwindow of a menu needs.</summary>
    public static int scale_menu(Menu? menu, out int rows, out int columns)
    {
        MenuLayout? layout = Live(menu)?.Layout;
        (rows, columns) = layout is null ? default : (layout.Height, layout.Width);
        return layout is null ? E_BAD_ARGUMENT : layout.Count == 0 ? E_NOT_CONNECTED : E_OK;
    }

    /// <summary>Sets the outer window, which may hold a title and a border. Null stands for stdscr.</summary>
    public static int set_menu_win(Menu? menu, Window? win) =>
        OrDefaults(menu)?.SetWindow(win, isFrame: true) ?? E_BAD_ARGUMENT;

    /// <summary>The outer window.</summary>
    public static Window? menu_win(Menu? menu) => OrDefaults(menu)?.Frame;

    /// <summary>Sets the window that shows the items. Null stands for stdscr.</summary>
    public static int set_menu_sub(Menu? menu, Window? sub) =>
        OrDefaults(menu)?.SetWindow(sub, isFrame: false) ?? E_BAD_ARGUMENT;

    /// <summary>The window that shows the items.</summary>
    public static Window? menu_sub(Menu? menu) => OrDefaults(menu)?.Subwindow;
}

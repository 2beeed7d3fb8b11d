using static ManagedCurses.Menus.CursesMenus;

namespace ManagedCurses.Menus;

/// <summary>The settings that decide where a menu's items go, and the sizes that follow from them.</summary>
/// <remarks>The names in brackets are those of the fields in menu.h.</remarks>
internal sealed record MenuLayout
{
    public const int AllOptions = O_ONEVALUE | O_SHOWDESC | O_ROWMAJOR | O_IGNORECASE | O_SHOWMATCH | O_NONCYCLIC | O_MOUSE_MENU;

    private bool _hasRoomForDescriptions = true;

    /// <summary>[opt]</summary>
    public int Options { get; set; } = AllOptions;

    /// <summary>[nitems]</summary>
    public int Count { get; set; }

    /// <summary>The most rows of items that are shown [frows].</summary>
    public int FormatRows { get; set; } = 16;

    /// <summary>The most columns of items [fcols].</summary>
    public int FormatColumns { get; set; } = 1;

    /// <summary>Whether the program has chosen <see cref="FormatRows"/>.</summary>
    public bool HasChosenRows { get; set; }

    /// <summary>The columns between a name and its description [spc_desc].</summary>
    public int DescriptionSpacing { get; set; } = 1;

    /// <summary>The lines from one row of items to the next [spc_rows].</summary>
    public int RowSpacing { get; set; } = 1;

    /// <summary>The columns between two items [spc_cols].</summary>
    public int ColumnSpacing { get; set; } = 1;

    /// <summary>[marklen]</summary>
    public int MarkWidth { get; set; } = 1;

    /// <summary>[namelen]</summary>
    public int NameWidth { get; set; }

    /// <summary>[desclen]</summary>
    public int DescriptionWidth { get; set; }

    /// <summary>All rows and columns of items [rows, cols].</summary>
    public MenuGrid Grid => new(Count, FormatColumns, Has(O_ROWMAJOR), isCyclic: !Has(O_NONCYCLIC));

    /// <summary>The rows of items that are shown [arows].</summary>
    public int ShownRows => Math.Min(Grid.Rows, FormatRows);

    public int LastTopRow => Grid.Rows - ShownRows;

    public bool ShowsDescriptions => Has(O_SHOWDESC) && DescriptionWidth > 0;

    /// <summary>[itemlen]</summary>
    public int ItemWidth => MarkWidth + NameWidth + (_hasRoomForDescriptions ? DescriptionPart : 0);

    /// <summary>The columns of an item that are drawn.</summary>
    public int DrawnWidth => MarkWidth + NameWidth + (ShowsDescriptions ? DescriptionPart : 0);

    /// <summary>The columns from the start of one item to that of the next.</summary>
    public int ColumnStep => ItemWidth + ColumnSpacing;

    /// <summary>Where in an item the pad character is.</summary>
    public int PadColumn => MarkWidth + NameWidth + (DescriptionSpacing / 2);

    /// <summary>[height]</summary>
    public int Height => Count == 0 ? 0 : ((ShownRows - 1) * RowSpacing) + 1;

    /// <summary>[width]</summary>
    public int Width => (int)Math.Clamp(((long)Grid.Columns * ColumnStep) - ColumnSpacing, 0, int.MaxValue);

    private int DescriptionPart => DescriptionWidth > 0 ? DescriptionSpacing + DescriptionWidth : 0;

    public bool Has(int option) => (Options & option) != 0;

    /// <summary>Takes up O_SHOWDESC. As in ncurses, descriptions that are turned off keep their room until then.</summary>
    public void UpdateWidth() => _hasRoomForDescriptions = Has(O_SHOWDESC);

    /// <summary>The top row nearest to a given one that shows an item.</summary>
    public int TopRowNear(int top, int item) => Math.Clamp(top, Grid.RowOf(item) - ShownRows + 1, Grid.RowOf(item));

    /// <summary>The top row for a jump to an item. One that is out of view comes to the top.</summary>
    /// <remarks>As in ncurses, it can lie past <see cref="LastTopRow"/>. Only a hook sees that, before the move ends.</remarks>
    public int TopRowForJump(int top, int item)
    {
        int row = Grid.RowOf(item);
        return TopRowNear(top, item) == top ? top : row + top < Grid.Rows ? row : Math.Min(row, LastTopRow);
    }

    /// <summary>The item at a position in the window, even below the shown rows. There is none in the spacing.</summary>
    public int? ItemAt(int top, int y, int x) =>
        y >= 0 && x >= 0 && y % RowSpacing == 0 && x % ColumnStep < ItemWidth
            ? Grid.At(top + (y / RowSpacing), x / ColumnStep)
            : null;
}

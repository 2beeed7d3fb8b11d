using System.Text;
using ManagedCurses.Eti;

namespace ManagedCurses.Menus;

/// <summary>Paints the rows of a menu that are in view, as far as an area reaches.</summary>
/// <param name="menu">The menu.</param>
/// <param name="isClassic">Whether to paint just as ncurses does, or for the object API.</param>
internal readonly struct MenuPainter(Menu menu, bool isClassic)
{
    private const string Blanks = "                                                                ";

    public void Paint(Area area)
    {
        MenuLayout layout = menu.Layout;
        MenuGrid grid = layout.Grid;
        int columns = Math.Min(grid.Columns, (area.Columns / layout.ColumnStep) + 1);
        for (int y = 0; y < area.Rows; y++)
        {
            Area line = area.Row(y);
            Blank(line, menu.Style);
            for (int column = 0; column < columns; column++)
            {
                Area cell = line.Slice(0, column * layout.ColumnStep, 1, layout.DrawnWidth);
                if (grid.At(menu.Place.TopRow + (y / layout.RowSpacing), column) is { } index)
                {
                    PaintLine(cell, menu.Members[index], isSpacing: y % layout.RowSpacing != 0);
                }
            }
        }
    }

    private static void Blank(Area line, in Style style)
    {
        for (int column = 0; column < line.Columns; column += Blanks.Length)
        {
            line.Write(0, column, Blanks, style);
        }
    }

    private void PaintLine(Area cell, MenuItem item, bool isSpacing)
    {
        if (!isSpacing)
        {
            PaintItem(cell, item);
        }
        else if (menu.Layout.ShowsDescriptions)
        {
            cell.Write(0, menu.Layout.PadColumn - Shortfall(item.Name, cell), [menu.Pad], menu.Style);
        }
    }

    private void PaintItem(Area cell, MenuItem item)
    {
        MenuLayout layout = menu.Layout;
        (bool isCurrent, bool isChecked) = (item.Index == menu.Place.Item, item.IsChecked && menu.IsMultiSelect);
        Style style = !item.IsEnabled ? menu.DisabledStyle
            : isCurrent || (isChecked && isClassic) ? menu.CurrentStyle
            : menu.Style;
        style = isClassic ? style : style.Over(menu.Style);

        // With several values, curses shows the current item as it does a checked one. The object API tells them apart.
        if (isChecked || (isCurrent && (isClassic || !menu.IsMultiSelect)))
        {
            // A checked item's mark is highlighted too. ncurses leaves that out while the item is current.
            Style both = style.Over(menu.Style) with { Attributes = style.Attributes | menu.Style.Attributes };
            cell.Write(0, 0, menu.Mark, isChecked && !(isClassic && isCurrent) ? both : menu.Style);
        }

        int shift = Shortfall(item.Name, cell);
        int end = layout.DrawnWidth - shift - (layout.ShowsDescriptions ? Shortfall(item.Description, cell) : 0);
        if (style != menu.Style)
        {
            Blank(cell.Slice(0, layout.MarkWidth, 1, end - layout.MarkWidth), style);
        }

        cell.Write(0, layout.MarkWidth, item.Name, style);
        if (layout.ShowsDescriptions)
        {
            cell.Write(0, layout.PadColumn - shift, [menu.Pad], style);
            cell.Write(0, layout.DrawnWidth - layout.DescriptionWidth - shift, item.Description, style);
        }
    }

    // ncurses pads a text as if its combining marks took room, so what follows it moves to the left.
    private int Shortfall(string text, Area cell) =>
        isClassic && !Ascii.IsValid(text) ? MenuText.ClassicWidth(text, cell.Window) - MenuText.Width(text, cell.Window) : 0;
}

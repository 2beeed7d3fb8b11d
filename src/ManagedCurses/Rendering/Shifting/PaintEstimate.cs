using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>Estimates the bytes that painting takes, without painting.</summary>
/// <param name="Arriving">The bytes of a move to a row.</param>
/// <param name="Skipping">The most bytes of a move within a row.</param>
/// <param name="Restyling">The bytes of a change of style.</param>
/// <param name="Decorating">The further bytes of a change to a style with a link or a special underline.</param>
/// <param name="CountsOnShortcuts">
/// Whether runs of one character are erased or repeated, and whether a row's first style and those of blanks are free.
/// </param>
internal sealed record PaintEstimate(int Arriving, int Skipping, int Restyling, int Decorating, bool CountsOnShortcuts)
{
    private const int CostOfRun = 3;

    /// <summary>For bytes that are to be saved.</summary>
    public static PaintEstimate Low { get; } =
        new(Arriving: 3, Skipping: 3, Restyling: 4, Decorating: 0, CountsOnShortcuts: true);

    /// <summary>For bytes that are to be spent.</summary>
    public static PaintEstimate High { get; } =
        new(Arriving: 7, Skipping: 5, Restyling: 8, Decorating: 40, CountsOnShortcuts: false);

    /// <summary>The bytes for the cells of a row that are wrong in one picture and right in another.</summary>
    /// <param name="cells">What is to be shown.</param>
    /// <param name="worse">The picture whose faults are counted.</param>
    /// <param name="better">The picture whose faults would be painted in any case.</param>
    public int Extra(ReadOnlySpan<PackedCell> cells, ReadOnlySpan<PackedCell> worse, ReadOnlySpan<PackedCell> better)
    {
        (int bytes, int cursor, int run) = (0, -1, 0);
        PackedCell style = default;
        for (int column = CellSpans.CommonPrefix(cells, worse); column < cells.Length; column++)
        {
            PackedCell cell = cells[column];
            run = column > 0 && cell.Equals(cells[column - 1]) ? run + 1 : 0;
            if (cell.Equals(worse[column]))
            {
                continue;
            }

            bool isAscii = CharacterWidth.IsPrintableAscii(cell.Code);
            if (cell.Equals(better[column]) && !(CountsOnShortcuts && isAscii && run >= CostOfRun))
            {
                bool keepsStyle = cell.Rendition.Equals(style) || (CountsOnShortcuts && (cursor < 0 || cell.Code == ' '));
                bytes += (isAscii || cell.IsHalf ? 1 : 2) + (keepsStyle ? 0 : CostOfStyle(cell))
                    + (cursor < 0 ? Arriving : Math.Min(column - cursor, Skipping));
            }

            (cursor, style) = (column + 1, cell.Rendition);
        }

        return bytes;
    }

    private int CostOfStyle(PackedCell cell) => Restyling + (cell.IsDecorated ? Decorating : 0);
}

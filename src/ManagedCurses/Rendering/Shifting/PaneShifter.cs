using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>Has the terminal scroll one of several panes that lie side by side, where that saves bytes.</summary>
/// <remarks>
/// Without left and right margins it scrolls whole rows, and painting then mends what stood still: a narrow neighbour, a
/// scrollbar, a marker.
/// </remarks>
internal sealed class PaneShifter(
    CellGrid next, CellGrid shown, DirtyRows dirty, Margins? margins, RowShifter rowShifter, RenditionWriter renditions,
    CursorPlanner cursor, GlyphEncoder glyphs)
{
    private const int MostAttempts = 2;
    private const int SampledRows = 3;

    // For placing the cursor afresh, the colour of the fill, and the error of the estimates.
    private const int LeastSaving = 20;

    private readonly PaneFinder _finder = new(next, shown, dirty);
    private readonly PaneEdges _edges = new(next, shown, dirty, glyphs);

    // Of the scroll in hand: a row of what it uncovers, and the rows in which it leaves no fault between the margins.
    private PackedCell[] _fill = [];
    private bool[] _becomesRight = [];

    /// <summary>
    /// Scrolls the terminal and the shown frame, and returns the rows whose dirty ranges may now start too early.
    /// </summary>
    /// <param name="changedRows">How many rows are dirty. Their ranges must start at the real differences.</param>
    /// <param name="rival">A scroll of whole rows that could be made instead. The rows that it moves earn a pane nothing.</param>
    /// <param name="mayShiftLines">Whether a scroll that needs no margins may insert and delete lines.</param>
    public RowShift? TryShift(int changedRows, RowShift rival, bool mayShiftLines)
    {
        PaneShift shift = default;
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            if (_finder.Find(changedRows, ignored: shift) is not var (rows, column) || rows.MovedRows <= rival.MovedRows)
            {
                break;
            }

            shift = new PaneShift(rows, margins is null ? new ColumnRange(0, next.Columns) : _edges.Around(column, rows));
            if ((margins is not null || MendsMoreThanItSpoils(rows)) && TryShift(shift, rival, mayShiftLines))
            {
                return rows;
            }
        }

        return null;
    }

    private bool TryShift(PaneShift shift, RowShift rival, bool mayShiftLines)
    {
        PackedCell wanted = BlankOf(shift);
        PredictRows(shift, rowShifter.FillFor(wanted));
        int costOfMargins = Margins.CostOfColumns(shift);
        int costOfSides = CostOfSides(shift, limit: costOfMargins);
        if (!Pays(shift, rival, LeastSaving + Margins.CostOfRows(shift.Rows, next.Rows) + Math.Min(costOfSides, costOfMargins)))
        {
            return false;
        }

        if (costOfSides < costOfMargins && rowShifter.TryShift(shift.Rows, shown, wanted, mayShiftLines))
        {
            dirty.Set(shift.Rows.Top, shift.Rows.End - shift.Rows.Top, new ColumnRange(0, next.Columns));
            return true;
        }

        if (margins is null)
        {
            return false;
        }

        renditions.UseForErasing(wanted);
        margins.Scroll(shift, next.Rows);
        cursor.Forget();
        MoveCells(shift);
        return true;
    }

    /// <summary>A quick look at a few whole rows, which spares weighing all of them beside a wide neighbour.</summary>
    private bool MendsMoreThanItSpoils(RowShift shift)
    {
        (int wrongNow, int wrongAfter) = (0, 0);
        for (int sample = 1; sample <= SampledRows; sample++)
        {
            int row = shift.FirstMoved + (shift.MovedRows * sample / (SampledRows + 1));
            wrongNow += CellSpans.CountDifferences(next[row], shown[row], limit: next.Columns);
            wrongAfter += CellSpans.CountDifferences(next[row], shown[row + shift.Count], limit: next.Columns);
        }

        return wrongAfter < wrongNow * 3 / 4;
    }

    /// <summary>The pane's background, as told by the last blank in the first row that the scroll uncovers.</summary>
    private PackedCell BlankOf(PaneShift shift)
    {
        ReadOnlySpan<PackedCell> cells = shift.Of(next[shift.Rows.FirstUncovered]);
        int column = cells.Length - 1;
        while (column > 0 && cells[column].Code != ' ')
        {
            column--;
        }

        return cells[column];
    }

    private void PredictRows(PaneShift shift, PackedCell fill)
    {
        Array.Resize(ref _fill, next.Columns);
        Array.Resize(ref _becomesRight, next.Rows);
        CellSpans.Fill(_fill, fill);
        for (int row = shift.Rows.Top; row < shift.Rows.End; row++)
        {
            _becomesRight[row] = CellSpans.AreEqual(shift.Of(next[row]), shift.Of(After(shift.Rows, row)));
        }
    }

    /// <summary>What it would take to mend both sides of a pane if whole rows were scrolled, up to about a limit.</summary>
    private int CostOfSides(PaneShift shift, int limit)
    {
        int cost = 0;
        for (int row = shift.Rows.Top; row < shift.Rows.End && cost < limit; row++)
        {
            ReadOnlySpan<PackedCell> cells = next[row], after = After(shift.Rows, row);
            ReadOnlySpan<PackedCell> left = cells[..shift.Left], right = cells[shift.Columns.End..];
            cost += PaintEstimate.High.Extra(left, after, left) + PaintEstimate.High.Extra(right, after[^right.Length..], right);
        }

        return cost;
    }

    /// <summary>Whether a scroll saves more than a debt and the cells that it spoils. Doubt counts against it.</summary>
    private bool Pays(PaneShift shift, RowShift rival, int debt)
    {
        for (int row = shift.Rows.Top; row < shift.Rows.End; row++)
        {
            if (!_becomesRight[row])
            {
                debt += PaintEstimate.High.Extra(shift.Of(next[row]), shift.Of(After(shift.Rows, row)), shift.Of(shown[row]));
            }
        }

        for (int row = shift.Rows.FirstMoved; row < shift.Rows.FirstMoved + shift.Rows.MovedRows && debt >= 0; row++)
        {
            if (!rival.Moves(row))
            {
                debt -= PaintEstimate.Low.Extra(shift.Of(next[row]), shift.Of(shown[row]), shift.Of(After(shift.Rows, row)));

                // The cursor must come here anyway if the cell before the margin has changed.
                bool isVisited = shift.Left > 0 && !next[row, shift.Left - 1].Equals(shown[row, shift.Left - 1]);
                debt += isVisited ? PaintEstimate.Low.Arriving : 0;
            }
        }

        return debt < 0;
    }

    /// <summary>The row from which a scroll takes the cells of a row.</summary>
    private ReadOnlySpan<PackedCell> After(RowShift shift, int row) =>
        row + shift.Count >= shift.Top && row + shift.Count < shift.End ? shown[row + shift.Count] : _fill;

    private void MoveCells(PaneShift shift)
    {
        (int top, int end, int count) = shift.Rows;
        for (int row = count > 0 ? top : end - 1; row >= top && row < end; row += Math.Sign(count))
        {
            shift.Of(After(shift.Rows, row)).CopyTo(shown.Edit(row, shift.Left, shift.Width));
            if (_becomesRight[row])
            {
                dirty.Set(row, Without(dirty[row], shift.Columns));
            }
            else
            {
                dirty.Mark(row, shift.Left, shift.Columns.End);
            }
        }
    }

    /// <summary>A range without some columns, unless they lie in its middle.</summary>
    private static ColumnRange Without(ColumnRange range, ColumnRange columns)
    {
        int start = range.Start >= columns.Start ? Math.Max(range.Start, columns.End) : range.Start;
        int end = range.End <= columns.End ? Math.Min(range.End, columns.Start) : range.End;
        return start < end ? new ColumnRange(start, end) : ColumnRange.Empty;
    }
}

using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>Writes the bytes that turn the frame that a terminal shows into the next one.</summary>
/// <remarks>
/// Invariant: each cell of the shown frame is what the terminal shows, or is marked stale and lies in a dirty range.
/// </remarks>
internal sealed class Renderer
{
    private const int MostScrollsInAFrame = 8;

    // Two changed rows are most often a line and a status line, and a scroll could save at most one of them.
    private const int FewestRowsInAScroll = 3;

    // A selection bar that stays in place while the text moves spoils two rows.
    private const int FewestRowsBesideAScroll = 2;

    private readonly CommandOutput _output;
    private readonly ColorPairs _pairs;
    private readonly RowMatcher _matcher;
    private readonly CellGrid _next;
    private readonly CellGrid _shown;
    private readonly DirtyRows _dirty;
    private readonly RowPainter _painter;
    private readonly CharacterShifter _characterShifter;
    private readonly RowShifter _rowShifter;
    private readonly Command _clear;
    private readonly Command _eraseBelow;

    public Renderer(
        CommandOutput output, Encoding encoding, TerminalFeatures features, ColorPairs pairs, ClusterTable clusters,
        RowMatcher matcher, DirtyRows dirty, CellGrid shown)
    {
        (_output, _pairs, _matcher, _next, _dirty, _shown) = (output, pairs, matcher, matcher.Frame, dirty, shown);
        Renditions = new RenditionWriter(
            output, pairs, clusters.Decorations, features, usesAlternateSet: !GlyphEncoder.IsUnicode(encoding));
        Cursor = new CursorPlanner(output, Renditions);
        Glyphs = new GlyphEncoder(output, Renditions, clusters, encoding);
        _painter = new RowPainter(output, Renditions, Cursor, Glyphs, _next, shown);
        _characterShifter = new CharacterShifter(output, Renditions, Cursor);
        _rowShifter = new RowShifter(output, Renditions, Cursor);
        Margins = (features & TerminalFeatures.LeftRightMargins) != 0 ? new Margins(output.Buffer) : null;
        _clear = output.Get(StringCapability.ClearScreen);
        _eraseBelow = output.GetEraser(StringCapability.ClrEos);
    }

    public RenditionWriter Renditions { get; }

    public CursorPlanner Cursor { get; }

    public GlyphEncoder Glyphs { get; }

    /// <summary>Null unless the terminal has left and right margins.</summary>
    public Margins? Margins { get; }

    /// <summary>Whether to look for panes that scroll. Tests turn it off, to compare the bytes.</summary>
    public bool ScrollsPanes { get; set; } = true;

    // Made on first use, which keeps it out of the time to the first frame.
    private PaneShifter PaneShifter => field ??= new(_next, _shown, _dirty, Margins, _rowShifter, Renditions, Cursor, Glyphs);

    /// <summary>Stops trusting the terminal's rendition and cursor, since something else writes to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ForgetState()
    {
        Renditions.Forget();
        Cursor.Forget();
    }

    /// <summary>Stops trusting part of a row, so that the next frame paints it.</summary>
    public void Distrust(int row, ColumnRange columns)
    {
        ReadOnlySpan<PackedCell> cells = _shown[row];
        int start = cells[columns.Start].IsRightHalf ? columns.Start - 1 : columns.Start;
        int end = cells[columns.End - 1].IsLeftHalf ? columns.End + 1 : columns.End;
        Vector128<ulong> stale = default(PackedCell).AsStale().ToVector();
        foreach (ref PackedCell cell in _shown.Edit(row, start, end - start))
        {
            PackedCell.Store(ref cell, PackedCell.Load(in cell) | stale);
        }

        _dirty.Mark(row, start, end);
    }

    /// <summary>Stops trusting the cells whose pair was redefined since they were painted.</summary>
    public void DistrustChangedPairs()
    {
        for (int row = 0; row < _shown.Rows; row++)
        {
            Invariants.ExtentHolds(_shown, row);

            // Neighbours mostly have the same colours, and those past the extent always do.
            ReadOnlySpan<PackedCell> cells = _shown.Slice(row, 0, Math.Min(_shown.StateOf(row).Extent + 1, _shown.Columns));
            for (int start = 0, end; start < cells.Length; start = end)
            {
                end = start + CellSpans.LengthOfFirstColors(cells[start..]);
                if (_pairs.HaveChanged(cells[start].Fresh().Colors))
                {
                    Distrust(row, new ColumnRange(start, end == cells.Length ? _shown.Columns : end));
                }
            }
        }
    }

    /// <summary>Writes a frame into the output buffer. The cursor is left where painting leaves it.</summary>
    public void Render(bool clearsFirst, bool mayShiftLines, bool mayShiftCharacters)
    {
        Renditions.Start();
        if (clearsFirst)
        {
            Clear();
        }

        int changedRows = Narrow(0, _next.Rows);
        if (changedRows > 1)
        {
            Scroll(clearsFirst ? 0 : changedRows, mayShiftLines);
            EraseBottom();
        }

        for (int row = _dirty.Next(0); row < _next.Rows; row = _dirty.Next(row + 1))
        {
            PaintRow(row, mayShiftCharacters);
        }

        Debug.Assert(_dirty.Count() == 0, "A frame leaves no row to paint.");
        Renditions.Finish();
    }

    private void PaintRow(int row, bool mayShiftCharacters)
    {
        Invariants.CharactersAreWhole(_next, row, 0, _next.Columns);
        NarrowEnd(row);
        if (mayShiftCharacters && _characterShifter.TryShift(row, _next[row], _shown, _dirty[row]))
        {
            Recheck(row, row + 1);
            NarrowEnd(row);
        }

        if (!_dirty[row].IsEmpty)
        {
            _painter.Paint(row, _dirty[row]);
            _dirty.Clear(row);
            Invariants.CharactersAreWhole(_shown, row, 0, _shown.Columns);
        }
    }

    private void Clear()
    {
        ForgetState();
        PackedCell fill = PackedCell.Blank.AsStale();
        if (_clear.Exists)
        {
            fill = Renditions.UseForErasing(_next[_next.Rows - 1][^1]);
            _clear.Send(affectedLines: _next.Rows);
            Cursor.Assume(0, 0);
            if (_output.ChangesRendition(StringCapability.ClearScreen))
            {
                // The Hurd's console clears by a reset, and EMX's in colours of its own.
                Renditions.Forget();
                fill = PackedCell.Blank.AsStale();
            }
        }
        else if (!CursorPlanner.CanAddress(_output.Description) && _next.Rows > 1)
        {
            // A terminal that can only print starts on fresh paper.
            fill = PackedCell.Blank;
        }

        _shown.Fill(fill);
        _dirty.Set(0, _next.Rows, new ColumnRange(0, _next.Columns));
    }

    /// <summary>Starts the dirty ranges of some rows at their first differences, and returns how many rows have any.</summary>
    private int Narrow(int top, int end)
    {
        int changedRows = 0;
        for (int row = _dirty.Next(top); row < end; row = _dirty.Next(row + 1))
        {
            ColumnRange range = _dirty[row];
            Invariants.DirtyRangeFits(range, _next.Columns);
            int length = Branchless.Min(range.End, _matcher.EndOfDifferences(row, _shown, row)) - range.Start;
            int same = length <= 0 || !_next[row, range.Start].Equals(_shown[row, range.Start])
                ? 0
                : CellSpans.CommonPrefix(_next.Slice(row, range.Start, length), _shown.Slice(row, range.Start, length));
            _dirty.Set(row, same < length ? new ColumnRange(range.Start + same, range.Start + length) : ColumnRange.Empty);
            changedRows += Branchless.Bit(same < length);
        }

        return changedRows;
    }

    // Left until a row is painted, since one that is scrolled into place never needs it.
    private void NarrowEnd(int row)
    {
        if (_dirty[row] is { IsEmpty: false } range)
        {
            int same = CellSpans.CommonSuffix(_next[row][range.Start..range.End], _shown[row][range.Start..range.End]);
            _dirty.Set(row, range with { End = range.End - same });
        }
    }

    private void Recheck(int top, int end)
    {
        if (top < end)
        {
            _dirty.Set(top, end - top, new ColumnRange(0, _next.Columns));
            Narrow(top, end);
        }
    }

    private void Scroll(int changedRows, bool mayShiftLines)
    {
        for (int count = 0; count < MostScrollsInAFrame && changedRows >= FewestRowsInAScroll; count++)
        {
            (RowShift found, RowShift joint) = FindScrollOfRows(changedRows);
            if (!TryScrollPane(joint, changedRows, mayShiftLines) && !TryScrollRows(found, joint, mayShiftLines))
            {
                return;
            }

            changedRows = _dirty.Count();
        }
    }

    /// <summary>A scroll that pays, alone and joined with its neighbours. If there is none, both have no rows.</summary>
    private (RowShift Found, RowShift Joint) FindScrollOfRows(int changedRows)
    {
        if (ScrollFinder.Find(_matcher, _shown, _dirty, changedRows) is not { } shift)
        {
            return default;
        }

        PackedCell fill = _rowShifter.FillFor(_next[shift.FirstUncovered][^1]);
        return ScrollFinder.Pays(_next, _shown, shift, fill)
            ? (shift, ScrollFinder.Join(_matcher, _shown, shift, fill))
            : default;
    }

    // Beside a pane that is mostly empty, some whole rows match too. They are its rival, unless they are all that changed.
    private bool TryScrollPane(RowShift rival, int changedRows, bool mayShiftLines)
    {
        if (!ScrollsPanes || changedRows - (rival.End - rival.Top) < FewestRowsBesideAScroll
            || PaneShifter.TryShift(changedRows, rival, mayShiftLines) is not { } shift)
        {
            return false;
        }

        Narrow(shift.Top, shift.End);
        return true;
    }

    private bool TryScrollRows(RowShift found, RowShift joint, bool mayShiftLines)
    {
        if (joint.Count == 0 || !_rowShifter.TryShift(joint, _shown, _next[joint.FirstUncovered][^1], mayShiftLines))
        {
            return false;
        }

        _dirty.Set(found.FirstMoved, found.MovedRows, ColumnRange.Empty);
        Recheck(joint.Top, found.FirstMoved);
        Recheck(found.FirstMoved + found.MovedRows, joint.End);
        return true;
    }

    /// <summary>Erases the empty rows at the bottom at one stroke, if more than one of them has changed.</summary>
    private void EraseBottom()
    {
        PackedCell blank = _next[_next.Rows - 1][^1];
        if (!_eraseBelow.Exists || !Renditions.CanErase(blank))
        {
            return;
        }

        (int top, int changedRows) = (_next.Rows, 0);
        for (int row = _next.Rows - 1; row >= 0 && IsFilledWith(row, blank); row--)
        {
            (top, changedRows) = _dirty[row].IsEmpty ? (top, changedRows) : (row, changedRows + 1);
        }

        if (changedRows > 1)
        {
            Cursor.MoveTo(top, 0);
            Renditions.Use(blank);
            _eraseBelow.Send(affectedLines: _next.Rows - top);
            _shown.FillRows(top, _next.Rows, blank);
            _dirty.Set(top, _next.Rows - top, ColumnRange.Empty);
        }
    }

    private bool IsFilledWith(int row, PackedCell cell) => _next[row, 0].Equals(cell) && _next.StartOfUniformEnd(row) == 0;
}

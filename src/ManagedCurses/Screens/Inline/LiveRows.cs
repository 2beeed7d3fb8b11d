using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.Rendering;
using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>The rows that an inline screen has on its terminal, from when they are made until they are erased.</summary>
/// <remarks>It paints from grids of its own, so that any thread can paint the last frame again.</remarks>
internal sealed class LiveRows
{
    private readonly RelativeMoves _moves;
    private readonly OutputBuffer _buffer;
    private readonly CellGrid _next;
    private readonly CellGrid _shown;
    private readonly DirtyRows _dirty;
    private readonly Renderer _renderer;

    public LiveRows(
        Form form, RelativeMoves moves, CommandOutput output, Terminal terminal, ColorPairs pairs, ClusterTable clusters)
    {
        (int rows, int columns) = form.Size;
        (Shape, _moves, _buffer, _dirty) = (form, moves, output.Buffer, new DirtyRows(rows));
        _next = new CellGrid(rows, columns, PackedCell.Blank);
        _shown = new CellGrid(rows, columns, PackedCell.Blank) { MayBeStale = true };
        _renderer = new Renderer(
            output, terminal.Encoding, form.Features & ~TerminalFeatures.LeftRightMargins, pairs, clusters,
            new RowMatcher(_next), _dirty, _shown);
    }

    public Form Shape { get; }

    public (int Row, int Column) Cursor => (_renderer.Cursor.Row, _renderer.Cursor.Column);

    /// <summary>Makes the rows anew, on an erased screen from the cursor on.</summary>
    public void Open()
    {
        _moves.MakeRoom(_next.Rows, Shape.AreJoined);
        _shown.Fill(_renderer.Renditions.Erased(PackedCell.Blank));
        _renderer.Cursor.Assume(0, 0);
    }

    /// <summary>Turns to the plain rendition, in which erasing leaves plain blanks.</summary>
    /// <param name="isKnown">Whether nothing else can have changed the terminal's since the last frame.</param>
    public void UsePlain(bool isKnown)
    {
        if (!isKnown)
        {
            _renderer.Renditions.Forget();
        }

        _renderer.Renditions.Start();
        _renderer.Renditions.Finish();
    }

    /// <summary>Paints what differs in a frame, cut to the size of the rows.</summary>
    /// <param name="frame">The cells.</param>
    /// <param name="erasesShortened">Whether a row that has become shorter is erased whole, for tmux to see it so.</param>
    public void Paint(Canvas frame, bool erasesShortened)
    {
        Copier.CopyRows(frame.Grid, _next);
        _dirty.Set(0, _next.Rows, new ColumnRange(0, _next.Columns));
        for (int row = 0; row < _next.Rows && erasesShortened; row++)
        {
            KeepLengthKnown(row);
        }

        // With wrapping off, a frame stays in its rows even if the terminal has just become narrower.
        int start = _buffer.Length;
        _moves.SetWrapping(on: false);
        int empty = _buffer.Length;
        _renderer.Render(clearsFirst: false, mayShiftLines: false, mayShiftCharacters: false);
        if (_buffer.Length == empty)
        {
            _buffer.Truncate(start);
        }
        else
        {
            _moves.SetWrapping(on: true);
        }
    }

    public void MoveCursor(int row, int column) =>
        _renderer.Cursor.MoveTo(Math.Clamp(row, 0, _next.Rows - 1), Math.Clamp(column, 0, _next.Columns - 1));

    /// <summary>Moves to the top left cell, which is some of the terminal's rows above the cursor.</summary>
    public void ReturnToTop(int rowsUp)
    {
        _moves.ToStartOfRow(rowsUp);
        _renderer.Cursor.Assume(0, 0);
    }

    /// <summary>Has the cursor visit the last column of the terminal, and say where it is there.</summary>
    public void AskPosition()
    {
        (int row, int column) = Cursor;
        _buffer.Write(RelativeMoves.ToLastColumn);
        _buffer.Write("\e[6n"u8);
        _renderer.Cursor.Assume(row, -1);
        _renderer.Cursor.MoveTo(row, column);
    }

    /// <summary>How many of the terminal's rows lie at least between the first live one and a cursor, at a new width.</summary>
    public int RowsAbove((int Row, int Column) cursor, Reflow reflow, int columns)
    {
        int above = cursor.Row;
        if (reflow is Reflow.Unknown or Reflow.Cuts || Shape.AreJoined)
        {
            return above;
        }

        bool countsBlanks = reflow != Reflow.WrapsText;
        for (int row = 0; row < cursor.Row; row++)
        {
            above += BreaksIn(_shown[row][..LengthOf(_shown[row], countsBlanks)], columns);
        }

        int upToCursor = Math.Min(cursor.Column + 1, LengthOf(_shown[cursor.Row], countsBlanks));
        return reflow == Reflow.WrapsOtherLines ? above : above + BreaksIn(_shown[cursor.Row][..upToCursor], columns);
    }

    // A terminal may take an emoji for narrow, so it counts as a character that needs only one column to start.
    private static int BreaksIn(ReadOnlySpan<PackedCell> cells, int columns)
    {
        (int breaks, int column) = (0, 0);
        for (int index = 0; index < cells.Length; index++, column++)
        {
            PackedCell cell = cells[index];
            bool isSurelyWide = cell.IsLeftHalf && !cell.IsCluster && !Graphemes.IsDisputed(cell.Code);
            if (!cell.IsRightHalf && column > 0 && column + (isSurelyWide ? 2 : 1) > columns)
            {
                (breaks, column) = (breaks + 1, Math.Max(column - columns, 0));
            }
        }

        return breaks;
    }

    private void KeepLengthKnown(int row)
    {
        PackedCell erased = _renderer.Renditions.Erased(PackedCell.Blank);
        int length = LengthOf(_next[row], countsBlanks: true);
        if (length < _next.Columns)
        {
            // A blank in a style that does not show might be written, and would then count.
            _next.FillToEnd(row, length, erased);
        }

        if (length < LengthOf(_shown[row], countsBlanks: true))
        {
            _renderer.Cursor.MoveTo(row, 0);
            _moves.EraseRow();
            _shown.FillToEnd(row, 0, erased);
        }
    }

    private int LengthOf(ReadOnlySpan<PackedCell> cells, bool countsBlanks)
    {
        int length = cells.Length;
        while (length > 0 && cells[length - 1].Fresh() is { Code: ' ' } last
            && (!countsBlanks || _renderer.Renditions.CanErase(last)))
        {
            length--;
        }

        return length;
    }

    /// <summary>What cannot change without making the rows anew.</summary>
    /// <param name="Size">Their number and width.</param>
    /// <param name="Features">What they are painted with.</param>
    /// <param name="AreJoined">Whether they are one wrapped line. xterm.js does not wrap the cursor's line again.</param>
    public readonly record struct Form(TerminalSize Size, TerminalFeatures Features, bool AreJoined);
}

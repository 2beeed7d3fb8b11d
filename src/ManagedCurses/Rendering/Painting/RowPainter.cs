using System.Diagnostics;
using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>Turns one row of the shown frame into that of the next: by writing, repeating, erasing and skipping.</summary>
internal sealed class RowPainter
{
    // The longest gap of unchanged cells that may cost less to write again than to skip.
    private const int LongestRewrite = 4;

    // libvterm wraps too early after a repeat that ends this near the right edge.
    private const int MarginOfRepeat = 2;

    private readonly CellGrid _next;
    private readonly CellGrid _shown;
    private readonly OutputBuffer _buffer;
    private readonly RunWriter _runs;
    private readonly RenditionWriter _renditions;
    private readonly CursorPlanner _cursor;
    private readonly GlyphEncoder _glyphs;
    private readonly CornerPainter _corner;
    private readonly Command _eraseLine;
    private readonly Command _eraseCharacters;
    private readonly Command _repeat;
    private readonly bool _canRecover;
    private readonly bool _neverWraps;

    public RowPainter(
        CommandOutput output, RenditionWriter renditions, CursorPlanner cursor, GlyphEncoder glyphs,
        CellGrid next, CellGrid shown)
    {
        (_next, _shown) = (next, shown);
        _runs = new RunWriter(next, shown, renditions, output.Buffer, glyphs.LongGlyphs);
        (_buffer, _renditions, _cursor, _glyphs) = (output.Buffer, renditions, cursor, glyphs);
        _corner = new CornerPainter(output, cursor, glyphs);
        _neverWraps = output.NeverWraps;
        _canRecover = _neverWraps || CursorPlanner.CanAddress(output.Description);
        _eraseLine = output.GetEraser(StringCapability.ClrEol);
        _eraseCharacters = output.GetEraser(StringCapability.EraseChars, 1);
        _repeat = IsTrueToItsName(output.Description) ? output.Get(StringCapability.RepeatChar, 2) : new Command(null, 0, output);
    }

    /// <summary>Paints a row whose first and last differences are the ends of a range, and records it as shown.</summary>
    public void Paint(int row, ColumnRange changed)
    {
        ReadOnlySpan<PackedCell> next = _next[row], shown = _shown[row];
        Debug.Assert(
            !next[changed.Start].Equals(shown[changed.Start]) && !next[changed.End - 1].Equals(shown[changed.End - 1]),
            "The dirty range has been narrowed to differences.");
        int start = next[changed.Start].IsRightHalf ? changed.Start - 1 : changed.Start;
        int end = next[changed.End - 1].IsLeftHalf ? changed.End + 1 : changed.End;
        bool hasCorner = row == _next.Rows - 1 && end == next.Length && _cursor.WrapsAtOnce;
        int blanks = Math.Max(StartOfErasableTail(row, next, end), start);
        if (end - blanks > _eraseLine.Cost() || (hasCorner && blanks < end))
        {
            PaintCells(row, next, shown, start, blanks);
            bool isAtBlanks = _cursor.Row == row && _cursor.Column == blanks;
            _cursor.MoveTo(row, isAtBlanks ? blanks : blanks + CellSpans.CommonPrefix(next[blanks..end], shown[blanks..end]));
            _renditions.Use(next[^1]);
            _eraseLine.Send();
            _shown.FillToEnd(row, blanks, next[^1]);
            end = blanks;
        }
        else if (hasCorner)
        {
            PaintCells(row, next, shown, start, CornerPainter.StartOfLastCharacter(next));
            _corner.Paint(row, next);
        }
        else
        {
            PaintCells(row, next, shown, start, end);
        }

        next[start..end].CopyTo(_shown.Edit(row, start, end - start));

        // Half of a wide character is left only where a difference was not marked, as after untouchwin(newscr).
        if (start > 0 && shown[start - 1].IsLeftHalf)
        {
            BlankHalf(row, start - 1);
        }

        if (end < shown.Length && shown[end].IsRightHalf)
        {
            BlankHalf(row, end);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void BlankHalf(int row, int column) => _shown.Edit(row, column) = _shown[row, column].WithCode(' ').AsStale();

    // Many terminals call themselves xterm and lack rep. One that has a name of its own is taken at its word.
    private static bool IsTrueToItsName(TerminalDescription description) =>
        !description.Name.StartsWith("xterm", StringComparison.Ordinal) || description.Name is "xterm-kitty" or "xterm-ghostty";

    private int StartOfErasableTail(int row, ReadOnlySpan<PackedCell> next, int end) =>
        next[end - 1].Equals(next[^1]) && _eraseLine.Exists && _renditions.CanErase(next[^1])
            ? Math.Min(_next.StartOfUniformEnd(row), end)
            : end;

    private void PaintCells(int row, ReadOnlySpan<PackedCell> next, ReadOnlySpan<PackedCell> shown, int column, int end)
    {
        int columns = next.Length;
        next = next[..end];
        while (column < end)
        {
            int gap = next[column] == shown[column] ? CellSpans.CommonPrefix(next[column..], shown[column..end]) : 0;
            if (column + gap == end)
            {
                return;
            }

            if (gap > 0 && !TryRewrite(row, column, next.Slice(column, gap)))
            {
                column += gap - (next[column + gap].IsRightHalf ? 1 : 0);
            }
            else
            {
                column += gap;
            }

            _cursor.MoveTo(row, column);
            column = PaintChanged(row, next, shown, column, columns);
        }
    }

    private bool TryRewrite(int row, int column, ReadOnlySpan<PackedCell> gap)
    {
        if (gap.Length > LongestRewrite || _cursor.Row != row || _cursor.Column != column)
        {
            return false;
        }

        Span<byte> bytes = _buffer.GetSpan(LongestRewrite);
        for (int index = 0; index < gap.Length; index++)
        {
            PackedCell cell = gap[index];
            if (!CharacterWidth.IsPrintableAscii(cell.Code)
                || !(cell.Rendition == _renditions.Style || _renditions.ShowsAsItIs(cell)))
            {
                return false;
            }

            bytes[index] = (byte)cell.Code;
        }

        _buffer.Advance(gap.Length);
        _cursor.Assume(row, column + gap.Length);
        return true;
    }

    /// <summary>Paints from the cursor until a cell that is right already, and returns that cell's column.</summary>
    private int PaintChanged(int row, ReadOnlySpan<PackedCell> next, ReadOnlySpan<PackedCell> shown, int column, int columns)
    {
        do
        {
            PackedCell cell = next[column];
            bool isAscii = CharacterWidth.IsPrintableAscii(cell.Code) && !cell.IsAlternate;
            bool startsRepeat = isAscii && RunWriter.StartsRepeat(next, column);
            if (isAscii && !startsRepeat && (column + 1 == next.Length || next[column + 1].Equals(shown[column + 1])))
            {
                // A lone character is not worth a batch.
                _renditions.Use(cell);
                _buffer.Write((byte)cell.Code);
                column++;
                break;
            }

            if (!startsRepeat)
            {
                int written = _runs.Write(row, column, next.Length);
                if (written == 0 && _canRecover && _glyphs.IsDisputed(cell))
                {
                    return PaintDisputed(row, next, column);
                }

                column += written != 0 ? written : PaintWithCare(next[column..], shown[column..]);
                continue;
            }

            _renditions.Use(cell);
            int length = 1 + CellSpans.CommonPrefix(next[column..^1], next[(column + 1)..]);
            length -= CellSpans.CommonSuffix(next.Slice(column, length), shown.Slice(column, length));
            _cursor.Wrote(column, columns);
            if (TryErase(cell, length, isLast: column + length == next.Length))
            {
                return column + length;
            }

            WriteRun(cell, length, Math.Min(length, columns - MarginOfRepeat - column));
            column += length;
        }
        while (column < next.Length && next[column] != shown[column]);

        _cursor.Wrote(column, columns);
        return column;
    }

    /// <summary>Paints a character that no batch takes, and equal ones that follow, and returns their columns.</summary>
    private int PaintWithCare(ReadOnlySpan<PackedCell> next, ReadOnlySpan<PackedCell> shown)
    {
        PackedCell cell = next[0];
        int count = 1;
        while (count < next.Length && next[count].Equals(cell) && !shown[count].Equals(cell))
        {
            count++;
        }

        _glyphs.Write(cell, count);
        return cell.IsLeftHalf ? 2 : count;
    }

    /// <summary>Paints a character whose width the terminal may see otherwise, and so stops trusting the column.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int PaintDisputed(int row, ReadOnlySpan<PackedCell> next, int column)
    {
        PackedCell cell = next[column++];
        bool addsSpace = false;
        if (cell.IsLeftHalf)
        {
            // If the terminal takes it for narrow, the former character must not stay beside it. A space after it sees to that,
            // and costs less than erasing, but on other terminals it lands in the next cell. A cluster may have been cut
            // to fit, and padded already.
            _renditions.Use(cell);
            column++;
            addsSpace = _glyphs.WritesUtf8 && !cell.IsCluster && column + 1 < _next.Columns
                && _renditions.ShowsAsItIs(_next[row, column]) && !_glyphs.LongGlyphs!.MayTakeNoRoom(next, column - 2);
            if (!addsSpace)
            {
                BlankBeforeWriting(row, column - 2, cell);
            }
        }

        int start = _buffer.Length;
        _glyphs.Write(cell);
        if (addsSpace)
        {
            _buffer.Write((byte)' ');
        }

        // A move between the two letters of a flag would part them.
        if (Graphemes.IsHalfOfFlag(cell.Code) && column < next.Length && Graphemes.IsHalfOfFlag(next[column].Code))
        {
            _glyphs.Write(next[column++]);
        }

        // In UTF-8 no glyph takes more columns than it has bytes, and with that much room the cursor stays in its row.
        bool staysInRow = _neverWraps || (_glyphs.WritesUtf8 && column + (_buffer.Length - start) < _next.Columns);
        _cursor.Assume(staysInRow ? row : -1, -1);
        return column;
    }

    // In the last column a space could wrap, or leave the cursor in doubt.
    private void BlankBeforeWriting(int row, int column, PackedCell wide)
    {
        if (_eraseCharacters.Exists)
        {
            _eraseCharacters.Send(2);
        }
        else if (_glyphs.WritesUtf8 && column + 2 < _next.Columns)
        {
            _buffer.Write("  "u8);
            _cursor.Assume(row, column + 2);
            _cursor.MoveTo(row, column);
            _renditions.Use(wide);
        }
    }

    private bool TryErase(PackedCell cell, int length, bool isLast)
    {
        int cost = _eraseCharacters.Cost(length) + (isLast ? 0 : _cursor.CostOfSkipping(length));
        if (cost >= Math.Min(length, _repeat.Cost(' ', length)) || !_renditions.CanErase(cell))
        {
            return false;
        }

        _eraseCharacters.Send(length);
        return true;
    }

    private void WriteRun(PackedCell cell, int length, int repeatable)
    {
        // A dollar sign could pass for the start of a delay.
        if (repeatable >= RunWriter.ShortestRepeat && cell.Code != '$' && _repeat.Cost(cell.Code, repeatable) < repeatable)
        {
            _repeat.Send(cell.Code, repeatable);
            length -= repeatable;
        }

        _buffer.GetSpan(length)[..length].Fill((byte)cell.Code);
        _buffer.Advance(length);
    }
}

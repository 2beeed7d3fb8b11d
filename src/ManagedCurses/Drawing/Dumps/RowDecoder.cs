using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing.Dumps;

/// <summary>Fills a canvas from the rows of a dump and the runs of cells in its header.</summary>
internal sealed class RowDecoder(Canvas canvas, DumpHeader header)
{
    private readonly CellExtras[] _extras = new CellExtras[canvas.Columns];

    // It carries over from row to row.
    private PackedCell _rendition;

    public void Decode(List<DumpLine> rows)
    {
        ILookup<int, Run> runs = header.Runs.Select(ParseRun).ToLookup(run => run.Row);
        for (int row = 0; row < rows.Count; row++)
        {
            Array.Clear(_extras);
            int end = 0;
            foreach (Run run in runs[row])
            {
                end = run.Column >= end
                    ? run.Column + run.Count
                    : throw run.Line.Error("the run starts before the last one's end");
                _extras.AsSpan(run.Column, run.Count).Fill(CellExtras.Parse(run.Line));
            }

            DecodeRow(row, rows[row]);
        }
    }

    // ncurses saves no widths, and goes by its C library's. Where a row adds up by those of Unicode 16, they are taken.
    private bool WasWide(Cell character) => character.Width == 2 || CharacterWidth.WidenedInUnicode16(character.CodePoint)
        || canvas.Clusters.Widens(character.CodePoint);

    private int NewerColumnsOf(DumpLine line)
    {
        int columns = 0;
        for (ReadOnlySpan<char> rest = line.Text; !rest.IsEmpty;)
        {
            CellNotation.ReadRendition(line, ref rest, default);
            columns += WasWide(CellNotation.ReadText(line, ref rest)) ? 2 : 1;
        }

        return columns;
    }

    private Run ParseRun(DumpLine line)
    {
        (string place, DumpLine properties) = line.Split(' ');
        if (place.Split(',') is not [var row, var column, var count])
        {
            throw line.Error($"{line.Part(place).Quoted} is not a row, a column and a count");
        }

        int start = line.Part(column).ToInteger("the column", 0, canvas.Columns - 1);
        return new Run(
            line.Part(row).ToInteger("the row", 0, canvas.Rows - 1),
            start,
            line.Part(count).ToInteger("the count", 1, canvas.Columns - start),
            properties);
    }

    private void DecodeRow(int row, DumpLine line)
    {
        bool hasNewerWidths = !header.IsExtended && NewerColumnsOf(line) == canvas.Columns;
        ReadOnlySpan<char> rest = line.Text;
        for (int column = 0; column < canvas.Columns;)
        {
            _rendition = CellNotation.ReadRendition(line, ref rest, _rendition);
            Cell character = rest.IsEmpty
                ? throw line.Error($"the row has {column} of its {canvas.Columns} columns")
                : CellNotation.ReadText(line, ref rest);
            CellExtras extras = _extras[column];
            bool isWide = header.IsExtended ? extras.IsWide : hasNewerWidths ? WasWide(character) : character.Width == 2;
            int width = isWide ? 2 : 1;
            character = (extras.Character ?? character) with { Style = extras.Restyle(_rendition) };
            if (column + width > canvas.Columns)
            {
                // ncurses writes the whole of a character that a window's edge cuts.
                character = header.IsExtended
                    ? throw line.Error("the row ends in half a character")
                    : new Cell(' ', character.Style);
                width = 1;
            }

            Store(row, column, character, width);
            column += width;
        }

        if (!rest.IsEmpty)
        {
            throw line.Error($"the row has more than its {canvas.Columns} columns");
        }
    }

    // The character gets the columns that it was saved with, whatever its width is in this release.
    private void Store(int row, int column, Cell character, int width)
    {
        PackedCell cell = canvas.Clusters.Pack(character);
        if (canvas.Clusters.Widens(cell.Code)
            || (cell.IsCluster && Graphemes.IsDisputed(character.Text) && CharacterWidth.Of(character.CodePoint) == 1))
        {
            // Its width depends on the rule of the screen that it was written on.
            canvas.Put(row, column, cell, width);
            return;
        }

        cell = cell.Code == 0 ? cell.WithCode(' ') : character.Width > width ? cell.WithCode(Rune.ReplacementChar.Value) : cell;
        int end = column + width;
        column += CellArrays.Store(canvas, row, column, cell);
        if (column < end)
        {
            canvas.Put(row, column, cell.WithCode(' '), 1);
        }
    }

    private readonly record struct Run(int Row, int Column, int Count, DumpLine Line);
}

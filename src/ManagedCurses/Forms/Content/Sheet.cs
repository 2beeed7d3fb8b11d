using System.Text;

namespace ManagedCurses.Forms;

/// <summary>The rows and columns of one of a field's buffers. A wide character never lies across two rows.</summary>
internal sealed class Sheet
{
    private Glyph[] _glyphs = [];

    public Sheet(int rows = 0, int columns = 0) => Resize(rows, columns);

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    /// <summary>All rows, end to end.</summary>
    public Span<Glyph> All => _glyphs.AsSpan(0, Rows * Columns);

    public Span<Glyph> this[int row] => All.Slice(row * Columns, Columns);

    /// <summary>Changes the size and keeps the text, as far as it fits. Only a sheet of one row can change its width.</summary>
    public void Resize(int rows, int columns)
    {
        int kept = Math.Min(All.Length, rows * columns);
        if (_glyphs.Length < rows * columns)
        {
            // Room to spare, so that typing into a growing field does not copy it each time.
            Array.Resize(ref _glyphs, Math.Max(rows * columns, Math.Min(2 * _glyphs.Length, FieldBuffers.MaxCells)));
        }

        (Rows, Columns) = (rows, columns);
        All[kept..].Clear();
    }

    public void CopyFrom(Sheet source)
    {
        Resize(source.Rows, source.Columns);
        source.All.CopyTo(All);
    }

    /// <summary>Shifts the rows from one on down, and the last one out.</summary>
    public void InsertRow(int row) => All.Open(row * Columns, Columns).Clear();

    public void DeleteRow(int row) => All.Close(row * Columns, Columns);

    /// <summary>Every column, with a space for each blank and nothing between the rows.</summary>
    public override string ToString() => Append(new StringBuilder(All.Length), All).ToString();

    /// <summary>A line for each row, without the blanks at its end, and without the blank rows at the end.</summary>
    public string ToLines()
    {
        var text = new StringBuilder();
        for (int row = 0, end = All.TextEnd(); row * Columns < end; row++)
        {
            Append(text.Append(row > 0 ? "\n" : ""), this[row][..this[row].TextEnd()]);
        }

        return text.ToString();
    }

    private static StringBuilder Append(StringBuilder text, ReadOnlySpan<Glyph> run)
    {
        foreach (Glyph glyph in run)
        {
            text.Append(glyph.Text ?? " ");
        }

        return text;
    }
}

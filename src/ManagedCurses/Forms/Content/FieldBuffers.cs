namespace ManagedCurses.Forms;

/// <summary>A field's text and its extra buffers. They have one size, and linked fields share them.</summary>
internal sealed class FieldBuffers
{
    /// <summary>The limits of a window. The one on cells counts all the buffers together.</summary>
    public const int MaxSide = short.MaxValue, MaxCells = 64_000_000;

    private readonly Sheet[] _sheets;

    public FieldBuffers(int rows, int columns, int extra)
    {
        _sheets = new Sheet[extra + 1];
        for (int index = 0; index <= extra; index++)
        {
            _sheets[index] = new Sheet(rows, columns);
        }
    }

    /// <summary>The fields that show them.</summary>
    public List<Field> Fields { get; } = [];

    public int Count => _sheets.Length;

    public int Rows => _sheets[0].Rows;

    public int Columns => _sheets[0].Columns;

    public Sheet this[int index] => _sheets[index];

    public static bool AreWithinLimits(long rows, long columns, long count) =>
        rows <= MaxSide && columns <= MaxSide && count <= MaxSide && rows * columns * count <= MaxCells;

    public FieldBuffers Copy()
    {
        var copy = new FieldBuffers(Rows, Columns, Count - 1);
        for (int index = 0; index < Count; index++)
        {
            copy[index].CopyFrom(this[index]);
        }

        return copy;
    }

    public void Resize(int rows, int columns)
    {
        foreach (Sheet sheet in _sheets)
        {
            sheet.Resize(rows, columns);
        }

        foreach (Field field in Fields)
        {
            field.Draft?.FollowSize();
        }
    }
}

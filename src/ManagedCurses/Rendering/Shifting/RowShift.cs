namespace ManagedCurses.Rendering;

/// <summary>A scroll of the rows from a top to before an end: up by a count, or down if it is negative.</summary>
internal readonly record struct RowShift(int Top, int End, int Count)
{
    public int Distance => Math.Abs(Count);

    /// <summary>The first of the <see cref="Distance"/> rows that the scroll leaves empty.</summary>
    public int FirstUncovered => Count > 0 ? End - Count : Top;

    /// <summary>The first of the rows that hold moved text afterwards.</summary>
    public int FirstMoved => Count > 0 ? Top : Top - Count;

    public int MovedRows => End - Top - Distance;

    /// <summary>Whether a row holds moved text afterwards.</summary>
    public bool Moves(int row) => row >= FirstMoved && row < FirstMoved + MovedRows;
}

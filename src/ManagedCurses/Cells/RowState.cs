using System.Runtime.CompilerServices;

namespace ManagedCurses.Cells;

/// <summary>What a grid knows of a row without reading it, so that passes over the cells can be cut short or left out.</summary>
internal struct RowState(int start)
{
    public const long NoStamp = 0;

    /// <summary>Where the row lies in the grid's cells.</summary>
    public readonly int Start = start;

    /// <summary>The cells from this column on are alike, and most often blank. It may lie further right than needed.</summary>
    public int Extent;

    /// <summary>Rows with the same stamp hold the same cells. <see cref="RowMatcher"/> gives stamps out.</summary>
    public long Stamp = NoStamp;

    /// <summary>Takes note of a change that ends before a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteChange(int end)
    {
        Stamp = NoStamp;
        if (Extent < end)
        {
            Extent = end;
        }
    }

    /// <summary>Takes note of a change after which the cells from a column on are alike.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteFill(int column) => (Extent, Stamp) = (column, NoStamp);
}

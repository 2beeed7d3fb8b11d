using System.Runtime.CompilerServices;

namespace ManagedCurses.Cells;

/// <summary>The columns from a start to before an end.</summary>
internal record struct ColumnRange(int Start, int End)
{
    /// <summary>The range that any other replaces when the two are merged.</summary>
    public static ColumnRange Empty => new(int.MaxValue, 0);

    public readonly bool IsEmpty
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Start >= End;
    }
}

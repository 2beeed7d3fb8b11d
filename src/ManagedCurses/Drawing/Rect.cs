using System.Runtime.CompilerServices;

namespace ManagedCurses.Drawing;

/// <summary>A rectangle of cells.</summary>
internal readonly record struct Rect(int Top, int Left, int Rows, int Columns)
{
    /// <summary>The row below the rectangle.</summary>
    public int Bottom => Top + Rows;

    /// <summary>The column to the right of the rectangle.</summary>
    public int Right => Left + Columns;

    public bool IsEmpty => Rows <= 0 || Columns <= 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rect Intersect(Rect other)
    {
        (int top, int left) = (Math.Max(Top, other.Top), Math.Max(Left, other.Left));
        int rows = Overlap(top, (long)Top + Rows, (long)other.Top + other.Rows);
        int columns = Overlap(left, (long)Left + Columns, (long)other.Left + other.Columns);
        return new Rect(top, left, rows, columns);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static int Overlap(int start, long end, long otherEnd) => (int)Math.Max(Math.Min(end, otherEnd) - start, 0);
    }

    /// <summary>Whether the rectangle lies wholly in another of a size, whatever huge or negative numbers it has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool FitsIn(int rows, int columns) =>
        !IsEmpty && Top >= 0 && Left >= 0 && Rows <= rows - Top && Columns <= columns - Left;
}

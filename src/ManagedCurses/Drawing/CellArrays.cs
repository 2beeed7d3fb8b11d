using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Stores, restyles and reads runs of cells within one row. The cursor stays.</summary>
internal static class CellArrays
{
    /// <summary>A character that can have a cell to itself: marks without a base are put on a space.</summary>
    public static PackedCell Standalone(ClusterTable clusters, PackedCell character) => clusters.WidthOf(character.Code) == 0
        ? clusters.WithMarks(character.WithCode(' '), clusters.TextOf(character.Code, stackalloc char[2]))
        : character;

    /// <summary>Stores a character as it is, and moves the column past it. Returns false if it does not fit.</summary>
    public static bool Store(Canvas canvas, int row, ref int column, PackedCell character)
    {
        int width = Math.Max(canvas.Clusters.WidthAlone(character.Code), 1);
        if (width > canvas.Columns - column)
        {
            return false;
        }

        canvas.Put(row, column, Standalone(canvas.Clusters, character), width);
        column += width;
        return true;
    }

    /// <summary>
    /// Gives cells another rendition, but for the attribute bits to be kept. A wide character changes as a whole.
    /// </summary>
    public static void Restyle(Canvas canvas, int row, int column, int length, PackedCell rendition, ulong kept)
    {
        length = Math.Min(length, canvas.Columns - column);
        if (length > 0)
        {
            foreach (ref PackedCell cell in canvas.Edit(row, column, length))
            {
                cell = new PackedCell((cell.Face & (PackedCell.GlyphMask | kept)) | rendition.Face, rendition.Colors);
            }

            canvas.MirrorHalf(row, column);
            canvas.MirrorHalf(row, column + length - 1);
            canvas.Dirty.Mark(row, column, column + length);
        }
    }

    /// <summary>The text from a column to the right edge, in whole characters, and at most a number of UTF-16 units.</summary>
    public static string ReadText(Canvas canvas, int row, int column, int maxLength, bool asShown)
    {
        var text = new StringBuilder();
        Span<char> buffer = stackalloc char[2];
        for (; column < canvas.Columns; column++)
        {
            PackedCell cell = canvas.Read(row, column);
            int code = (asShown ? LineSymbols.Shown(cell) : cell).Code;
            ReadOnlySpan<char> piece = cell.IsRightHalf ? [] : canvas.Clusters.TextOf(code, buffer);
            if (piece.Length > maxLength - text.Length)
            {
                break;
            }

            text.Append(piece);
        }

        return text.ToString();
    }
}

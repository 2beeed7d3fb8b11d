using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Stores, restyles and reads runs of cells within one row. The cursor stays.</summary>
internal static class CellArrays
{
    /// <summary>Puts marks without a base on a space, so that they can have a cell to themselves.</summary>
    public static PackedCell OnSpace(ClusterTable clusters, PackedCell marks) =>
        clusters.WithMarks(marks.WithCode(' '), clusters.TextOf(marks.Code, stackalloc char[2]));

    /// <summary>Stores a character. Gives the columns that it takes, or 0 if it does not fit.</summary>
    public static int Store(Canvas canvas, int row, int column, PackedCell character, bool combines = false)
    {
        int ownWidth = canvas.Clusters.WidthAlone(character.Code);
        int width = Math.Max(ownWidth, 1);
        if (width > canvas.Columns - column)
        {
            return 0;
        }

        PackedCell cell = combines ? BackgroundRules.Combine(canvas, character) : character;
        canvas.Put(row, column, ownWidth == 0 ? OnSpace(canvas.Clusters, cell) : cell, width);
        return width;
    }

    /// <summary>Stores characters from the cursor on, as far as they fit or up to one with the code 0.</summary>
    /// <param name="canvas">Where.</param>
    /// <param name="characters">What.</param>
    /// <param name="combines">Whether they take on the pen and the background, or are stored as they are.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T>(Canvas canvas, ReadOnlySpan<T> characters, bool combines)
        where T : struct, ICharacter
    {
        (int row, int column) = (canvas.Row, canvas.Column);
        while (!characters.IsEmpty && column < canvas.Columns)
        {
            int count = combines && !BackgroundRules.IsPlain(canvas) ? 0 : StorePlain(canvas, row, column, characters, combines);
            if (count == characters.Length || column + count == canvas.Columns)
            {
                return;
            }

            // Once one character has needed the slow way, the next most often does too.
            column += count;
            do
            {
                PackedCell cell = characters[count].Pack(canvas.Clusters);
                int width = cell.Code == 0 ? 0 : Store(canvas, row, column, cell, combines);
                column = width == 0 ? canvas.Columns : column + width;
            }
            while (++count < characters.Length && column < canvas.Columns && !characters[count].IsPlain(out _));

            characters = characters[count..];
        }
    }

    /// <summary>
    /// Gives cells another rendition, but for the attribute bits to be kept. A wide character changes as a whole.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Restyle(Canvas canvas, int row, int column, int length, PackedCell rendition, ulong kept)
    {
        length = Math.Min(length, canvas.Columns - column);
        if (length > 0)
        {
            Vector128<ulong> mask = Vector128.Create(PackedCell.GlyphMask | kept, 0), ink = rendition.ToVector();
            Span<PackedCell> cells = canvas.Edit(row, column, length);
            bool cutsCharacter = cells[0].IsRightHalf || cells[^1].IsLeftHalf;
            foreach (ref PackedCell cell in cells)
            {
                PackedCell.Store(ref cell, (PackedCell.Load(in cell) & mask) | ink);
            }

            if (cutsCharacter)
            {
                canvas.MirrorHalf(row, column);
                canvas.MirrorHalf(row, column + length - 1);
            }

            canvas.Dirty.Mark(row, column, column + length);
        }
    }

    /// <summary>The text from a column to the right edge, in whole characters, and at most a number of UTF-16 units.</summary>
    public static string ReadText(Canvas canvas, int row, int column, int maxLength, bool asShown)
    {
        ReadOnlySpan<PackedCell> cells = canvas.Read(row, column, most: int.MaxValue);
        char[] buffer = ArrayPool<char>.Shared.Rent(Math.Min(cells.Length * ClusterText.MaxLength, maxLength));
        Span<char> units = ['\0', '\0'];
        int length = 0;
        foreach (PackedCell cell in cells)
        {
            int code = (asShown && cell.IsAlternate ? LineSymbols.Shown(cell) : cell).Code;
            ReadOnlySpan<char> piece = cell.IsRightHalf ? [] : canvas.Clusters.TextOf(code, units);
            if (piece.Length > maxLength - length)
            {
                break;
            }

            foreach (char unit in piece)
            {
                buffer[length++] = unit;
            }
        }

        string text = new(buffer, 0, length);
        ArrayPool<char>.Shared.Return(buffer);
        return text;
    }

    /// <summary>Stores the plain characters that start an array, up to a wide one in the row, and gives their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int StorePlain<T>(Canvas canvas, int row, int column, ReadOnlySpan<T> characters, bool combines)
        where T : struct, ICharacter
    {
        Span<PackedCell> cells = canvas.Edit(row, column, Math.Min(characters.Length, canvas.Columns - column));
        characters = characters[..cells.Length];
        (Vector128<ulong> ink, Vector128<ulong> blank) = (canvas.Ink, BackgroundRules.CombineBlank(canvas).ToVector());
        int count = 0;
        for (; count < cells.Length && characters[count].IsPlain(out PackedCell cell) && !cells[count].IsHalf; count++)
        {
            PackedCell.Store(
                ref cells[count],
                !combines ? cell.ToVector() : cell == PackedCell.Blank ? blank : BackgroundRules.Layer(cell.ToVector(), ink));
        }

        if (count > 0)
        {
            canvas.Dirty.Mark(row, column, column + count);
        }

        return count;
    }
}

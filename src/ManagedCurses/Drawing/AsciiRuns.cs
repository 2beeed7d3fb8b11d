using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>The fastest path of <see cref="Typesetter"/>: printable ASCII on a blank background, eight characters a step.</summary>
/// <remarks>
/// A shorter text takes one whole step too, which stores some cells twice. That costs less than a loop, whose end the processor
/// cannot foresee when words differ in length.
/// </remarks>
internal static class AsciiRuns
{
    private const int Step = 8;

    /// <summary>Adds some or none of the start of a text, short of the last column, and returns how much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Add(Canvas canvas, ReadOnlySpan<char> text, PackedCell pen)
    {
        int column = canvas.Column;
        int length = Math.Min(text.Length, canvas.Columns - column - 1);
        if (length <= 0 || text[0] > '~' || !BackgroundRules.LeavesSpaces(canvas))
        {
            return 0;
        }

        Span<PackedCell> cells = canvas.Edit(canvas.Row, column, length);
        ref PackedCell target = ref MemoryMarshal.GetReference(cells);
        if (((target.Face & PackedCell.RightHalf) | (Unsafe.Add(ref target, length - 1).Face & PackedCell.LeftHalf)) != 0)
        {
            return 0;
        }

        ref ushort source = ref Unsafe.As<char, ushort>(ref MemoryMarshal.GetReference(text));
        Vector128<byte> ink = BackgroundRules.Ink(canvas, pen).AsByte();
        if (length <= Step ? TryStoreFew(ref source, ref target, (uint)length, ink) : TryStoreMany(text[..length], cells, ink))
        {
            canvas.Dirty.Mark(canvas.Row, column, column + length);
            canvas.Column = column + length;
            return length;
        }

        return 0;
    }

    // Lane n holds the character at n * length / 8, and those positions cover the text.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryStoreFew(ref ushort source, ref PackedCell target, nuint length, Vector128<byte> ink)
    {
        (nuint at2, nuint at3, nuint at4) = (2 * length / Step, 3 * length / Step, 4 * length / Step);
        (nuint at5, nuint at6, nuint at7) = (5 * length / Step, 6 * length / Step, length - 1);
        nuint at1 = length / Step;
        var characters = Vector128.Create(
            source, Unsafe.Add(ref source, at1), Unsafe.Add(ref source, at2), Unsafe.Add(ref source, at3),
            Unsafe.Add(ref source, at4), Unsafe.Add(ref source, at5), Unsafe.Add(ref source, at6), Unsafe.Add(ref source, at7));
        if (!ArePrintable(characters))
        {
            return false;
        }

        Store(characters, 0, ink, ref target);
        Store(characters, 1, ink, ref Unsafe.Add(ref target, at1));
        Store(characters, 2, ink, ref Unsafe.Add(ref target, at2));
        Store(characters, 3, ink, ref Unsafe.Add(ref target, at3));
        Store(characters, 4, ink, ref Unsafe.Add(ref target, at4));
        Store(characters, 5, ink, ref Unsafe.Add(ref target, at5));
        Store(characters, 6, ink, ref Unsafe.Add(ref target, at6));
        Store(characters, 7, ink, ref Unsafe.Add(ref target, at7));
        return true;
    }

    // The last step overlaps the one before it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryStoreMany(ReadOnlySpan<char> text, Span<PackedCell> cells, Vector128<byte> ink)
    {
        ref ushort source = ref Unsafe.As<char, ushort>(ref MemoryMarshal.GetReference(text));
        ref PackedCell target = ref MemoryMarshal.GetReference(cells);
        nuint last = (nuint)text.Length - Step;
        Vector128<ushort> ending = Vector128.LoadUnsafe(ref source, last);
        if (!ArePrintable(ending))
        {
            return false;
        }

        for (nuint index = 0; index < last; index += Step)
        {
            if (!ArePrintable(Vector128.LoadUnsafe(ref source, index)))
            {
                return false;
            }
        }

        for (nuint index = 0; index < last; index += Step)
        {
            StoreStep(Vector128.LoadUnsafe(ref source, index), ink, ref Unsafe.Add(ref target, index));
        }

        StoreStep(ending, ink, ref Unsafe.Add(ref target, last));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreStep(Vector128<ushort> characters, Vector128<byte> ink, ref PackedCell target)
    {
        Store(characters, 0, ink, ref target);
        Store(characters, 1, ink, ref Unsafe.Add(ref target, 1));
        Store(characters, 2, ink, ref Unsafe.Add(ref target, 2));
        Store(characters, 3, ink, ref Unsafe.Add(ref target, 3));
        Store(characters, 4, ink, ref Unsafe.Add(ref target, 4));
        Store(characters, 5, ink, ref Unsafe.Add(ref target, 5));
        Store(characters, 6, ink, ref Unsafe.Add(ref target, 6));
        Store(characters, 7, ink, ref Unsafe.Add(ref target, 7));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool ArePrintable(Vector128<ushort> characters) =>
        Vector128.LessThanOrEqualAll(characters - Vector128.Create((ushort)' '), Vector128.Create((ushort)('~' - ' ')));

    // The shuffle takes one lane's low byte to the front, and fills up with the high byte of the first lane, which is 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector128<ushort> characters, int lane, Vector128<byte> ink, ref PackedCell target) =>
        Unsafe.As<PackedCell, Vector128<byte>>(ref target) = ink | Lanes.Pick(
            characters.AsByte(), Vector128.Create((byte)(2 * lane), 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1));
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>The fastest paths of <see cref="Typesetter"/>: printable ASCII on a blank background, short of the last column.</summary>
/// <remarks>Each adds all that it is given, or else nothing. The ink is a <see cref="Canvas.Ink"/>.</remarks>
internal static class AsciiRuns
{
    private const int Step = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryAdd(Canvas canvas, int code, Vector128<ulong> ink)
    {
        (int row, int column) = (canvas.Row, canvas.Column);
        if (!CharacterWidth.IsPrintableAscii(code) || column + 1 >= canvas.Columns
            || (!canvas.LeavesSpaces && (code == ' ' || canvas.Background.IsDecorated)))
        {
            return false;
        }

        ref PackedCell target = ref canvas.Edit(row, column);
        if (target.IsHalf)
        {
            return false;
        }

        PackedCell.Store(ref target, ink, (uint)code);
        canvas.Column = column + 1;
        canvas.Dirty.Mark(row, column, column + 1);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryAdd(Canvas canvas, ReadOnlySpan<char> text, Vector128<ulong> ink)
    {
        if (text.Length <= 1 || text[0] > '~')
        {
            return text.Length == 1 && TryAdd(canvas, text[0], ink);
        }

        (int row, int column) = (canvas.Row, canvas.Column);
        if (text.Length >= canvas.Columns - column || !canvas.LeavesSpaces)
        {
            return false;
        }

        ref PackedCell target = ref MemoryMarshal.GetReference(canvas.Edit(row, column, text.Length));
        ref short source = ref Unsafe.As<char, short>(ref MemoryMarshal.GetReference(text));
        nuint length = (uint)text.Length;
        if (target.IsRightHalf || Unsafe.Add(ref target, length - 1).IsLeftHalf)
        {
            return false;
        }

        if (length <= Step)
        {
            if (!TryStoreFew(ref source, ref target, length, ink))
            {
                return false;
            }
        }
        else if (!TryStoreMany(ref source, ref target, length, ink))
        {
            return false;
        }

        canvas.Column = column + text.Length;
        canvas.Dirty.Mark(row, column, column + text.Length);
        return true;
    }

    // Four pairs that may overlap cover any length from 2 to 8. Storing some cells twice costs less than a loop, whose end the
    // processor cannot foresee when words differ in length.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryStoreFew(ref short source, ref PackedCell target, nuint length, Vector128<ulong> ink)
    {
        nuint fourth = length - 2;
        nuint second = Math.Min(fourth, 2);
        nuint third = fourth - second;
        Vector128<int> pairs = Lanes.Evens(
            Lanes.Firsts(LoadPair(ref source, 0), LoadPair(ref source, second)).AsInt32(),
            Lanes.Firsts(LoadPair(ref source, third), LoadPair(ref source, fourth)).AsInt32());
        if (!ArePrintable(pairs.AsInt16()))
        {
            return false;
        }

        StorePair(ref source, ref target, 0, ink);
        StorePair(ref source, ref target, second, ink);
        StorePair(ref source, ref target, third, ink);
        StorePair(ref source, ref target, fourth, ink);
        return true;
    }

    // The last step of each loop overlaps the one before it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryStoreMany(ref short source, ref PackedCell target, nuint length, Vector128<ulong> ink)
    {
        for (nuint index = 0; index < length - Step; index += Step)
        {
            if (!ArePrintable(Vector128.LoadUnsafe(ref source, index)))
            {
                return false;
            }
        }

        if (!ArePrintable(Vector128.LoadUnsafe(ref source, length - Step)))
        {
            return false;
        }

        for (nuint index = 0; index < length - 4; index += 4)
        {
            StoreFour(ref Unsafe.Add(ref source, index), ref Unsafe.Add(ref target, index), ink);
        }

        StoreFour(ref Unsafe.Add(ref source, length - 4), ref Unsafe.Add(ref target, length - 4), ink);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> LoadPair(ref short source, nuint index) =>
        Vector128.CreateScalar(Unsafe.ReadUnaligned<int>(ref Unsafe.As<short, byte>(ref Unsafe.Add(ref source, index)))).AsUInt64();

    // The addition takes the printable characters, and no others, to the most negative numbers.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool ArePrintable(Vector128<short> characters) => Vector128.GreaterThan(
        characters + Vector128.Create(unchecked((short)(short.MinValue - ' '))),
        Vector128.Create((short)(short.MinValue + '~' - ' '))).AsByte().ExtractMostSignificantBits() == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreFour(ref short source, ref PackedCell target, Vector128<ulong> ink)
    {
        StorePair(ref source, ref target, 0, ink);
        StorePair(ref source, ref target, 2, ink);
    }

    // The character is the first byte of a cell.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StorePair(ref short source, ref PackedCell target, nuint index, Vector128<ulong> ink)
    {
        target = ref Unsafe.Add(ref target, index);
        Store(ref target, ink);
        Store(ref Unsafe.Add(ref target, 1), ink);
        Unsafe.As<PackedCell, byte>(ref target) = (byte)Unsafe.Add(ref source, index);
        Unsafe.As<PackedCell, byte>(ref Unsafe.Add(ref target, 1)) = (byte)Unsafe.Add(ref Unsafe.Add(ref source, index), 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(ref PackedCell target, Vector128<ulong> cell) => Unsafe.As<PackedCell, Vector128<ulong>>(ref target) = cell;
}

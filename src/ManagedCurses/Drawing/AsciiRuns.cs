using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>The fastest paths of <see cref="Typesetter"/>: ASCII that is stored as it is, short of the last column.</summary>
/// <remarks>Each <c>Try</c> method stores all that it is given, or else nothing. The ink is a <see cref="Canvas.Ink"/>.</remarks>
internal static class AsciiRuns
{
    private const int Step = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryAdd(Canvas canvas, PackedCell character) =>
        !character.IsDecorated && TryAdd(canvas, character.Code, BackgroundRules.Layer(character.ToVector(), canvas.Ink));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryAdd(Canvas canvas, int code, Vector128<ulong> ink)
    {
        int column = canvas.Column;
        if (column + 1 >= canvas.Columns || !TryStore(canvas, canvas.Row, column, code, ink))
        {
            return false;
        }

        canvas.Column = column + 1;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryAdd(Canvas canvas, ReadOnlySpan<char> text, Vector128<ulong> ink)
    {
        if (text.Length <= 1 || text[0] > '~')
        {
            return text.Length == 1 ? TryAdd(canvas, text[0], ink) : text.IsEmpty;
        }

        int column = canvas.Column;
        if (text.Length >= canvas.Columns - column || !TryStore(canvas, canvas.Row, column, text, ink))
        {
            return false;
        }

        canvas.Column = column + text.Length;
        return true;
    }

    /// <summary>Stores a character at a position in the canvas. The cursor stays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryStore(Canvas canvas, int row, int column, int code, Vector128<ulong> ink)
    {
        if (code < canvas.FirstPlain || code > '~')
        {
            return false;
        }

        ref PackedCell target = ref canvas.Edit(row, column);
        if (target.IsHalf)
        {
            return false;
        }

        PackedCell.Store(ref target, ink, (uint)code);
        canvas.Dirty.Mark(row, column, column + 1);
        return true;
    }

    /// <summary>Stores two characters or more, which must fit in the row. The cursor stays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryStore(Canvas canvas, int row, int column, ReadOnlySpan<char> text, Vector128<ulong> ink)
    {
        ref PackedCell target = ref MemoryMarshal.GetReference(canvas.Edit(row, column, text.Length));
        ref short source = ref Unsafe.As<char, short>(ref MemoryMarshal.GetReference(text));
        nuint length = (uint)text.Length;
        Debug.Assert(length >= 2 && column + text.Length <= canvas.Columns, "The source and the target both have the length.");
        if (target.IsRightHalf || Unsafe.Add(ref target, length - 1).IsLeftHalf)
        {
            return false;
        }

        if (length <= Step)
        {
            if (!TryStoreFew(ref source, ref target, length, canvas.FirstPlain, ink))
            {
                return false;
            }
        }
        else if (!TryStoreMany(ref source, ref target, length, canvas.FirstPlain, ink))
        {
            return false;
        }

        canvas.Dirty.Mark(row, column, column + text.Length);
        Invariants.CharactersAreWhole(canvas.Grid, canvas.GridTop + row, canvas.GridLeft + column, text.Length);
        return true;
    }

    /// <summary>Whether a text starts with enough printable ASCII to be worth the vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsWithMany(ReadOnlySpan<char> text)
    {
        ref short source = ref Unsafe.As<char, short>(ref MemoryMarshal.GetReference(text));
        Debug.Assert(Step == Vector128<short>.Count, "Two loads read two steps.");
        return text.Length >= 2 * Step
            && ArePlain(Vector128.LoadUnsafe(ref source), ' ') && ArePlain(Vector128.LoadUnsafe(ref source, Step), ' ');
    }

    /// <summary>How much of the start of a text is printable ASCII.</summary>
    /// <remarks><c>IndexOfAnyExceptInRange</c> would allocate until the JIT has optimised it.</remarks>
    public static int LengthOfPrintable(ReadOnlySpan<char> text)
    {
        ref short source = ref Unsafe.As<char, short>(ref MemoryMarshal.GetReference(text));
        int length = 0;
        Debug.Assert(Step == Vector128<short>.Count, "A load reads one step.");
        while (length + Step <= text.Length && ArePlain(Vector128.LoadUnsafe(ref source, (uint)length), ' '))
        {
            length += Step;
        }

        while (length < text.Length && CharacterWidth.IsPrintableAscii(text[length]))
        {
            length++;
        }

        return length;
    }

    // Four pairs that may overlap cover any length from 2 to 8. Storing some cells twice costs less than a loop, whose end the
    // processor cannot foresee when words differ in length.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryStoreFew(ref short source, ref PackedCell target, nuint length, int first, Vector128<ulong> ink)
    {
        Debug.Assert(length is >= 2 and <= Step, "Four pairs cover the text, and the last one lies in it.");
        nuint fourth = length - 2;
        nuint second = Math.Min(fourth, 2);
        nuint third = fourth - second;
        Debug.Assert(second <= fourth && third <= fourth, "No pair starts after the last.");
        Vector128<int> pairs = Lanes.Evens(
            Lanes.Firsts(LoadPair(ref source, 0), LoadPair(ref source, second)).AsInt32(),
            Lanes.Firsts(LoadPair(ref source, third), LoadPair(ref source, fourth)).AsInt32());
        if (!ArePlain(pairs.AsInt16(), first))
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
    private static bool TryStoreMany(ref short source, ref PackedCell target, nuint length, int first, Vector128<ulong> ink)
    {
        Debug.Assert(length >= Step, "The last step starts in the text.");
        for (nuint index = 0; index < length - Step; index += Step)
        {
            if (!ArePlain(Vector128.LoadUnsafe(ref source, index), first))
            {
                return false;
            }
        }

        if (!ArePlain(Vector128.LoadUnsafe(ref source, length - Step), first))
        {
            return false;
        }

        for (nuint index = 0; index < length - 4; index += 4)
        {
            Debug.Assert(index + 4 <= length, "The four lie in the text.");
            StoreFour(ref Unsafe.Add(ref source, index), ref Unsafe.Add(ref target, index), ink);
        }

        StoreFour(ref Unsafe.Add(ref source, length - 4), ref Unsafe.Add(ref target, length - 4), ink);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> LoadPair(ref short source, nuint index)
    {
        Debug.Assert(index + 2 <= Step, "The pair lies in the first step.");
        return Vector128.CreateScalar(Unsafe.ReadUnaligned<int>(ref Unsafe.As<short, byte>(ref Unsafe.Add(ref source, index))))
            .AsUInt64();
    }

    // A unit from U+8000 up is negative here.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool ArePlain(Vector128<short> units, int first) =>
        (Vector128.LessThan(units, Vector128.Create((short)first)) | Vector128.GreaterThan(units, Vector128.Create((short)'~')))
        .AsByte().ExtractMostSignificantBits() == 0;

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
        Debug.Assert(index + 2 <= Step, "The pair lies in the first step.");
        target = ref Unsafe.Add(ref target, index);
        PackedCell.Store(ref target, ink);
        PackedCell.Store(ref Unsafe.Add(ref target, 1), ink);
        Unsafe.As<PackedCell, byte>(ref target) = (byte)Unsafe.Add(ref source, index);
        Unsafe.As<PackedCell, byte>(ref Unsafe.Add(ref target, 1)) = (byte)Unsafe.Add(ref Unsafe.Add(ref source, index), 1);
    }
}

using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ManagedCurses.Drawing;

/// <summary>Writes a value of a known length into a <see cref="TextBuffer"/>, with the spaces that align it.</summary>
/// <remarks>
/// Digits and padding are stored eight at a time, whatever their number, because a loop's end would depend on the value. What
/// is stored too far is overwritten by the next part, or lies in the buffer's slack.
/// </remarks>
internal ref struct FieldWriter
{
    private const int Step = TextBuffer.Slack;

    private readonly ref char _end;
    private ref char _next;

    /// <summary>Adds a field to a buffer. Write exactly its length, and then call <see cref="Close"/>.</summary>
    /// <param name="buffer">The buffer.</param>
    /// <param name="length">The length of the value.</param>
    /// <param name="alignment">The least width. If it is negative, the spaces follow the value.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FieldWriter(ref TextBuffer buffer, int length, int alignment)
    {
        int width = Math.Max(length, alignment < 0 ? -alignment : alignment);
        Debug.Assert(length >= 0, "The field ends at or after its start.");
        _next = ref buffer.Extend(width);
        _end = ref Unsafe.Add(ref _next, (uint)width);
        if (alignment > 0)
        {
            Repeat(' ', width - length);
        }
    }

    private readonly int Room
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (int)((nuint)Unsafe.ByteOffset(ref _next, ref _end) / sizeof(char));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(char character) => Take(1) = character;

    /// <summary>Writes a character unless it is NUL.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteIfAny(char character) => Take(character != '\0' ? 1 : 0) = character;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(scoped ReadOnlySpan<char> text) =>
        text.CopyTo(MemoryMarshal.CreateSpan(ref Take(text.Length), text.Length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Repeat(char character, int count)
    {
        ref ushort target = ref Unsafe.As<char, ushort>(ref Take(count));
        nuint index = 0;
        do
        {
            Debug.Assert((int)index + Vector128<ushort>.Count <= count + TextBuffer.Slack, "The store ends within the slack.");
            Vector128.Create((ushort)character).StoreUnsafe(ref target, index);
            index += Step;
        }
        while (index < (uint)count);
    }

    /// <summary>Writes a number as so many digits, with zeros before it. It must have no more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteDigits(ulong value, int count) => DecimalNumbers.Store(ref Take(count), value, count);

    /// <summary>Writes a number of units of the last decimal place: 1234 with 2 decimals is 12.34.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteFixed(ulong units, int digits, int decimals, char point)
    {
        if (digits <= DecimalNumbers.Group)
        {
            ulong split = DecimalNumbers.Split((uint)units, digits);
            DecimalNumbers.StoreSplit(ref Take(digits - decimals), split);
            WriteIfAny(point);
            DecimalNumbers.StoreSplit(ref Take(decimals), split >> (8 * (digits - decimals)));
            return;
        }

        (ulong whole, ulong fraction) = Math.DivRem(units, DecimalNumbers.PowerOfTen(decimals));
        WriteDigits(whole, digits - decimals);
        WriteIfAny(point);
        if (decimals > 0)
        {
            WriteDigits(fraction, decimals);
        }
    }

    /// <summary>Fills the rest of the field with spaces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close()
    {
        if (!Unsafe.AreSame(ref _next, ref _end))
        {
            Repeat(' ', Room);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref char Take(int count)
    {
        Debug.Assert(count >= 0 && count <= Room, "The part lies in the field.");
        ref char start = ref _next;
        _next = ref Unsafe.Add(ref start, (uint)count);
        return ref start;
    }
}

using System.Buffers;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ManagedCurses.Drawing;

/// <summary>Text that is being formatted. A row's worth lies in the struct itself, and more in an array from the pool.</summary>
/// <remarks>It holds no span, so it can be kept across an <c>await</c>.</remarks>
internal struct TextBuffer
{
    /// <summary>The room that is always left after the text, so that a vector can be stored at its end.</summary>
    public const int Slack = 8;

    private const int InlineLength = 256;

    private char[]? _rented;
    private int _length;
    private InlineText _inline;

    public readonly int Length
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _length;
    }

    /// <summary>The text, until the buffer is next changed or moved.</summary>
    [UnscopedRef]
    public readonly ReadOnlySpan<char> Text
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _rented is null ? ((ReadOnlySpan<char>)_inline)[.._length] : _rented.AsSpan(0, _length);
    }

    /// <summary>Makes an empty buffer, without the cost of clearing its characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Create(out TextBuffer buffer)
    {
        Unsafe.SkipInit(out buffer);
        buffer._rented = null;
        buffer._length = 0;
    }

    /// <summary>Lengthens the text, and gives the new part, which the caller must fill. <see cref="Slack"/> follows it.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref char Extend(int count)
    {
        int start = _length;
        if (_rented is not null || (uint)start + (uint)count > InlineLength - Slack)
        {
            return ref ExtendInArray(count);
        }

        _length = start + count;
        Debug.Assert(count >= 0 && _length + Slack <= InlineLength, "The new part and the slack lie in the struct.");
        return ref Unsafe.Add(ref _inline[0], (uint)start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(char character) => Extend(1) = character;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(scoped ReadOnlySpan<char> text) =>
        text.CopyTo(MemoryMarshal.CreateSpan(ref Extend(text.Length), text.Length));

    /// <summary>Empties the buffer, and gives back its array. If an exception skips this, the array is only collected.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release()
    {
        _length = 0;
        if (_rented is not null)
        {
            Replace(null);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref char ExtendInArray(int count)
    {
        int start = _length, needed = checked(start + count + Slack);
        if (_rented is null || needed > _rented.Length)
        {
            char[] larger = ArrayPool<char>.Shared.Rent(Math.Max(needed, (int)Math.Min(2L * start, Array.MaxLength)));
            Text.CopyTo(larger);
            Replace(larger);
        }

        _length = start + count;
        Debug.Assert(count >= 0 && _length + Slack <= _rented!.Length, "The new part and the slack lie in the array.");
        return ref _rented![start];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Replace(char[]? array)
    {
        if (_rented is not null)
        {
            ArrayPool<char>.Shared.Return(_rented);
        }

        _rented = array;
    }

    [InlineArray(InlineLength)]
    private struct InlineText
    {
        private char _first;
    }
}

using System.Runtime.CompilerServices;

namespace ManagedCurses.Terminfo;

/// <summary>
/// The stack of a parameter string. As in ncurses, a push onto a full stack is lost, and a pop that finds nothing, or a
/// value of the other type, gives 0 or the empty string.
/// </summary>
/// <remarks>Every method is inlined, so that the count can stay in a register.</remarks>
internal ref struct ParameterStack(Span<long> slots)
{
    public const int Capacity = 20;

    // A string is held as this plus the index of its parameter: more than any int.
    private const long FirstString = 1L << 32;

    private readonly Span<long> _slots = slots;
    private int _count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(long value)
    {
        if (_count < Capacity)
        {
            _slots[_count++] = value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PushParameter(int index, int number, ReadOnlySpan<ArraySegment<byte>> strings) =>
        Push(index < strings.Length && strings[index].Array is not null ? FirstString + index : number);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Pop() => _count > 0 && _slots[--_count] is < FirstString and var value ? (int)value : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> PopString(ReadOnlySpan<ArraySegment<byte>> strings) =>
        _count > 0 && _slots[--_count] is >= FirstString and var value ? strings[(int)(value - FirstString)].AsSpan() : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void ReplaceBottom(int lowest, int above) => (_slots[0], _slots[1]) = (lowest, above);
}

using System.Runtime.CompilerServices;

namespace ManagedCurses.Terminfo;

/// <summary>
/// The stack of a parameter string. As in ncurses, a push onto a full stack is lost, and a pop that finds nothing, or a
/// value of the other type, gives 0 or the empty string.
/// </summary>
internal struct ParameterStack
{
    private const int Capacity = 20;

    // A string is held as this plus the index of its parameter: more than any int.
    private const long FirstString = 1L << 32;

    private Slots _slots;
    private int _count;

    public void Push(long value)
    {
        if (_count < Capacity)
        {
            _slots[_count++] = value;
        }
    }

    public void PushParameter(int index, int number, byte[]?[]? strings) =>
        Push(strings?[index] is null ? number : FirstString + index);

    public int Pop() => _count > 0 && _slots[--_count] is < FirstString and var value ? (int)value : 0;

    public ReadOnlySpan<byte> PopString(byte[]?[]? strings) =>
        _count > 0 && _slots[--_count] is >= FirstString and var value ? strings![value - FirstString] : default;

    public void ReplaceBottom(int lowest, int above) => (_slots[0], _slots[1]) = (lowest, above);

    [InlineArray(Capacity)]
    private struct Slots
    {
        private long _first;
    }
}

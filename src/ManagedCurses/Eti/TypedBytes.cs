using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace ManagedCurses.Eti;

/// <summary>Joins the bytes of UTF-8 that getch gives, and a program hands to a driver, one at a time.</summary>
internal struct TypedBytes
{
    private Sequence _bytes;
    private int _count;

    /// <summary>Takes a byte. A byte that cannot continue a character drops what came before it.</summary>
    /// <returns>Null if it ends a character, and else the driver's answer to it.</returns>
    public int? Add(byte value, out Rune character)
    {
        Span<byte> bytes = _bytes;
        bytes[_count++] = value;
        OperationStatus status = Rune.DecodeFromUtf8(bytes[.._count], out character, out _);
        bool hasBrokenOff = status == OperationStatus.InvalidData && _count > 1;
        _count = status == OperationStatus.NeedMoreData ? _count : 0;
        return hasBrokenOff ? Add(value, out character)
            : status == OperationStatus.Done ? null
            : status == OperationStatus.NeedMoreData ? Curses.E_OK
            : Curses.E_UNKNOWN_COMMAND;
    }

    public void Clear() => _count = 0;

    [InlineArray(4)]
    private struct Sequence
    {
        private byte _first;
    }
}

using System.Text;

namespace ManagedCurses.XOpen;

/// <summary>A boxed value that C would pass as an integer, and its size in bits once promoted to at least an int.</summary>
internal readonly record struct IntegerArgument(Int128 Value, int Bits)
{
    /// <summary>Null for a value of another kind.</summary>
    public static IntegerArgument? From(object? argument) => argument switch
    {
        int value => new(value, 32),
        uint value => new(value, 32),
        long value => new(value, 64),
        ulong value => new(value, 64),
        short value => new(value, 32),
        ushort value => new(value, 32),
        sbyte value => new(value, 32),
        byte value => new(value, 32),
        nint value => new(value, nint.Size * 8),
        nuint value => new(value, nint.Size * 8),
        Int128 value => new(value, 128),
        UInt128 value => new(unchecked((Int128)value), 128),
        char value => new(value, 32),
        chtype value => new(value.Bits, 64),
        Rune value => new(value.Value, 32),
        bool value => new(value ? 1 : 0, 32),
        Enum value => From(Convert.ChangeType(value, value.GetTypeCode(), provider: null)),
        _ => null,
    };
}

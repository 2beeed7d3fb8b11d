using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;

namespace ManagedCurses.XOpen;

/// <summary>An argument of printw, sorted by what C would pass, and not boxed.</summary>
internal readonly unsafe struct PrintArgument
{
    private readonly ulong _high;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PrintArgument(ArgumentKind kind, ulong low = 0, ulong high = 0, int bits = 0, object? reference = null)
    {
        Kind = kind;
        Low = low;
        _high = high;
        Bits = bits;
        Reference = reference;
    }

    public ArgumentKind Kind { get; }

    /// <summary>The size of an integer once it is promoted to at least an int; 0 for what is no integer.</summary>
    public int Bits { get; }

    /// <summary>The lower 64 bits of an integer.</summary>
    public ulong Low { get; }

    /// <summary>The value of an <see cref="ArgumentKind.Object"/>.</summary>
    public object? Reference { get; }

    public Int128 Integer => new(_high, Low);

    public double Double => BitConverter.UInt64BitsToDouble(Low);

    public decimal Decimal => Unsafe.BitCast<Int128, decimal>(Integer);

    public ReadOnlySpan<char> Span
    {
        get
        {
            Debug.Assert(Kind == ArgumentKind.Span, "The argument holds the address of a span.");
            return Unsafe.AsRef<ReadOnlySpan<char>>((void*)Low);
        }
    }

    /// <summary>Takes a parameter of the caller. The result may hold its address, so it must not outlive the call.</summary>
    /// <remarks>The tests of types cost nothing: each T is compiled to its own case.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PrintArgument Of<T>(ref T value)
        where T : allows ref struct =>
        typeof(T) == typeof(int) ? Signed(Unsafe.As<T, int>(ref value), 32)
        : typeof(T) == typeof(long) ? Signed(Unsafe.As<T, long>(ref value), 64)
        : typeof(T) == typeof(ulong) ? Unsigned(Unsafe.As<T, ulong>(ref value), 64)
        : typeof(T) == typeof(double) ? Floating(Unsafe.As<T, double>(ref value))
        : typeof(T).IsValueType ? OfOtherValue(ref value)
        : From(Unsafe.As<T, object?>(ref value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PrintArgument From(object? value) => value is string ? Object(value) : Unbox(value);

    private static PrintArgument Unbox(object? value) => value switch
    {
        int number => Signed(number, 32),
        double number => Floating(number),
        float number => Floating(number),
        Half number => Floating((double)number),
        decimal number => Exact(number),
        char unit => Character(unit),
        _ => IntegerArgument.From(value) is { } integer ? Wide(integer.Value, integer.Bits) : Object(value),
    };

    // An enum has the code of its underlying type.
    private static PrintArgument OfOtherValue<T>(ref T value)
        where T : allows ref struct => Type.GetTypeCode(typeof(T)) switch
        {
            TypeCode.Boolean => Unsigned(Unsafe.As<T, bool>(ref value) ? 1UL : 0, 32),
            TypeCode.Char => Character(Unsafe.As<T, char>(ref value)),
            TypeCode.SByte => Signed(Unsafe.As<T, sbyte>(ref value), 32),
            TypeCode.Byte => Unsigned(Unsafe.As<T, byte>(ref value), 32),
            TypeCode.Int16 => Signed(Unsafe.As<T, short>(ref value), 32),
            TypeCode.UInt16 => Unsigned(Unsafe.As<T, ushort>(ref value), 32),
            TypeCode.Int32 => Signed(Unsafe.As<T, int>(ref value), 32),
            TypeCode.UInt32 => Unsigned(Unsafe.As<T, uint>(ref value), 32),
            TypeCode.Int64 => Signed(Unsafe.As<T, long>(ref value), 64),
            TypeCode.UInt64 => Unsigned(Unsafe.As<T, ulong>(ref value), 64),
            TypeCode.Single => Floating(Unsafe.As<T, float>(ref value)),
            TypeCode.Decimal => Exact(Unsafe.As<T, decimal>(ref value)),
            _ => OfStruct(ref value),
        };

    // A span can lie only on the stack, so its address stays good. The two kinds of span have the same fields.
    private static PrintArgument OfStruct<T>(ref T value)
        where T : allows ref struct =>
        typeof(T) == typeof(ReadOnlySpan<char>) || typeof(T) == typeof(Span<char>)
            ? new(ArgumentKind.Span, (ulong)Unsafe.AsPointer(ref value))
        : typeof(T) == typeof(nint) ? Signed(Unsafe.As<T, nint>(ref value), nint.Size * 8)
        : typeof(T) == typeof(nuint) ? Unsigned(Unsafe.As<T, nuint>(ref value), nint.Size * 8)
        : typeof(T) == typeof(chtype) ? Unsigned(Unsafe.As<T, chtype>(ref value).Bits, 64)
        : typeof(T) == typeof(Rune) ? Signed(Unsafe.As<T, Rune>(ref value).Value, 32)
        : typeof(T) == typeof(Half) ? Floating((double)Unsafe.As<T, Half>(ref value))
        : typeof(T) == typeof(Int128) || typeof(T) == typeof(UInt128) ? Wide(Unsafe.As<T, Int128>(ref value), 128)
        : typeof(T) == typeof(int?) ? OfNullable(Unsafe.As<T, int?>(ref value))
        : typeof(T) == typeof(long?) ? OfNullable(Unsafe.As<T, long?>(ref value))
        : typeof(T) == typeof(double?) ? OfNullable(Unsafe.As<T, double?>(ref value))
        : typeof(T).IsByRefLike ? new(ArgumentKind.Unusable)
        : Unbox(RuntimeHelpers.Box(ref Unsafe.As<T, byte>(ref value), typeof(T).TypeHandle));

    private static PrintArgument OfNullable<T>(T? value)
        where T : struct => value is { } present ? Of(ref present) : Object(null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PrintArgument Signed(long value, int bits) =>
        new(ArgumentKind.Integer, (ulong)value, (ulong)(value >> 63), bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PrintArgument Unsigned(ulong value, int bits) => new(ArgumentKind.Integer, value, 0, bits);

    private static PrintArgument Wide(Int128 value, int bits, ArgumentKind kind = ArgumentKind.Integer) =>
        new(kind, (ulong)value, (ulong)(value >>> 64), bits);

    private static PrintArgument Character(char unit) => new(ArgumentKind.Character, unit, 0, 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PrintArgument Floating(double value) => new(ArgumentKind.Double, BitConverter.DoubleToUInt64Bits(value));

    private static PrintArgument Exact(decimal value) => Wide(Unsafe.BitCast<decimal, Int128>(value), 0, ArgumentKind.Decimal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PrintArgument Object(object? value) => new(ArgumentKind.Object, reference: value);
}

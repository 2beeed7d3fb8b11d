using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Drawing;

/// <summary>Appends values exactly as an interpolated string shows them in the current culture.</summary>
/// <remarks>Plain integers, and the formats D and F, are written here. The base library formats all else.</remarks>
internal static class CultureText
{
    private const int UsualLength = 128;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Append(ref TextBuffer output, scoped ReadOnlySpan<char> text, int alignment)
    {
        var field = new FieldWriter(ref output, text.Length, alignment);
        field.Write(text);
        field.Close();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void AppendInteger<T>(ref TextBuffer output, T value, int alignment, string? format)
        where T : struct, IBinaryInteger<T>
    {
        int least = format is null ? 1 : PrecisionOf(format, 'D');
        bool negative = T.IsNegative(value);
        if (least < 0 || (negative && NumberFormatInfo.CurrentInfo.NegativeSign is not "-"))
        {
            AppendAny(ref output, value, alignment, format);
            return;
        }

        ulong magnitude = negative ? 0 - ulong.CreateTruncating(value) : ulong.CreateTruncating(value);
        int digits = Math.Max(DecimalNumbers.Count(magnitude | 1), least);
        var field = new FieldWriter(ref output, digits + (negative ? 1 : 0), alignment);
        field.WriteIfAny(negative ? '-' : '\0');
        field.WriteDigits(magnitude, digits);
        field.Close();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void AppendFloating<T>(ref TextBuffer output, T value, int alignment, string? format)
        where T : struct, IFloatingPoint<T>
    {
        // The base library rounds as C does, from the exact value.
        int decimals = format is null ? -1 : PrecisionOf(format, 'F');
        bool negative = T.IsNegative(value);
        if (decimals < 0
            || !DecimalScaling.TryScale(double.CreateTruncating(value), decimals, out ulong units)
            || NumberFormatInfo.CurrentInfo is not { NumberDecimalSeparator: [not '\0' and var point] } culture
            || (negative && culture.NegativeSign is not "-"))
        {
            AppendAny(ref output, value, alignment, format);
            return;
        }

        int digits = Math.Max(DecimalNumbers.Count(units), decimals + 1);
        var field = new FieldWriter(ref output, digits + (negative ? 1 : 0) + (decimals > 0 ? 1 : 0), alignment);
        field.WriteIfAny(negative ? '-' : '\0');
        field.WriteFixed(units, digits, decimals, decimals > 0 ? point : '\0');
        field.Close();
    }

    /// <summary>Appends a value of any type.</summary>
    /// <remarks>It is optimised from its first call, because unoptimised code would box a struct to ask for its text.</remarks>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public static void AppendAny<T>(ref TextBuffer output, T value, int alignment, string? format)
    {
        Span<char> room = stackalloc char[UsualLength];
        if (typeof(T).IsValueType && !typeof(T).IsEnum && value is ISpanFormattable
            && ((ISpanFormattable)value).TryFormat(room, out int length, format, provider: null))
        {
            Append(ref output, room[..length], alignment);
            return;
        }

        var handler = new DefaultInterpolatedStringHandler(0, 1, provider: null, room);
        handler.AppendFormatted(value, format);
        Append(ref output, handler.Text, alignment);
        handler.Clear();
    }

    /// <summary>The digit of a format such as F1 or f1; -1 for any other format.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PrecisionOf(string format, char letter) =>
        format is [var first, >= '0' and <= '9' and var digit] && (first & ~('a' - 'A')) == letter ? digit - '0' : -1;
}

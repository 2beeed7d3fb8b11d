using System.Runtime.CompilerServices;
using ManagedCurses.Drawing;

namespace ManagedCurses.XOpen;

/// <summary>The formats of C's printf, giving the text that glibc gives in the C locale.</summary>
internal static class PrintFormat
{
    /// <summary>The most characters that one call makes.</summary>
    public const int MaxLength = 1 << 20;

    /// <summary>False for a null or malformed format, %n, a missing argument, one of the wrong kind, or too much text.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)] // In a caller, the JIT would stop inlining before it reached the cursor.
    public static bool TryAppend(ref TextBuffer output, string? format, ReadOnlySpan<PrintArgument> arguments)
    {
        if (format is null)
        {
            return false;
        }

        var cursor = new FormatCursor(format);
        var order = new ArgumentOrder();
        while (!cursor.AtEnd && output.Length <= MaxLength)
        {
            if (!cursor.Skip('%'))
            {
                // Most often one character lies between two conversions.
                output.Append(cursor.Next());
                if (cursor.Peek != '%' && !cursor.AtEnd)
                {
                    output.Append(cursor.ReadUntil('%'));
                }
            }
            else if (!TryReadField(ref cursor, ref order, arguments, out var field, out int position))
            {
                return false;
            }
            else if (field.Conversion == '%')
            {
                output.Append('%');
            }
            else if (order.Take(position) is var index
                && ((uint)index >= (uint)arguments.Length || !TryConvert(ref output, field, arguments[index])))
            {
                return false;
            }
        }

        return output.Length <= MaxLength;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryConvert(ref TextBuffer output, in PrintField field, in PrintArgument argument) =>
        field.Conversion switch
        {
            's' or 'S' => StringText.TryAppendString(ref output, field, argument),
            'c' or 'C' => StringText.TryAppendCharacter(ref output, field, argument),
            _ when field.Precision > MaxLength => false,
            'd' or 'i' or 'u' => IntegerText.TryAppendDecimal(ref output, field, argument),
            'o' or 'x' or 'X' or 'b' or 'B' => IntegerText.TryAppend(ref output, field, argument),
            'f' or 'F' => FloatingText.TryAppendFixed(ref output, field, argument),
            'e' or 'E' or 'g' or 'G' or 'a' or 'A' => FloatingText.TryAppend(ref output, field, argument),
            'p' => IntegerText.TryAppendPointer(ref output, field, argument),
            _ => false,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryReadField(
        ref FormatCursor cursor,
        ref ArgumentOrder order,
        ReadOnlySpan<PrintArgument> arguments,
        out PrintField field,
        out int position)
    {
        field = default;
        position = 0;

        // A position is rare, and so is first read as a width.
        var start = cursor;
        var flags = cursor.ReadFlags();
        int width = cursor.ReadNumber();
        if (cursor.Peek == '$')
        {
            cursor = start;
            position = cursor.ReadPosition();
            flags = cursor.ReadFlags();
            width = cursor.ReadNumber();
        }

        if ((width == 0 && cursor.Skip('*') && !TryTakeSize(ref cursor, ref order, arguments, out width))
            || width is < -MaxLength or > MaxLength)
        {
            return false;
        }

        int precision = -1;
        if (cursor.Skip('.'))
        {
            if (!cursor.Skip('*'))
            {
                precision = cursor.ReadNumber();
            }
            else if (!TryTakeSize(ref cursor, ref order, arguments, out precision))
            {
                return false;
            }
        }

        field.Flags = flags;
        field.Alignment = (flags & PrintFlags.LeftAligned) != 0 && width > 0 ? -width : width;
        field.Precision = precision;
        field.Bits = cursor.ReadLengthModifier();
        field.Conversion = cursor.Next();
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryTakeSize(
        ref FormatCursor cursor, ref ArgumentOrder order, ReadOnlySpan<PrintArgument> arguments, out int size)
    {
        int? given = SizeAt(arguments, order.Take(cursor.ReadPosition()));
        size = given.GetValueOrDefault();
        return given.HasValue;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int? SizeAt(ReadOnlySpan<PrintArgument> arguments, int index) =>
        (uint)index < (uint)arguments.Length && arguments[index].Bits > 0 ? int.CreateSaturating(arguments[index].Integer) : null;

    /// <summary>Hands out the arguments in order, or by their positions. One format cannot have it both ways.</summary>
    private struct ArgumentOrder
    {
        private const int ByPosition = int.MinValue;

        // The number taken in order. It is negative once one was taken by position.
        private int _taken;

        /// <summary>The index for a position that counts from 1, or for 0 the next one. Negative if the ways are mixed.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Take(int position)
        {
            if (position == 0)
            {
                return _taken++;
            }

            bool mixed = _taken > 0;
            _taken = ByPosition;
            return mixed ? -1 : position - 1;
        }
    }
}

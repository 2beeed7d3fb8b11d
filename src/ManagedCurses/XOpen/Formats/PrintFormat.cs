using System.Text;

namespace ManagedCurses.XOpen;

/// <summary>The formats of C's printf, giving the text that glibc gives in the C locale.</summary>
internal static class PrintFormat
{
    /// <summary>The most characters that one call makes.</summary>
    public const int MaxLength = 1 << 20;

    /// <summary>False for a null or malformed format, %n, a missing argument, one of the wrong kind, or too much text.</summary>
    public static bool TryFormat(string? format, ReadOnlySpan<object?> arguments, out string text)
    {
        text = "";
        if (format is null)
        {
            return false;
        }

        var output = new StringBuilder();
        var cursor = new FormatCursor(format);
        var list = new ArgumentList(arguments);
        while (!cursor.AtEnd)
        {
            output.Append(cursor.ReadUntil('%'));
            if ((cursor.Skip('%') && !TryConvert(ref cursor, ref list, output)) || output.Length > MaxLength)
            {
                return false;
            }
        }

        text = output.ToString();
        return true;
    }

    private static bool TryConvert(ref FormatCursor cursor, ref ArgumentList arguments, StringBuilder output)
    {
        int position = cursor.ReadPosition();
        if (!TryReadField(ref cursor, ref arguments, out var field))
        {
            return false;
        }

        if (field.Conversion == '%')
        {
            output.Append('%');
            return true;
        }

        return arguments.TryTake(position, out object? argument) && field.Conversion switch
        {
            's' or 'S' => TryAppendString(output, field, argument),
            'c' or 'C' => TryAppendCharacter(output, field, argument),
            _ when field.Precision > MaxLength => false,
            'd' or 'i' or 'u' or 'o' or 'x' or 'X' or 'b' or 'B' => TryAppendInteger(output, field, argument),
            'f' or 'F' or 'e' or 'E' or 'g' or 'G' or 'a' or 'A' => FloatingText.TryAppend(output, field, argument),
            'p' => TryAppendPointer(output, field, argument),
            _ => false,
        };
    }

    private static bool TryReadField(ref FormatCursor cursor, ref ArgumentList arguments, out PrintField field)
    {
        field = new PrintField { Precision = -1 };
        while (field.TakeFlag(cursor.Peek))
        {
            cursor.Next();
        }

        if (!TryReadSize(ref cursor, ref arguments, out int width)
            || width is < -MaxLength or > MaxLength
            || (cursor.Skip('.') && !TryReadSize(ref cursor, ref arguments, out field.Precision)))
        {
            return false;
        }

        field.LeftAligned |= width < 0;
        field.Width = Math.Abs(width);
        field.Bits = cursor.ReadLengthModifier();
        field.Conversion = cursor.Next();
        return true;
    }

    private static bool TryReadSize(ref FormatCursor cursor, ref ArgumentList arguments, out int size)
    {
        if (!cursor.Skip('*'))
        {
            size = cursor.ReadNumber();
            return true;
        }

        var given = arguments.TryTake(cursor.ReadPosition(), out object? argument) ? IntegerArgument.From(argument) : null;
        size = int.CreateSaturating(given?.Value ?? 0);
        return given is not null;
    }

    private static bool TryAppendInteger(StringBuilder output, PrintField field, object? argument)
    {
        if (IntegerArgument.From(argument) is not { } integer)
        {
            return false;
        }

        // Without a modifier the argument keeps its own size, so %d does not cut a long.
        int unusedBits = 128 - (field.Bits > 0 ? field.Bits : integer.Bits);
        bool isSigned = field.Conversion is 'd' or 'i';
        var value = isSigned ? integer.Value << unusedBits >> unusedBits : integer.Value << unusedBits >>> unusedBits;
        bool negative = isSigned && value < 0;
        var magnitude = unchecked((UInt128)(negative ? -value : value));

        uint radix = field.Conversion switch { 'b' or 'B' => 2, 'o' => 8, 'x' or 'X' or 'p' => 16, _ => 10 };
        string digits = Digits(magnitude, radix).PadLeft(field.Precision < 0 ? 1 : field.Precision, '0');
        if (field.Alternate && radix == 8 && !digits.StartsWith('0'))
        {
            digits = "0" + digits;
        }

        string sign = isSigned || field.Conversion == 'p' ? field.Sign(negative) : "";
        string marker = !field.Alternate || magnitude == 0 ? "" : radix switch { 16 => "0x", 2 => "0b", _ => "" };
        field.AppendNumber(output, sign + marker, digits, mayPadWithZeros: field.Precision < 0);
        return true;
    }

    /// <summary>The digits of a number; none for zero.</summary>
    private static string Digits(UInt128 value, uint radix)
    {
        Span<char> digits = stackalloc char[128];
        int count = 0;
        for (; value != 0; value /= radix)
        {
            digits[^++count] = "0123456789abcdef"[(int)(value % radix)];
        }

        return new string(digits[^count..]);
    }

    private static bool TryAppendPointer(StringBuilder output, PrintField field, object? argument)
    {
        if (IntegerArgument.From(argument ?? 0)?.Value != 0)
        {
            return TryAppendInteger(output, field with { Alternate = true, Bits = 0 }, argument);
        }

        const string Null = "(nil)";
        field.AppendText(output, Null, Null.Length);
        return true;
    }

    private static bool TryAppendCharacter(StringBuilder output, PrintField field, object? argument)
    {
        // A char may be half of a pair, whose other half the next %c supplies.
        string? text = argument is char unit ? unit.ToString()
            : IntegerArgument.From(argument) is { } code && Rune.TryCreate(int.CreateSaturating(code.Value), out var rune)
                ? rune.ToString()
                : null;
        field.AppendText(output, text, characters: 1);
        return text is not null;
    }

    private static bool TryAppendString(StringBuilder output, PrintField field, object? argument)
    {
        const string Null = "(null)";
        string? text = argument switch
        {
            null => field.Precision >= 0 && field.Precision < Null.Length ? "" : Null,
            string value => value,
            StringBuilder builder => builder.ToString(),
            char[] buffer => new string(buffer, 0, Array.IndexOf(buffer, '\0') is >= 0 and var end ? end : buffer.Length),
            _ => null,
        };
        if (text is null)
        {
            return false;
        }

        // Width and precision count code points, where C counts bytes: no character is cut in two.
        int length = 0, characters = 0;
        for (; length < text.Length && characters != field.Precision; characters++)
        {
            length += char.IsSurrogatePair(text, length) ? 2 : 1;
        }

        field.AppendText(output, text.AsSpan(0, length), characters);
        return true;
    }

    /// <summary>Hands out the arguments in order, or by their positions. One format cannot have it both ways.</summary>
    private ref struct ArgumentList(ReadOnlySpan<object?> arguments)
    {
        private readonly ReadOnlySpan<object?> _arguments = arguments;
        private int _taken;
        private bool _byPosition;

        /// <summary>Takes the argument at a position that counts from 1, or for 0 the next one.</summary>
        public bool TryTake(int position, out object? argument)
        {
            _byPosition |= position > 0;
            int index = position > 0 ? position - 1 : _taken++;
            bool valid = index < _arguments.Length && !(_byPosition && _taken > 0);
            argument = valid ? _arguments[index] : null;
            return valid;
        }
    }
}

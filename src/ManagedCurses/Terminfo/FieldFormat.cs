namespace ManagedCurses.Terminfo;

/// <summary>The printf-like part of a code such as %02x or %:-16s.</summary>
internal sealed class FieldFormat
{
    /// <summary>The most that a number takes without padding: eleven octal digits and a prefix.</summary>
    public const int MaxNumberLength = 12;

    private const int MaxFieldSize = 10_000;

    private bool _leftAligned;
    private bool _alternate;
    private bool _spaceForSign;
    private bool _zeroPadded;
    private int _width;
    private int _precision = -1;

    /// <summary>The most that a field takes, not counting the bytes of a string.</summary>
    public int MaxLength => Math.Max(_width, Math.Max(_precision, 0) + MaxNumberLength);

    /// <summary>Reads what lies between a % and its operator. Null when that is nothing, or nonsense, which is skipped.</summary>
    public static FieldFormat? Read(ReadOnlySpan<byte> source, ref int position)
    {
        FieldFormat? format = null;
        bool minusIsFlag = false, valid = true;
        for (; position < source.Length; position++)
        {
            // As in ncurses, + is the operator even after a colon.
            char next = (char)source[position];
            if (!(next is ':' or '#' or ' ' or '.' or (>= '0' and <= '9') || (next == '-' && minusIsFlag)))
            {
                break;
            }

            minusIsFlag |= next == ':';
            valid &= (format ??= new()).Take(next);
        }

        return valid ? format : null;
    }

    /// <summary>Writes a number in the conversion d, o, x or X. Gives the length, or -1 when it does not fit.</summary>
    public int WriteNumber(Span<byte> destination, int value, char conversion)
    {
        uint radix = conversion switch { 'd' => 10, 'o' => 8, _ => 16 };
        var alphabet = conversion == 'X' ? "0123456789ABCDEF"u8 : "0123456789abcdef"u8;
        Span<byte> digits = stackalloc byte[MaxNumberLength];
        int count = 0;
        for (uint rest = radix == 10 ? (uint)Math.Abs((long)value) : (uint)value; rest != 0;)
        {
            // Dividing by a constant is several times as quick.
            uint higher = radix switch { 16 => rest / 16, 10 => rest / 10, _ => rest / 8 };
            digits[^++count] = alphabet[(int)(rest - (higher * radix))];
            rest = higher;
        }

        var prefix = conversion switch
        {
            'd' when value < 0 => "-"u8,
            'd' when _spaceForSign => " "u8,
            'x' when _alternate && value != 0 => "0x"u8,
            'X' when _alternate && value != 0 => "0X"u8,
            _ => [],
        };
        int zeros = Math.Max((_precision < 0 ? 1 : _precision) - count, conversion == 'o' && _alternate ? 1 : 0);
        if (_zeroPadded && !_leftAligned && _precision < 0)
        {
            zeros = Math.Max(zeros, _width - prefix.Length - count);
        }

        return WriteField(destination, prefix, zeros, digits[^count..]);
    }

    /// <summary>Writes a string. Gives the length, or -1 when it does not fit.</summary>
    public int WriteString(Span<byte> destination, ReadOnlySpan<byte> text) =>
        WriteField(destination, [], 0, _precision >= 0 && _precision < text.Length ? text[.._precision] : text);

    private int WriteField(Span<byte> destination, ReadOnlySpan<byte> prefix, int zeros, ReadOnlySpan<byte> body)
    {
        int length = prefix.Length + zeros + body.Length;
        int fieldLength = Math.Max(length, _width);
        if (fieldLength > destination.Length)
        {
            return -1;
        }

        if (fieldLength == body.Length)
        {
            body.CopyTo(destination);
            return fieldLength;
        }

        destination[..fieldLength].Fill((byte)' ');
        var content = destination[(_leftAligned ? 0 : fieldLength - length)..];
        prefix.CopyTo(content);
        content.Slice(prefix.Length, zeros).Fill((byte)'0');
        body.CopyTo(content[(prefix.Length + zeros)..]);
        return fieldLength;
    }

    /// <summary>Takes in the next character. False for a second point, or a size past the limit.</summary>
    private bool Take(char next)
    {
        switch (next)
        {
            case '.' when _precision >= 0:
                return false;
            case '.':
                _precision = 0;
                return true;
            case '0' when _width == 0 && _precision < 0:
                _zeroPadded = true;
                return true;
            case >= '0' and <= '9':
                ref int size = ref _precision < 0 ? ref _width : ref _precision;
                size = Math.Min((size * 10) + (next - '0'), MaxFieldSize + 1);
                return size <= MaxFieldSize;
            default:
                _leftAligned |= next == '-';
                _alternate |= next == '#';
                _spaceForSign |= next == ' ';
                return true;
        }
    }
}

using System.Text;

namespace ManagedCurses.Drawing.Dumps;

/// <summary>Reads the lines of one dump, also one that an editor has saved again, and not a byte past them.</summary>
/// <remarks>It never reads ahead, because what follows in the stream is the caller's, and the stream may not seek.</remarks>
internal sealed class LineSource(Stream stream)
{
    // A row of 32,767 cells, each with every attribute and five code points, takes under 7 MiB.
    private const int MaxLength = 16 << 20;
    private const int MaxMagicLength = 16;
    private const int End = -1;

    private readonly StringBuilder _line = new();
    private Utf16Order _order;
    private int _number = 1;

    private enum Utf16Order
    {
        None,
        LittleEndian,
        BigEndian,
    }

    /// <summary>Whether the stream ended before the last line's line feed.</summary>
    public bool EndedInLine { get; private set; }

    /// <summary>Reads the first line, and learns the encoding from it.</summary>
    public void ReadSignature()
    {
        int unit = SkipByteOrderMark();

        // The magic bytes are not valid text, so editors turn them into others. The byte-order mark of UTF-8 goes with them.
        for (int length = 0; unit is '\r' or '\n' or '?' or '^' or > 0x7F && length < MaxMagicLength; unit = ReadUnit())
        {
            (_number, length) = unit == '\n' ? (_number + 1, 0) : (_number, length + 1);
        }

        if (unit == End)
        {
            throw Error("the stream holds no more windows");
        }

        foreach (char letter in DumpFormat.Signature)
        {
            unit = unit == letter ? ReadUnit() : throw Error("it does not start as a text dump of ncurses 6 does");
        }

        ReadRestOfLine(unit);
    }

    /// <summary>The next line that is not blank, without the blanks at its end.</summary>
    public DumpLine Read()
    {
        while (!EndedInLine)
        {
            _number++;
            if (ReadRestOfLine(ReadUnit()) is { Length: > 0 } text)
            {
                return new DumpLine(_number, text);
            }
        }

        throw Error("the file is cut short");
    }

    private InvalidDataException Error(string cause) => new DumpLine(_number, "").Error(cause);

    private int SkipByteOrderMark()
    {
        int first = stream.ReadByte();
        if (first is not (0xFF or 0xFE))
        {
            return first;
        }

        _order = first == 0xFF ? Utf16Order.LittleEndian : Utf16Order.BigEndian;
        return stream.ReadByte() == (first ^ 1) ? ReadUnit() : 0;
    }

    private string ReadRestOfLine(int unit)
    {
        _line.Clear();
        for (; unit is not ('\n' or End); unit = ReadUnit())
        {
            if (unit is not ((>= ' ' and <= '~') or '\r' or '\t'))
            {
                throw Error($"it holds the code 0x{unit:X2}, where a dump has only printable ASCII");
            }

            if (_line.Append((char)unit).Length > MaxLength)
            {
                throw Error("the line is longer than 16 MiB");
            }
        }

        EndedInLine = unit == End;
        string text = _line.ToString().TrimEnd();
        return text.AsSpan().ContainsAny('\r', '\t')
            ? throw Error("it holds a tab, or a carriage return without a line feed")
            : text;
    }

    private int ReadUnit()
    {
        int first = stream.ReadByte();
        if (_order == Utf16Order.None || first == End)
        {
            return first;
        }

        int second = stream.ReadByte();
        return second == End ? End : _order == Utf16Order.LittleEndian ? first | (second << 8) : (first << 8) | second;
    }
}

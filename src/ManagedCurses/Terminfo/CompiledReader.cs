using System.Buffers.Binary;
using System.Text;

namespace ManagedCurses.Terminfo;

/// <summary>Reads the compiled format of term(5). It trusts no count and no offset.</summary>
internal ref struct CompiledReader
{
    public const int MaxEntryBytes = 32 * 1024;

    private const int Magic16BitNumbers = 0x11A;
    private const int Magic32BitNumbers = 0x21E;
    private const int OffsetSize = 2;

    private readonly ReadOnlySpan<byte> _entry;
    private readonly string _origin;
    private readonly CapabilityTable _table = new();
    private int _position;
    private int _numberSize;

    private CompiledReader(ReadOnlySpan<byte> entry, string origin)
    {
        _entry = entry;
        _origin = origin;
    }

    /// <summary>Reads an entry. The origin is where it came from, for the message if it is damaged.</summary>
    public static CapabilityTable Read(ReadOnlySpan<byte> entry, string origin)
    {
        if (entry.Length > MaxEntryBytes)
        {
            throw Damaged(origin, "it is larger than the limit of 32 KiB");
        }

        var reader = new CompiledReader(entry, origin);
        reader.ReadStandardPart();
        reader.Align();
        if (reader._position < entry.Length)
        {
            reader.ReadExtendedPart();
        }

        return reader._table;
    }

    public static TerminalException Damaged(string origin, string fault) =>
        new($"The terminfo entry {TerminalName.Quote(origin)} is damaged: {fault}.");

    private static int OffsetAt(ReadOnlySpan<byte> offsets, int index) =>
        BinaryPrimitives.ReadInt16LittleEndian(offsets[(index * OffsetSize)..]);

    private void ReadStandardPart()
    {
        _numberSize = OffsetAt(Take(OffsetSize, "header"), 0) switch
        {
            Magic16BitNumbers => 2,
            Magic32BitNumbers => 4,
            _ => throw Damaged(_origin, "it does not start with the magic number of a compiled entry"),
        };
        int namesSize = TakeCount(), flagCount = TakeCount(), numberCount = TakeCount();
        int stringCount = TakeCount(), textSize = TakeCount();

        _table.Names = Encoding.UTF8.GetString(StringAt(Take(namesSize, "names"), 0));
        var flags = Take(flagCount, "booleans");
        Align();
        var numbers = Take(numberCount * _numberSize, "numbers");
        var offsets = Take(stringCount * OffsetSize, "string offsets");
        var text = Take(textSize, "string table");

        // An entry from a later version may hold more standard capabilities than are known here.
        for (int i = 0; i < Math.Min(flagCount, _table.Flags.Length); i++)
        {
            _table.Flags[i] = flags[i] == 1;
        }

        for (int i = 0; i < Math.Min(numberCount, _table.Numbers.Length); i++)
        {
            _table.Numbers[i] = NumberAt(numbers, i);
        }

        for (int i = 0; i < Math.Min(stringCount, _table.Strings.Length); i++)
        {
            _table.Strings[i] = ValueAt(text, OffsetAt(offsets, i));
        }
    }

    private void ReadExtendedPart()
    {
        int flagCount = TakeCount(), numberCount = TakeCount(), stringCount = TakeCount();
        TakeCount(); // The number of items in the string table, which the other counts imply.
        int textSize = TakeCount();
        int count = flagCount + numberCount + stringCount;

        var flags = Take(flagCount, "extended booleans");
        Align();
        var numbers = Take(numberCount * _numberSize, "extended numbers");
        var offsets = Take(stringCount * OffsetSize, "extended string offsets");
        var nameOffsets = Take(count * OffsetSize, "extended name offsets");
        var text = Take(textSize, "extended string table");

        // The names follow the last value, and their offsets count from there.
        var values = new CapabilityString?[stringCount];
        int namesStart = 0;
        for (int i = 0; i < stringCount; i++)
        {
            if ((values[i] = ValueAt(text, OffsetAt(offsets, i))) is { } value)
            {
                namesStart = Math.Max(namesStart, OffsetAt(offsets, i) + value.Bytes.Length + 1);
            }
        }

        for (int i = 0; i < count; i++)
        {
            string name = Encoding.UTF8.GetString(StringAt(text[namesStart..], OffsetAt(nameOffsets, i)));
            _table.Extended.Add(
                i < flagCount ? new(name, CapabilityKind.Boolean, flags[i] == 1 ? 1 : CapabilityTable.Absent, null)
                : i < flagCount + numberCount ? new(name, CapabilityKind.Number, NumberAt(numbers, i - flagCount), null)
                : new(name, CapabilityKind.String, CapabilityTable.Absent, values[i - flagCount - numberCount]));
        }
    }

    private readonly int NumberAt(ReadOnlySpan<byte> numbers, int index)
    {
        int value = _numberSize == 2 ? OffsetAt(numbers, index) : BinaryPrimitives.ReadInt32LittleEndian(numbers[(index * 4)..]);
        return Math.Max(value, CapabilityTable.Absent);
    }

    // An offset of -1 marks an absent string, and -2 a cancelled one.
    private readonly CapabilityString? ValueAt(ReadOnlySpan<byte> text, int offset) =>
        offset is -1 or -2 ? null : _table.NewString(StringAt(text, offset).ToArray());

    private readonly ReadOnlySpan<byte> StringAt(ReadOnlySpan<byte> text, int offset)
    {
        if ((uint)offset >= (uint)text.Length)
        {
            throw Damaged(_origin, "a string starts outside its table");
        }

        int length = text[offset..].IndexOf((byte)0);
        return length >= 0 ? text.Slice(offset, length) : throw Damaged(_origin, "a string has no end");
    }

    private int TakeCount()
    {
        int count = OffsetAt(Take(OffsetSize, "header"), 0);
        return count >= 0 ? count : throw Damaged(_origin, "its header holds a negative size");
    }

    private ReadOnlySpan<byte> Take(int length, string section)
    {
        if (length > _entry.Length - _position)
        {
            throw Damaged(_origin, $"it ends inside its {section}");
        }

        _position += length;
        return _entry.Slice(_position - length, length);
    }

    private void Align() => _position = Math.Min(_position + (_position & 1), _entry.Length);
}

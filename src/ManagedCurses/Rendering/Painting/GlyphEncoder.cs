using System.Runtime.CompilerServices;
using System.Text;
using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>Writes a cell's character in the terminal's encoding. No control character gets past it.</summary>
internal sealed class GlyphEncoder
{
    private const int FirstHighByte = 0xA0;

    private readonly OutputBuffer _buffer;
    private readonly RenditionWriter _renditions;
    private readonly ClusterTable _clusters;

    // For a single-byte encoding, the characters of the printable high bytes.
    private readonly string? _highCharacters;

    // Outside UTF-8, the terminal's byte for each VT100 key.
    private readonly byte[] _alternateBytes = [];

    public GlyphEncoder(CommandOutput output, RenditionWriter renditions, ClusterTable clusters, Encoding encoding)
    {
        (_buffer, _renditions, _clusters, WritesUtf8) = (output.Buffer, renditions, clusters, IsUnicode(encoding));
        if (WritesUtf8)
        {
            LongGlyphs = new LongGlyphs(output.Description, clusters);
        }
        else
        {
            _highCharacters = encoding.IsSingleByte ? HighCharactersOf(encoding) : null;
            _alternateBytes = AlternateBytesOf(output.Description, hasHighBytes: encoding.IsSingleByte);
        }
    }

    public bool WritesUtf8 { get; }

    /// <summary>What a batch needs for the rest of Unicode, or null outside UTF-8.</summary>
    public LongGlyphs? LongGlyphs { get; }

    public static bool IsUnicode(Encoding encoding) => encoding.CodePage == Encoding.UTF8.CodePage;

    /// <summary>Whether a character is one byte in the terminal's encoding.</summary>
    public bool IsSingleByte(int codePoint) =>
        codePoint < 0x80 || HighByteOf(codePoint) != 0 || _clusters.Multibyte?.LengthOf(codePoint) == 1;

    /// <summary>Writes a narrow character or a left half, in its rendition.</summary>
    public void Write(PackedCell cell)
    {
        if (!WritesUtf8)
        {
            WriteLegacy(cell);
            return;
        }

        if (cell.IsAlternate || cell.Code < FirstHighByte)
        {
            cell = LineSymbols.Shown(cell);
        }

        _renditions.Use(cell);
        if (cell.IsCluster)
        {
            WriteCluster(_clusters.ClusterOf(cell.Code).Text, cell.IsLeftHalf ? 2 : 1);
        }
        else
        {
            _buffer.Advance(new Rune(cell.Code).EncodeToUtf8(_buffer.GetSpan(4)));
        }
    }

    /// <summary>Writes a character a number of times.</summary>
    public void Write(PackedCell cell, int count)
    {
        Write(cell);
        if (count == 1)
        {
            return;
        }

        // The first time may have changed the rendition, so the second one's bytes are those to repeat.
        int start = _buffer.Length;
        Write(cell);
        _buffer.Repeat(start, count - 2);
    }

    /// <summary>Whether the terminal may give a cell's character another width than the screen does.</summary>
    public bool IsDisputed(PackedCell cell) => WritesUtf8 ? IsDisputedInUnicode(cell) : IsDisputedInMultibyte(cell);

    private static string HighCharactersOf(Encoding encoding)
    {
        byte[] highBytes = new byte[256 - FirstHighByte];
        for (int index = 0; index < highBytes.Length; index++)
        {
            highBytes[index] = (byte)(FirstHighByte + index);
        }

        return encoding.GetString(highBytes);
    }

    // In a multibyte encoding, a symbol's high byte would start a character, and swallow what follows.
    private static byte[] AlternateBytesOf(TerminalDescription description, bool hasHighBytes)
    {
        byte[] bytes = new byte[128];
        ReadOnlySpan<byte> pairs = description.Text(StringCapability.AcsChars) is { } text ? text.Bytes : [];
        bool takesCells = description.Number(NumberCapability.MagicCookieGlitch) > 0;
        for (; pairs.Length >= 2 && !takesCells; pairs = pairs[2..])
        {
            bytes[pairs[0] & 0x7F] = hasHighBytes || pairs[1] < 0x80 ? pairs[1] : default;
        }

        return bytes;
    }

    private bool IsDisputedInUnicode(PackedCell cell) =>
        cell.IsCluster ? _clusters.ClusterOf(cell.Code).IsDisputed : Graphemes.IsDisputed(cell.Code);

    // GB18030 has emoji, in its characters of four bytes. And glibc's Big5-HKSCS calls Bopomofo narrow, against Unicode.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool IsDisputedInMultibyte(PackedCell cell)
    {
        int codePoint = _clusters.FirstCodePoint(cell.Code);
        int length = _clusters.Multibyte?.LengthOf(codePoint) ?? 0;
        return (length == MultibyteCharacters.LongestCharacter && IsDisputedInUnicode(cell))
            || (length > 0 && cell.IsLeftHalf && !_clusters.Widens(codePoint));
    }

    // A terminal that measures by code point gets as much of a cluster as fits its columns.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteCluster(ReadOnlySpan<char> text, int columns)
    {
        bool isWhole = _clusters.JoinsGraphemes || Graphemes.IsAccentedLetter(text);
        int length = isWhole ? text.Length : 0;
        while (length < text.Length)
        {
            int next = Graphemes.Next(text[length..], byCluster: false, out int width);
            if ((columns -= width) < 0)
            {
                break;
            }

            length += next;
        }

        _buffer.Advance(Encoding.UTF8.GetBytes(text[..length], _buffer.GetSpan(3 * length)));
        if (!isWhole && columns > 0)
        {
            _buffer.Write((byte)' ');
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteLegacy(PackedCell cell)
    {
        bool isSymbol = cell.IsAlternate && LineSymbols.ToUnicode(cell.Code) != cell.Code;
        cell = LineSymbols.Shown(cell);
        if (isSymbol || _clusters.Multibyte is not { } characters || !TryWriteMultibyte(cell, characters))
        {
            WriteSingleBytes(cell);
        }
    }

    // A character that is wider than its cell, as a border's may be, is left to a stand-in.
    private bool TryWriteMultibyte(PackedCell cell, MultibyteCharacters characters)
    {
        int codePoint = _clusters.FirstCodePoint(cell.Code);
        int spare = (cell.IsLeftHalf ? 2 : 1) - _clusters.WidthInText(codePoint);
        if (spare < 0 || characters.LengthOf(codePoint) == 0)
        {
            return false;
        }

        _renditions.Use(cell);
        Send(codePoint);
        ReadOnlySpan<char> marks = cell.IsCluster ? _clusters.ClusterOf(cell.Code).Text[ClusterText.LengthOf(codePoint)..] : [];
        foreach (Rune mark in marks.EnumerateRunes())
        {
            if (CharacterWidth.Of(mark.Value) == 0 && !characters.IsWide(mark.Value))
            {
                Send(mark.Value);
            }
        }

        _buffer.Write("  "u8[..spare]);
        return true;

        void Send(int code) => _buffer.Advance(characters.Encode(code, _buffer.GetSpan(MultibyteCharacters.LongestCharacter)));
    }

    private void WriteSingleBytes(PackedCell cell)
    {
        int codePoint = _clusters.FirstCodePoint(cell.Code);
        int value = codePoint < 0x80 ? codePoint : HighByteOf(codePoint);
        if (value == 0 && LineSymbols.KeyFor(codePoint) is > 0 and int key)
        {
            bool hasSymbol = _alternateBytes[key] != 0;
            value = hasSymbol ? _alternateBytes[key] : LineSymbols.ToAscii(key);
            cell = hasSymbol ? cell with { Face = cell.Face | PackedCell.AlternateSet } : cell;
        }

        _renditions.Use(cell);
        for (int column = 0; column < (cell.IsLeftHalf ? 2 : 1); column++)
        {
            _buffer.Write((byte)(value != 0 ? value : codePoint == '…' ? '~' : '?'));
        }
    }

    private int HighByteOf(int codePoint) =>
        codePoint < Rune.ReplacementChar.Value && _highCharacters?.IndexOf((char)codePoint) is >= 0 and int index
            ? FirstHighByte + index
            : 0;
}

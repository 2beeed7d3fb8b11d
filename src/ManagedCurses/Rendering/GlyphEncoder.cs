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
    private readonly Pen _pen;
    private readonly ClusterTable _clusters;

    // For a single-byte encoding: the characters of the printable high bytes, and the terminal's byte for each VT100 key.
    private readonly string? _highCharacters;
    private readonly byte[] _alternateBytes = [];

    public GlyphEncoder(CommandOutput output, Pen pen, ClusterTable clusters, Encoding encoding)
    {
        (_buffer, _pen, _clusters) = (output.Buffer, pen, clusters);
        if (!IsUnicode(encoding))
        {
            byte[] highBytes = new byte[256 - FirstHighByte];
            for (int index = 0; index < highBytes.Length; index++)
            {
                highBytes[index] = (byte)(FirstHighByte + index);
            }

            _highCharacters = encoding.GetString(highBytes);
            _alternateBytes = new byte[128];
            ReadOnlySpan<byte> pairs = output.Description.Text(StringCapability.AcsChars) is { } text ? text.Bytes : [];
            bool takesCells = output.Description.Number(NumberCapability.MagicCookieGlitch) > 0;
            for (; pairs.Length >= 2 && !takesCells; pairs = pairs[2..])
            {
                _alternateBytes[pairs[0] & 0x7F] = pairs[1];
            }
        }
    }

    public bool WritesUtf8 => _highCharacters is null;

    public static bool IsUnicode(Encoding encoding) => encoding.CodePage == Encoding.UTF8.CodePage;

    /// <summary>Whether a character is one byte in the terminal's encoding.</summary>
    public bool IsSingleByte(int codePoint) => codePoint < 0x80 || HighByteOf(codePoint) != 0;

    /// <summary>Writes a narrow character or a left half, in its rendition.</summary>
    public void Write(PackedCell cell)
    {
        if (cell.IsAlternate || cell.Code < FirstHighByte)
        {
            cell = LineSymbols.Shown(cell);
        }

        if (_highCharacters is not null)
        {
            WriteSingleBytes(cell);
            return;
        }

        _pen.Use(cell);
        if (cell.IsCluster)
        {
            WriteCluster(_clusters[cell.Code], cell.IsLeftHalf ? 2 : 1);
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
    public bool IsDisputed(PackedCell cell) => _highCharacters is null
        && (cell.IsCluster ? Graphemes.IsDisputed(_clusters[cell.Code]) : Graphemes.IsDisputed(cell.Code));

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

        _pen.Use(cell);
        for (int column = 0; column < (cell.IsLeftHalf ? 2 : 1); column++)
        {
            _buffer.Write(value == 0 ? (byte)'?' : (byte)value);
        }
    }

    private int HighByteOf(int codePoint) =>
        codePoint < Rune.ReplacementChar.Value && _highCharacters?.IndexOf((char)codePoint) is >= 0 and int index
            ? FirstHighByte + index
            : 0;
}

using System.Runtime.InteropServices;
using System.Text;

namespace Pager;

/// <summary>How a file's bytes make text and lines, as told by its first bytes.</summary>
internal sealed class TextFormat
{
    // UTF-32 comes first, because its mark starts with that of UTF-16.
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode,
    ];

    private readonly byte[] _newline;

    public TextFormat(byte[] head, Encoding? chosen)
    {
        Encoding found = chosen ?? Array.Find(Marked, each => head.AsSpan().StartsWith(each.Preamble)) ?? Unmarked(head);
        MarkLength = head.AsSpan().StartsWith(found.Preamble) ? found.Preamble.Length : 0;
        Encoding = Encoding.GetEncoding(found.CodePage, EncoderFallback.ReplacementFallback, new HexFallback());
        string text = Encoding.GetString(head);
        _newline = Encoding.GetBytes(text.TrimEnd('\r').Contains('\r') && !text.Contains('\n') ? "\r" : "\n");
    }

    public Encoding Encoding { get; }

    public int MarkLength { get; }

    /// <summary>The bytes in a code unit.</summary>
    public int Unit => _newline.Length;

    public static Encoding Find(string name)
    {
        try
        {
            return Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new IOException($"'{name}' is not a known encoding. Names are like windows-1252 and shift_jis.", error);
        }
    }

    /// <summary>The offset just past the first or last newline in some whole code units, or 0 if there is none.</summary>
    public int PastNewline(ReadOnlySpan<byte> bytes, bool last) => Unit * (1 + Unit switch
    {
        1 => IndexOfNewline<byte>(bytes, last),
        2 => IndexOfNewline<ushort>(bytes, last),
        _ => IndexOfNewline<uint>(bytes, last),
    });

    /// <summary>How many of the first bytes belong to a Unicode character that began before them.</summary>
    public int LengthOfTail(ReadOnlySpan<byte> bytes) => (Encoding, Unit) switch
    {
        (UTF8Encoding, _) => bytes.IndexOfAnyExceptInRange<byte>(0x80, 0xBF) is >= 0 and <= 3 and var count ? count : 0,
        (_, 2) when bytes.Length >= 2 && bytes[_newline[0] == 0 ? 0 : 1] is >= 0xDC and <= 0xDF => 2,
        _ => 0,
    };

    // In UTF-16 the spaces, digits and newlines of any language put zeros into every other byte. UTF-8 text has none.
    private static Encoding Unmarked(byte[] head)
    {
        int even = head.Where((value, index) => value == 0 && index % 2 == 0).Count();
        int odd = head.AsSpan().Count((byte)0) - even;
        return Math.Max(even, odd) <= Math.Max(head.Length / 16, 1) || Math.Min(even, odd) * 8 > Math.Max(even, odd)
            ? Encoding.UTF8
            : odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private int IndexOfNewline<T>(ReadOnlySpan<byte> bytes, bool last)
        where T : unmanaged, IEquatable<T>
    {
        ReadOnlySpan<T> units = MemoryMarshal.Cast<byte, T>(bytes);
        T newline = MemoryMarshal.Read<T>(_newline);
        return last ? units.LastIndexOf(newline) : units.IndexOf(newline);
    }
}

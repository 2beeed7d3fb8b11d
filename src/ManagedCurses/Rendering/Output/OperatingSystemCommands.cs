using System.Buffers;
using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>The only sequences that carry a program's strings. No string can end its sequence, or start another.</summary>
internal static class OperatingSystemCommands
{
    public static ReadOnlySpan<byte> Introducer => "\e]"u8;

    // Made on first use, since most programs have no links.
    private static SearchValues<char> Unescaped =>
        field ??= SearchValues.Create(Enumerable.Range('!', '~' - ' ').Select(code => (char)code).ToArray());

    private static ReadOnlySpan<byte> Terminator => "\e\\"u8;

    /// <summary>Starts a link, or with null ends one.</summary>
    /// <remarks>Cells with the same id and address are one link to the terminal, however many frames painted them.</remarks>
    public static void WriteLink(OutputBuffer output, string? link)
    {
        output.Write(link is null ? "\e]8;;"u8 : "\e]8;id=c;"u8);

        // Most links need no escape, and are copied at a stroke.
        int plain = link.AsSpan().IndexOfAnyExcept(Unescaped) is >= 0 and int first ? first : link.AsSpan().Length;
        Ascii.FromUtf16(link.AsSpan(0, plain), output.GetSpan(plain), out _);
        output.Advance(plain);

        Span<byte> bytes = stackalloc byte[4];
        foreach (Rune rune in link.AsSpan(plain).EnumerateRunes())
        {
            foreach (byte value in bytes[..rune.EncodeToUtf8(bytes)])
            {
                output.Write(
                    value is > (byte)' ' and <= (byte)'~' ? [value] : [(byte)'%', Digit(value >> 4), Digit(value & 0xF)]);
            }
        }

        output.Write(Terminator);

        static byte Digit(int value) => "0123456789ABCDEF"u8[value];
    }

    /// <summary>Sets the window's title, with a question mark for each control character.</summary>
    public static byte[] Title(string title, Encoding encoding)
    {
        byte[] text = encoding.IsSingleByte || GlyphEncoder.IsUnicode(encoding)
            ? encoding.GetBytes([.. title.Select(character => char.IsControl(character) ? '?' : character)])
            : PrintableBytes.Encode(encoding, title, static _ => 1);
        foreach (ref byte value in encoding.IsSingleByte ? text.AsSpan() : [])
        {
            // Some code pages have letters where a terminal has its C1 controls.
            value = char.IsControl((char)value) ? (byte)'?' : value;
        }

        return [.. "\e]2;"u8, .. text, .. Terminator];
    }

    public static byte[] Copy(string text) =>
        [.. "\e]52;c;"u8, .. Encoding.ASCII.GetBytes(Convert.ToBase64String(Encoding.UTF8.GetBytes(text))), .. Terminator];
}

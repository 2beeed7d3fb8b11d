using System.Text;

namespace ManagedCurses.Cells;

/// <summary>Encodes a program's characters so that none reaches the terminal as a control, or as another character.</summary>
internal static class PrintableBytes
{
    /// <summary>Gives the number of a character's bytes, at most four: 0 for a control, or if the encoding lacks it.</summary>
    public static int Encode(Encoding encoding, int codePoint, Span<byte> bytes)
    {
        if (codePoint < 0xA0 || !Rune.IsValid(codePoint))
        {
            bytes[0] = (byte)codePoint;
            return CharacterWidth.IsPrintableAscii(codePoint) ? 1 : 0;
        }

        // An encoding may give its best fit, which for the arrow ← is Esc in code page 437. So the bytes are read back.
        Span<char> text = stackalloc char[2];
        text = text[..new Rune(codePoint).EncodeToUtf16(text)];
        Span<char> decoded = stackalloc char[MultibyteCharacters.LongestCharacter];
        int length = encoding.GetBytes(text, bytes);
        bool isControl = length == 1 && encoding.IsSingleByte && char.IsControl((char)bytes[0]);
        return !isControl && decoded[..encoding.GetChars(bytes[..length], decoded)].SequenceEqual(text) ? length : 0;
    }

    /// <summary>Encodes a text, with some question marks for each character that cannot be sent.</summary>
    public static byte[] Encode(Encoding encoding, string text, Func<int, int> questionMarksFor)
    {
        List<byte> encoded = [];
        Span<byte> bytes = stackalloc byte[MultibyteCharacters.LongestCharacter];
        foreach (Rune rune in text.EnumerateRunes())
        {
            int length = Encode(encoding, rune.Value, bytes);
            if (length == 0)
            {
                bytes[..(length = questionMarksFor(rune.Value))].Fill((byte)'?');
            }

            encoded.AddRange(bytes[..length]);
        }

        return [.. encoded];
    }
}

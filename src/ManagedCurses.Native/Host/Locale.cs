using System.Buffers;
using System.Text;
using System.Text.Unicode;
using ManagedCurses.Cells;
using ManagedCurses.Terminals;

namespace ManagedCurses.Native.Host;

/// <summary>The host's locale, as setlocale left it: its multibyte text and its widths.</summary>
internal static unsafe class Locale
{
    /// <summary>The most UTF-16 units that one byte gives: U+FFFD for the bytes before it, and its own spelling.</summary>
    public const int MostUnitsPerByte = 5;

    /// <summary>MB_LEN_MAX.</summary>
    public const int LongestCharacter = 16;

    private const int Invalid = -1;
    private const int Incomplete = -2;

    private static byte* _codeset;

    public static bool IsUtf8 { get; private set; }

    /// <summary>Whether it is the C locale, which has only ASCII.</summary>
    public static bool IsPlain => CStrings.Bytes(_codeset).SequenceEqual("ANSI_X3.4-1968"u8);

    public static Encoding Encoding =>
        IsUtf8 ? Encoding.UTF8 : IsPlain ? Encoding.ASCII : LocaleEncoding.Of($"host.{CStrings.Read(_codeset)}");

    /// <summary>Takes up the locale if it has changed.</summary>
    public static void Follow()
    {
        byte* codeset = C.nl_langinfo(C.Codeset);
        if (codeset != _codeset)
        {
            _codeset = codeset;
            IsUtf8 = CStrings.Bytes(codeset).SequenceEqual("UTF-8"u8);
            CharacterWidth.MeasureWith(static codePoint => C.wcwidth(codePoint) is >= 0 and <= 2 and int width ? width : 1);
        }
    }

    /// <summary>Decodes bytes, and gives the text's length. The start of a character at their end stays in the state.</summary>
    public static int Decode(ReadOnlySpan<byte> bytes, Span<char> text, ulong* state)
    {
        (int read, int length) = (0, 0);
        if (*state == 0 && IsUtf8
            && Utf8.ToUtf16(bytes, text, out read, out length, replaceInvalidSequences: false) == OperationStatus.Done)
        {
            return length;
        }

        foreach (byte value in bytes[read..])
        {
            length += DecodeByte(value, text[length..], state);
        }

        return length;
    }

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        ulong state = 0;
        Span<char> text = new char[bytes.Length * MostUnitsPerByte];
        return new string(text[..Decode(bytes, text, &state)]);
    }

    /// <summary>The character that one byte is by itself, or -1.</summary>
    public static int CharacterOf(byte value) => value < 0x80 ? value : IsUtf8 ? -1 : C.btowc(value);

    /// <summary>Encodes a character, as a question mark if the locale lacks it, and gives the number of bytes.</summary>
    public static int Encode(int character, byte* bytes)
    {
        ulong state = 0;
        int length = (int)C.wcrtomb(bytes, character, &state);
        if (length < 0)
        {
            (*bytes, length) = ((byte)'?', 1);
        }

        return length;
    }

    /// <summary>Stores the whole characters that fit in a number of bytes, then a NUL, and gives the bytes before that.</summary>
    public static int Encode(ReadOnlySpan<char> text, byte* target, int limit)
    {
        byte* bytes = stackalloc byte[LongestCharacter];
        (int length, int characterStart) = (0, 0);
        foreach (Rune rune in text.EnumerateRunes())
        {
            characterStart = CharacterWidth.Of(rune.Value) == 0 ? characterStart : length;
            int count = Encode(rune.Value, bytes);
            if (count > limit - length)
            {
                length = characterStart;
                break;
            }

            Buffer.MemoryCopy(bytes, target + length, count, count);
            length += count;
        }

        target[length] = 0;
        return length;
    }

    public static byte[] Encode(string text)
    {
        byte[] bytes = new byte[(text.Length * LongestCharacter) + 1];
        fixed (byte* start = bytes)
        {
            return bytes[..Encode(text, start, bytes.Length - 1)];
        }
    }

    private static int DecodeByte(byte value, Span<char> text, ulong* state)
    {
        int character = value;
        bool continues = *state != 0;
        switch (value < 0x80 && !continues ? 1 : C.mbrtowc(&character, &value, 1, state))
        {
            case Incomplete:
                return 0;
            case Invalid when continues:
                // The character before was cut short, and this byte may start the next.
                *state = 0;
                text[0] = (char)Rune.ReplacementChar.Value;
                return 1 + DecodeByte(value, text[1..], state);
            case Invalid:
                *state = 0;
                string spelled = value >= 0xA0 && !IsUtf8 ? " " : Characters.Spell(value);
                spelled.CopyTo(text);
                return spelled.Length;
            default:
                *state = 0;
                return WideStrings.RuneOf(character).EncodeToUtf16(text);
        }
    }
}

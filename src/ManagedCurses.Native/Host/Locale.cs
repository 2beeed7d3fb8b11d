using System.Buffers;
using System.Text;
using System.Text.Unicode;
using ManagedCurses.Cells;
using ManagedCurses.Input;
using ManagedCurses.Terminals;

namespace ManagedCurses.Native.Host;

/// <summary>The host's locale, as setlocale left it: its multibyte text and its widths.</summary>
internal static unsafe class Locale
{
    /// <summary>The most UTF-16 units that one byte gives: U+FFFD for the bytes before it, and its own spelling.</summary>
    public const int MostUnitsPerByte = 5;

    /// <summary>MB_LEN_MAX.</summary>
    public const int LongestCharacter = 16;

    /// <summary>What mbrtowc gives for bytes that are no character, and for the start of one.</summary>
    public const int Invalid = -1, Incomplete = -2;

    private static byte* _codeset;
    private static ByteLayout _layout;
    private static Dictionary<string, Encoding>? _encodings;

    public static bool IsUtf8 { get; private set; }

    /// <summary>Whether it is a multibyte locale other than UTF-8, such as EUC-JP or GBK.</summary>
    public static bool IsLegacyMultibyte { get; private set; }

    /// <summary>Whether it is the C locale, which has only ASCII.</summary>
    public static bool IsPlain => CStrings.Bytes(_codeset).SequenceEqual("ANSI_X3.4-1968"u8);

    public static Encoding Encoding => IsUtf8 ? Encoding.UTF8 : IsPlain ? Encoding.ASCII : EncodingOf(CStrings.Read(_codeset)!);

    /// <summary>Takes up the locale if it has changed.</summary>
    public static void Follow()
    {
        byte* codeset = C.nl_langinfo(C.Codeset);
        if (codeset != _codeset)
        {
            _codeset = codeset;
            IsUtf8 = CStrings.Bytes(codeset).SequenceEqual("UTF-8"u8);
            Codeset? known = IsUtf8 || IsPlain ? null : Codeset.Named(Codeset.Normalize(CStrings.Read(codeset)!));
            (IsLegacyMultibyte, _layout) = known is { IsMultibyte: true } ? (true, new ByteLayout(known.CodePage)) : default;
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

        if (*state == 0 && !IsUtf8)
        {
            Ascii.ToUtf16(bytes, text, out length);
            read = length;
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

    public static string? Read(byte* text) => text is null ? null : Decode(CStrings.Bytes(text));

    /// <summary>The character that one byte is by itself, or -1.</summary>
    public static int CharacterOf(byte value) => value < 0x80 ? value : IsUtf8 ? -1 : C.btowc(value);

    /// <summary>The wide character for one that was typed. In glibc's Shift_JIS, a backslash is a yen sign.</summary>
    public static int Typed(int character)
    {
        ulong state = 0;
        byte value = (byte)character;
        if (IsLegacyMultibyte && character < 0x80)
        {
            C.mbrtowc(&character, &value, 1, &state);
        }

        return character;
    }

    /// <summary>Encodes a character, as a question mark if the locale lacks it, and gives the number of bytes.</summary>
    public static int Encode(int character, byte* bytes)
    {
        ulong state = 0;
        int length = (int)C.wcrtomb(bytes, character, &state);
        if (length < 0)
        {
            (*bytes, length) = ((byte)'?', 1);
        }
        else if (IsLegacyMultibyte && length == 0)
        {
            // Big5-HKSCS keeps Ê until it sees whether a mark follows. A NUL brings it out.
            length = (int)C.wcrtomb(bytes, 0, &state) - 1;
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

    // The host's converters are never closed, so each codeset is opened once.
    private static Encoding EncodingOf(string codeset) => (_encodings ??= []).TryGetValue(codeset, out Encoding? encoding)
        ? encoding
        : _encodings[codeset] = LocaleEncoding.OfCodeset(codeset, C.wcwidth) ?? Encoding.ASCII;

    private static int DecodeByte(byte value, Span<char> text, ulong* state)
    {
        int character = value;
        bool continues = *state != 0;
        switch (value < 0x80 && !continues ? 1 : C.mbrtowc(&character, &value, 1, state))
        {
            case Incomplete:
                return 0;
            case Invalid when continues:
                // Either this byte ends a character that is not assigned, or that was cut short and this may start the next.
                *state = 0;
                text[0] = (char)Rune.ReplacementChar.Value;
                return IsLegacyMultibyte && _layout.IsTrail(value) ? 1 : 1 + DecodeByte(value, text[1..], state);
            case Invalid:
                *state = 0;
                string spelled = value >= 0xA0 && !IsUtf8 && !IsLegacyMultibyte ? " " : Characters.Spell(value);
                spelled.CopyTo(text);
                return spelled.Length;
            default:
                *state = 0;
                return WideStrings.RuneOf(character).EncodeToUtf16(text);
        }
    }
}

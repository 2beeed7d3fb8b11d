using System.Buffers;
using System.Text;

namespace ManagedCurses.Input;

/// <summary>Reads characters from the front of a terminal's bytes. Bytes that are no character give U+FFFD.</summary>
/// <remarks>ASCII is itself in every encoding, so the key of Shift_JIS's yen sign is a backslash.</remarks>
internal sealed class CharacterDecoder(Encoding encoding)
{
    /// <summary>The most bytes of one character, in any encoding.</summary>
    public const int LongestCharacter = 4;

    private const char Replacement = '\uFFFD';

    private readonly bool _isUtf8 = encoding.CodePage == Encoding.UTF8.CodePage;

    // An encoding's own replacement may be a question mark, which would pass for a key.
    private Encoding Strict => field ??= WithReplacementCharacter(encoding);

    /// <summary>False while the rest of a character may yet come.</summary>
    public bool TryDecode(ReadOnlySpan<byte> input, Silence silence, out Rune character, out int length)
    {
        if (input[0] < 0x80 || _isUtf8)
        {
            var status = Rune.DecodeFromUtf8(input, out character, out length);
            return status != OperationStatus.NeedMoreData || silence >= Silence.Stall;
        }

        return TryDecodeLegacy(input, silence, out character, out length);
    }

    /// <summary>How many bytes the start of a character lacks, or 0 if its first byte does not tell.</summary>
    public int Missing(ReadOnlySpan<byte> start) => _isUtf8 ? byte.LeadingZeroCount((byte)~start[0]) - start.Length : 0;

    /// <summary>Decodes a text. Unless it is final, the start of a character at its end is left, and counted.</summary>
    public string DecodeText(ReadOnlySpan<byte> bytes, bool isFinal, out int left)
    {
        if (!_isUtf8 && !encoding.IsSingleByte)
        {
            return DecodeMultibyteText(bytes, isFinal, out left);
        }

        bool endsInsideCharacter = Rune.DecodeLastFromUtf8(bytes, out _, out int tail) == OperationStatus.NeedMoreData && _isUtf8;
        left = endsInsideCharacter && !isFinal ? tail : 0;
        return encoding.GetString(bytes[..^left]);
    }

    private static Encoding WithReplacementCharacter(Encoding encoding)
    {
        var copy = (Encoding)encoding.Clone();
        copy.DecoderFallback = new DecoderReplacementFallback($"{Replacement}");
        return copy;
    }

    private bool TryDecodeLegacy(ReadOnlySpan<byte> input, Silence silence, out Rune character, out int length)
    {
        Span<char> text = stackalloc char[LongestCharacter];
        var status = DecodeOne(input, text, out length, out int units);
        Rune.DecodeFromUtf16(text[..units], out character, out _);
        return status != OperationStatus.NeedMoreData || silence >= Silence.Stall;
    }

    // Only from the start can it be told whether a byte leads or trails.
    private string DecodeMultibyteText(ReadOnlySpan<byte> bytes, bool isFinal, out int left)
    {
        var text = new StringBuilder(bytes.Length);
        Span<char> character = stackalloc char[LongestCharacter];
        for (int length; !bytes.IsEmpty; bytes = bytes[length..])
        {
            if (DecodeOne(bytes, character, out length, out int units) == OperationStatus.NeedMoreData && !isFinal)
            {
                break;
            }

            text.Append(character[..units]);
        }

        left = bytes.Length;
        return text.ToString();
    }

    // A few characters of Big5-HKSCS and JIS X 0213 are two code points.
    private OperationStatus DecodeOne(ReadOnlySpan<byte> input, Span<char> text, out int length, out int units)
    {
        (text[0], length, units) = ((char)input[0], 1, 1);
        if (input[0] < 0x80)
        {
            return OperationStatus.Done;
        }

        var status = encoding.IsSingleByte ? OperationStatus.Done : new ByteLayout(encoding.CodePage).Measure(input, out length);
        units = status == OperationStatus.Done ? Strict.GetChars(input[..length], text) : 0;
        if (units == 0 || text[..units].Contains(Replacement))
        {
            (text[0], units) = (Replacement, 1);
        }

        return status;
    }
}

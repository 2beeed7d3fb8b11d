using System.Buffers;
using System.Text;

namespace ManagedCurses.Input;

/// <summary>Reads one character from the front of a terminal's bytes.</summary>
internal sealed class CharacterDecoder(Encoding encoding)
{
    /// <summary>False while the rest of a character may yet come. Bytes that are no character give U+FFFD.</summary>
    public bool TryDecode(ReadOnlySpan<byte> input, Silence silence, out Rune character, out int length)
    {
        if (input[0] < 0x80 || !encoding.IsSingleByte)
        {
            var status = Rune.DecodeFromUtf8(input, out character, out length);
            return status != OperationStatus.NeedMoreData || silence >= Silence.Stall;
        }

        // ASCII's own replacement is a question mark, which would pass for a key.
        Span<char> decoded = stackalloc char[1];
        encoding.GetChars(input[..1], decoded);
        character = decoded[0] != '?' && Rune.TryCreate(decoded[0], out var rune) ? rune : Rune.ReplacementChar;
        length = 1;
        return true;
    }
}

using System.Buffers;
using System.Text;

namespace ManagedCurses.Terminfo;

/// <summary>Carries the bytes of a capability in a string, one character each, and tells such strings from text.</summary>
/// <remarks>
/// "é" may be a letter, or the byte 0xE9 of a cursor address, and only its origin tells which. So a string made
/// here is remembered, by identity, if it holds a character that text could hold too.
/// </remarks>
internal static class ByteString
{
    /// <summary>The size of a buffer that nearly every capability fits in.</summary>
    public const int UsualLength = 256;

    private const char FirstAmbiguous = '\u00A0';

    private static readonly WeakStringSet Remembered = new();

    public static string FromBytes(ReadOnlySpan<byte> bytes)
    {
        string text = Encoding.Latin1.GetString(bytes);
        if (bytes.ContainsAnyInRange((byte)FirstAmbiguous, byte.MaxValue))
        {
            Remembered.Add(text);
        }

        return text;
    }

    /// <summary>As <see cref="ToBytes(string)"/>, in a buffer of the caller's if the text is ASCII and fits.</summary>
    public static ReadOnlySpan<byte> ToBytes(string text, Span<byte> buffer) =>
        Ascii.FromUtf16(text, buffer, out int length) == OperationStatus.Done ? buffer[..length] : ToBytes(text);

    /// <summary>The bytes that a string was made from; for any other, UTF-8 with each C1 control as one byte.</summary>
    public static byte[] ToBytes(string text)
    {
        if (Ascii.IsValid(text) || Remembered.Contains(text))
        {
            return Encoding.Latin1.GetBytes(text);
        }

        byte[] bytes = new byte[Encoding.UTF8.GetByteCount(text)];
        int length = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.Value < FirstAmbiguous)
            {
                bytes[length++] = (byte)rune.Value;
            }
            else
            {
                length += rune.EncodeToUtf8(bytes.AsSpan(length));
            }
        }

        return bytes[..length];
    }
}

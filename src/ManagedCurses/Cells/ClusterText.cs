using System.Text;

namespace ManagedCurses.Cells;

/// <summary>Finds and joins the combining marks that share a cell with their base character.</summary>
internal static class ClusterText
{
    public const int MaxCodePoints = 32;

    /// <summary>The most UTF-16 units that a cell's text takes.</summary>
    public const int MaxLength = 2 * MaxCodePoints;

    private const char FirstMark = '\u0300';

    /// <summary>The length of the run of zero-width characters at the start of a text.</summary>
    public static int LengthOfMarks(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && text[length] >= FirstMark)
        {
            Rune.DecodeFromUtf16(text[length..], out Rune rune, out int used);
            if (CharacterWidth.Of(rune.Value) != 0)
            {
                break;
            }

            length += used;
        }

        return length;
    }

    /// <summary>Puts a cell's text and as many of the marks as the limit allows into a buffer.</summary>
    public static Span<char> Join(scoped ReadOnlySpan<char> text, scoped ReadOnlySpan<char> marks, Span<char> buffer)
    {
        text.CopyTo(buffer);
        int length = text.Length;
        int count = 0;
        foreach (Rune _ in text.EnumerateRunes())
        {
            count++;
        }

        foreach (Rune mark in marks.EnumerateRunes())
        {
            if (count++ == MaxCodePoints)
            {
                break;
            }

            length += mark.EncodeToUtf16(buffer[length..]);
        }

        return buffer[..length];
    }
}

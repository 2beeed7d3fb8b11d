using System.Globalization;
using System.Text;

namespace ManagedCurses.Forms;

/// <summary>One column of a field. The default value is a blank that nothing was written to.</summary>
/// <param name="Text">A grapheme cluster; null for a blank; empty where a column adds nothing to the field's text.</param>
/// <param name="Width">The columns that start here: 2 for a wide character, 0 for its second half, and else 1 or 0.</param>
/// <param name="IsWritten">Whether it shows in the style of the field's text. Only for a blank can it be false.</param>
internal readonly record struct Glyph(string? Text, byte Width, bool IsWritten)
{
    /// <summary>The UTF-16 units of a cell's 32 code points.</summary>
    public const int MaxLength = 64;

    private const char EmojiSelector = '\uFE0F';

    /// <summary>A blank that was typed, or lies between words.</summary>
    public static Glyph Space => new(null, 1, IsWritten: true);

    public static Glyph SecondHalf => new("", 0, IsWritten: true);

    /// <summary>The last column of a row, left free because a wide character did not fit into it.</summary>
    public static Glyph Gap => new("", 1, IsWritten: false);

    public bool IsSecondHalf => Text is "" && Width == 0;

    public bool IsBlank => Text is null || (Text is "" && Width == 1);

    /// <summary>The glyph of a cluster. Marks with no character before them sit on a space.</summary>
    /// <remarks>
    /// A field belongs to no screen, so an emoji that only some terminals widen always gets two columns.
    /// </remarks>
    public static Glyph Of(ReadOnlySpan<char> cluster)
    {
        _ = Rune.DecodeFromUtf16(cluster, out Rune first, out _);
        if (IsMark(first))
        {
            return OnSpace(cluster[..Math.Min(cluster.Length, MaxLength)]);
        }

        // setcchar allocates nothing, but takes only one character and its marks.
        if (Curses.setcchar(out Cell cell, cluster, 0, 0) != Curses.OK || !cluster.SequenceEqual(cell.Text))
        {
            cell = new Cell(cluster.ToString());
        }

        return cell.Text == " " ? Space
            : new Glyph(cell.Text, (byte)(cluster[1..] is [EmojiSelector, ..] ? 2 : cell.Width), IsWritten: true);
    }

    /// <summary>How much of a text its first cell takes. It cuts where <see cref="Cell(string, Style)"/> does.</summary>
    public static int LengthOfFirst(ReadOnlySpan<char> text)
    {
        _ = Rune.DecodeFromUtf16(text, out Rune first, out int length);
        if (Rune.IsControl(first))
        {
            return length;
        }

        length = first.IsAscii || IsMark(first) ? length : StringInfo.GetNextTextElementLength(text);
        while (Rune.DecodeFromUtf16(text[length..], out Rune next, out int more) == 0 && IsMark(next))
        {
            length += more;
        }

        return length;
    }

    public static bool IsMark(Rune character) => !Rune.IsControl(character) && new Cell(character).Width == 0;

    private static Glyph OnSpace(ReadOnlySpan<char> marks)
    {
        Span<char> text = stackalloc char[marks.Length + 1];
        text[0] = ' ';
        marks.CopyTo(text[1..]);
        return Of(text);
    }
}

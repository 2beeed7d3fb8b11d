using System.Globalization;
using System.Text;

namespace ManagedCurses.Forms;

/// <summary>TYPE_ALPHA and TYPE_ALNUM: one word of a least length.</summary>
internal sealed class WordRule(int leastLength, bool allowsDigits) : FieldRule
{
    public static WordRule? Read(FieldArguments arguments, bool allowsDigits) =>
        arguments.NextInt() is { } length ? new WordRule(length, allowsDigits) : null;

    public override string? Accept(string text)
    {
        int length = 0;
        foreach (Rune character in text.AsSpan().Trim(' ').EnumerateRunes())
        {
            if (!Allows(character))
            {
                return null;
            }

            length += Glyph.IsMark(character) ? 0 : 1;
        }

        return length >= Math.Max(leastLength, 1) ? text : null;
    }

    // Many scripts cannot be written without their marks.
    public override bool Allows(Rune character) => Rune.IsLetter(character) || (allowsDigits && Rune.IsDigit(character))
        || Rune.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}

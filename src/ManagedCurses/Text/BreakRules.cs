using System.Globalization;
using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Text;

/// <summary>Where a line may break: after spaces, and beside the wide characters of scripts that have no spaces.</summary>
internal static class BreakRules
{
    public const char ZeroWidthSpace = '\u200B';

    private const char IdeographicSpace = '\u3000';
    private const char NoBreakSpace = '\u00A0';
    private const int FirstWide = 0x1100;

    /// <summary>Whether a cluster is a space that a break takes away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBlank(ReadOnlySpan<char> cluster) => cluster is [' ' or '\t' or IdeographicSpace];

    /// <summary>Whether a line may break between two clusters with no space between them, by their first code points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Allow(int before, int after) => (before | after) >= FirstWide && AllowBesideWide(before, after);

    private static bool AllowBesideWide(int before, int after) =>
        (CharacterWidth.Of(before) == 2 || CharacterWidth.Of(after) == 2) && !ClingsToNext(before) && !ClingsToPrevious(after);

    // As in 「 and (.
    private static bool ClingsToNext(int codePoint) => codePoint == NoBreakSpace || CharUnicodeInfo.GetUnicodeCategory(codePoint)
        is UnicodeCategory.OpenPunctuation or UnicodeCategory.InitialQuotePunctuation;

    // As in 」, 。 and ー.
    private static bool ClingsToPrevious(int codePoint) => codePoint == NoBreakSpace
        || CharUnicodeInfo.GetUnicodeCategory(codePoint) is UnicodeCategory.ClosePunctuation
            or UnicodeCategory.FinalQuotePunctuation or UnicodeCategory.OtherPunctuation or UnicodeCategory.ModifierLetter;
}

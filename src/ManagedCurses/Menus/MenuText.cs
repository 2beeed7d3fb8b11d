using System.Globalization;
using System.Text;
using ManagedCurses.Eti;

namespace ManagedCurses.Menus;

/// <summary>Judges and measures the texts of a menu, which may have no screen yet.</summary>
internal static class MenuText
{
    public static bool IsPrintable(Rune character) => Rune.GetUnicodeCategory(character) is not (UnicodeCategory.Control
        or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator or UnicodeCategory.OtherNotAssigned);

    public static bool IsPrintable(ReadOnlySpan<char> text)
    {
        foreach (Rune character in text.EnumerateRunes())
        {
            if (!IsPrintable(character))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The columns that a text takes on a window's screen, or by Unicode if there is none.</summary>
    public static int Width(ReadOnlySpan<char> text, Window? window) =>
        HostWindows.IsLive(window) ? window.Area.Measure(text) : Sum(text, least: 0);

    /// <summary>The columns that ncurses sets aside for a name or a description: it gives each combining mark one too.</summary>
    public static int ClassicWidth(ReadOnlySpan<char> text, Window? window) =>
        Math.Max(Sum(text, least: 1), Width(text, window));

    private static int Sum(ReadOnlySpan<char> text, int least)
    {
        int columns = 0;
        foreach (Rune character in text.EnumerateRunes())
        {
            columns += Math.Max(new Cell(character).Width, least);
        }

        return columns;
    }
}

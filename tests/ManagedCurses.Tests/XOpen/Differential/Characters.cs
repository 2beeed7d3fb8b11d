using System.Globalization;
using ManagedCurses.Cells;

namespace ManagedCurses.Tests.XOpen.Differential;

/// <summary>The kinds of character that ncurses treats in its own way.</summary>
internal static class Characters
{
    public static bool IsWide(char character) => CharacterWidth.Of(character) == 2;

    public static bool IsMark(char character) => char.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark;
}

using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Editing;

/// <summary>Finds the words of a line as shells do. A word is a run of letters and digits.</summary>
internal static class Words
{
    public static int StartBefore(LineText line, int caret) => StartBefore(line, caret, Rune.IsLetterOrDigit);

    /// <summary>The start for Ctrl-W, whose word is all that lies between spaces.</summary>
    public static int SpacedStartBefore(LineText line, int caret) => StartBefore(line, caret, static rune => rune.Value != ' ');

    public static int EndAfter(LineText line, int caret)
    {
        for (bool hasMetWord = false; caret < line.Length; caret = line.Ceiling(caret + 1))
        {
            bool isInWord = Rune.IsLetterOrDigit(BaseAt(line, caret));
            if (hasMetWord && !isInWord)
            {
                break;
            }

            hasMetWord = isInWord;
        }

        return caret;
    }

    private static int StartBefore(LineText line, int caret, Func<Rune, bool> makesWord)
    {
        for (bool hasMetWord = false; caret > 0; caret = line.Floor(caret - 1))
        {
            bool isInWord = makesWord(BaseAt(line, line.Floor(caret - 1)));
            if (hasMetWord && !isInWord)
            {
                break;
            }

            hasMetWord = isInWord;
        }

        return caret;
    }

    private static Rune BaseAt(LineText line, int start) => new(ClusterText.CodePointAt(line.Span, start));
}

using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Drawing;

/// <summary>The fast paths for text, against the path that inserts it, which goes a character at a time.</summary>
public sealed class TextRunTests
{
    private const int Columns = 48;
    private const string Letters = "abcdefghijklmnopqrstuvwxyz0123456";

    private static readonly Style Ink = Colors(Color.Red, attributes: TextAttributes.Bold);

    public static TheoryData<char, string> Backgrounds => new() { { ' ', null }, { '.', null }, { ' ', "https://example.com/" } };

    // The neighbours of the printable range, and units whose low byte, or sign, could pass for a printable one.
    [Theory]
    [MemberData(nameof(Backgrounds))]
    public void TextOfAnyLengthWithAnOddCharacterAnywhereIsStoredAsIfInserted(char fill, string link)
    {
        Window window = Blank(2, Columns);
        window.SetBackground(new Cell(fill, Colors(default, Color.Blue, TextAttributes.Dim) with { Link = link }));
        foreach (char odd in "\u001f !~\u007f\u0080\u0141\u0301\u8061\uff41")
        {
            for (int length = 1; length <= Letters.Length; length++)
            {
                for (int place = 0; place < length; place++)
                {
                    string text = $"{Letters[..place]}{odd}{Letters[(place + 1)..length]}";
                    window.Erase();
                    window.Write(0, 3, text, Ink);
                    window.Move(1, 3);
                    window.Insert(text, Ink);

                    Assert.Equal(CellsOf(window, 1), CellsOf(window, 0));
                }
            }
        }
    }

    [Theory]
    [InlineData(1, "ab", " ab 世世世世")]
    [InlineData(0, "abc", "abc 世世世世")]
    [InlineData(1, "abcdefghi", " abcdefghi世")]
    [InlineData(0, "abcdefghi", "abcdefghi 世")]
    public void TextThatCutsAWideCharacterBlanksTheRestOfIt(int column, string text, string expected)
    {
        Window window = Filled("世世世世世世");

        window.Write(0, column, text);

        AssertRows(window, expected);
    }

    // A background with a link takes every character through the slow path.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnyTextIsCutIntoTheSameCellsAsOnTheSlowPath(bool byCluster)
    {
        string[] pieces =
        [
            "a", " ", "1", "é", "世", "\u0301", "\u0323", "ที่", "क", "्", "ि", "\u0600", "\u1100", "\u1161", "가", "😀",
            "\U0001F3FD", "\u200D", "\u200B", "\u2764", "\uFE0F", "\U0001F1EF", "\U0001D167", "\ud83d", "\u0085",
            Letters, new('\u0302', 29),
        ];
        using var headless = new Headless(byCluster ? TerminalFeatures.GraphemeClusters : 0, rows: 3, Columns);
        (Window quick, Window slow) = (headless.Root, headless.Screen.CreateWindow(3, Columns));
        slow.SetBackground(new Cell(' ', new Style { Link = "https://example.com/" }));
        var random = new Random(1);
        for (int round = 0; round < 5000; round++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(1, 8)));
            int column = random.Next(Columns);
            quick.Write(0, column, text);
            slow.Write(0, column, text);

            Assert.Equal(Layout(slow), Layout(quick));
        }

        static string Layout(Window window) => $"{window.CursorRow} {window.CursorColumn} " + string.Join('|',
            from row in Enumerable.Range(0, window.Rows)
            from column in Enumerable.Range(0, Columns)
            select window.Canvas[row, column].IsRightHalf ? "" : window[row, column].Text);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ASpaceInMarkedTextShowsTheBackgroundWhichTakesItsMarks(bool byCluster)
    {
        using var headless = new Headless(byCluster ? TerminalFeatures.GraphemeClusters : 0, rows: 2, columns: 8);
        headless.Root.SetBackground(new Cell('.'));

        // The second time, the widths and clusters are known.
        headless.Root.Write(0, 0, "e\u0301 世 \u0302x");
        headless.Root.Write(1, 0, "e\u0301 世 \u0302x");

        AssertRows(headless.Root, "e\u0301.世.\u0302x..", "e\u0301.世.\u0302x..");
    }

    private static Cell[] CellsOf(Window window, int row) =>
        [.. Enumerable.Range(0, Columns).Select(column => window[row, column])];
}

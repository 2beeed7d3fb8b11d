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

    private static Cell[] CellsOf(Window window, int row) =>
        [.. Enumerable.Range(0, Columns).Select(column => window[row, column])];
}

using static ManagedCurses.Tests.Editing.TextFieldTests;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Editing;

/// <summary>How a field is drawn and clicked. In a stated line, "|" is the caret.</summary>
public sealed class FieldViewTests
{
    private const string Family = "👨\u200D👩\u200D👧";

    [Theory]
    [InlineData("ab|", "ab    ", 2)]
    [InlineData("abcdef|", "bcdef ", 5)]
    [InlineData("|abcdefgh", "abcdef", 0)]
    [InlineData("abcde|世f", "bcde世", 4)]
    [InlineData("|abcde世", "abcde ", 0)]
    [InlineData("世界世|", "界世  ", 4)]
    [InlineData("\t\n|\e", "^I^J^[", 4)]
    [InlineData("\u0301|a", " \u0301a    ", 1)]
    public void TheFirstRowShowsTheCaretsSurroundings(string line, string shown, int cursor)
    {
        Window window = Filled("........", "........", "........");

        Field(line).Draw(window.Area.Slice(1, 1, 2, 6));

        AssertRows(window, "........", $".{shown}.", "........");
        AssertCursor(window, 1, 1 + cursor);
    }

    [Fact]
    public void TheTextScrollsOnlyAtAnEdgeAndComesBackWhenItShrinks()
    {
        Window window = Blank(1, 4);
        TextField field = Field("abcdefg|");
        string After(Key key)
        {
            field.Handle(new KeyEvent(key));
            field.Draw(window.Area);
            return window.GetText(0).Insert(window.CursorColumn, "|");
        }

        Assert.Equal(
            ["efg| ", "ef|g ", "e|fg ", "|efg ", "|defg", "d|efg", "d|fg ", "cd|g ", "bcd| ", "abc| ", "ab|  "],
            new[]
            {
                Key.End, Key.Left, Key.Left, Key.Left, Key.Left, Key.Right, Key.Delete, Key.Delete, Key.Delete, Key.Backspace,
                Key.Backspace,
            }.Select(After));
    }

    [Theory]
    [InlineData(TerminalFeatures.GraphemeClusters, 3)]
    [InlineData(TerminalFeatures.None, 7)]
    public void AClusterTakesTheColumnsOfTheScreensRuleOrOneMask(TerminalFeatures features, int columns)
    {
        using var headless = new Headless(features, rows: 1, columns: 9);
        TextField field = Field($"{Family}e\u0301|\t");

        field.Draw(headless.Root.Area);
        AssertCursor(headless.Root, 0, columns);

        field.Mask = '＊';
        field.Draw(headless.Root.Area);
        AssertRows(headless.Root, "＊＊＊   ");
        AssertCursor(headless.Root, 0, 4);
    }

    [Fact]
    public void ThePlaceholderIsDimAndUnmaskedAndTheStyleCoversTheRow()
    {
        Window window = Blank(1, 6);
        var field = new TextField { Placeholder = "PIN", Mask = '*' };
        Style style = Colors(Color.White, Color.Blue);

        field.Draw(window.Area, style);
        AssertRows(window, "PIN   ");
        Assert.Equal((Colors(Color.White, Color.Blue, TextAttributes.Dim), style), (window[0, 0].Style, window[0, 5].Style));

        field.Text = "1";
        field.Draw(window.Area, style);
        AssertRows(window, "*     ");
        Assert.Equal(style, window[0, 0].Style);
    }

    [Fact]
    public void WithoutFocusOrRoomTheCursorStays()
    {
        Window window = Blank(2, 4);
        window.Move(1, 3);

        Field("a|").Draw(window.Area, hasFocus: false);
        Field("b|").Draw(window.Area.Slice(0, 0, 1, 0));
        new TextField { Placeholder = "c" }.Draw(default);

        AssertRows(window, "a   ", "    ");
        AssertCursor(window, 1, 3);
    }

    [Theory]
    [InlineData(2, 3, "ab|c世d")]
    [InlineData(2, 4, "abc|世d")]
    [InlineData(2, 5, "abc|世d")]
    [InlineData(2, 6, "abc世|d")]
    [InlineData(2, 7, "abc世d|")]
    [InlineData(2, 2, null)]
    [InlineData(2, 8, null)]
    [InlineData(3, 4, null)]
    public void AClickInTheDrawnRowMovesTheCaret(int row, int column, string? line)
    {
        Window window = OpenScreen(5, 12).CreateWindow(3, 8, top: 1, left: 2);
        TextField field = Field("abc世d|");
        field.Draw(window.Area.Slice(1, 1, 2, 5));
        field.Caret = 0;

        Assert.Equal(line is not null, field.Handle(new MouseEvent(row, column, MouseAction.Press, MouseButton.Left)));
        Assert.Equal(line ?? "|abc世d", Stated(field));
    }

    [Fact]
    public void OnlyALeftPressOnAFieldThatShowsIsUsed()
    {
        Window window = OpenScreen(1, 6).CreateWindow(1, 6);
        var press = new MouseEvent(0, 0, MouseAction.Press, MouseButton.Left);
        TextField field = Field("ab|");
        Assert.False(field.Handle(press));

        field.Draw(window.Area);
        Assert.False(field.Handle(press with { Button = MouseButton.Right }));
        Assert.False(field.Handle(press with { Action = MouseAction.Release }));

        window.Dispose();
        Assert.False(field.Handle(press));
    }

    [Theory]
    [InlineData(TerminalFeatures.GraphemeClusters)]
    [InlineData(TerminalFeatures.None)]
    public void ASteadyFrameAllocatesNothing(TerminalFeatures features)
    {
        using var headless = new Headless(features);
        TextField[] fields =
            [Field($"a long text 世 {Family}\te\u0301|"), new() { Text = "ab", Mask = '*' }, new() { Placeholder = "c" }];
        long Frame()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (TextField field in fields)
            {
                field.Draw(headless.Root.Area, With(TextAttributes.Bold));
                _ = field.Text;
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Frame();

        Assert.Equal(0, Frame());
    }
}

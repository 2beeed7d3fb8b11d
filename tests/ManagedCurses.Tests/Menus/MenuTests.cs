using ManagedCurses.Menus;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Menus;

/// <summary>The object API, on screens that are not the current one of the X/Open API.</summary>
public sealed class MenuTests
{
    private const string Fruit = "apple avocado banana cherry Éclair 日本 e\u0301t 👍ok";

    [Fact]
    public void APostedMenuShowsAsManyRowsAsItsWindowHas()
    {
        Window window = Blank(2, 14);
        var menu = new Menu(new MenuItem("Open", "a file"), new MenuItem("日e\u0301", "b"), new MenuItem("Quit"));

        Assert.True(menu.Post(window));

        AssertRows(window, "-Open a file  ", " 日e\u0301  b       ");
        Assert.Equal(With(TextAttributes.Reverse), window[0, 11].Style);
        Assert.Equal(default, window[0, 12].Style);
    }

    [Theory]
    [InlineData("\e[B\e[B\e[A", "avocado")]
    [InlineData("\e[A\e[C\e[D", "apple")]
    [InlineData("\e[F", "👍ok")]
    [InlineData("\e[F\e[H", "apple")]
    [InlineData("\e[6~", "cherry")]
    [InlineData("\e[6~\e[6~\e[6~", "👍ok")]
    [InlineData("\e[B\e[6~\e[5~", "avocado")]
    [InlineData("\e[B\e[5~", "apple")]
    [InlineData("AV", "avocado")]
    [InlineData("axv", "avocado")]
    [InlineData("av\b\bb", "banana")]
    [InlineData("b\e[Ba", "apple")]
    [InlineData("é", "Éclair")]
    [InlineData("日", "日本")]
    [InlineData("e\u0301", "e\u0301t")]
    [InlineData("👍\bc", "cherry")]
    [InlineData("a\e[200~cher\rb\e[201~", "cherry")]
    [InlineData("\e[200~bananas and more\e[201~", "apple")]
    [InlineData("\e[<0;3;3M", "banana")]
    [InlineData("\e[<0;19;3M", "apple")]
    [InlineData("\e[<65;1;1M\e[<65;1;1M\e[<64;1;1M", "avocado")]
    [InlineData("\e[B\e[<64;1;1M", "apple")]
    public void InputMoves(string input, string current)
    {
        using var headless = new Headless(new ScreenOptions { Mouse = MouseTracking.Buttons }, rows: 3);
        Menu menu = Posted(Fruit, headless.Root);

        List<InputEvent> events = headless.Answer(input);

        Assert.NotEmpty(events);
        Assert.All(events, each => Assert.True(menu.Handle(each)));
        Assert.Equal(current, menu.Current.Name);
        Assert.StartsWith($"-{current}", headless.Root.GetText(headless.Root.CursorRow), StringComparison.Ordinal);
    }

    [Fact]
    public void OtherEventsAreTheProgramsOwn()
    {
        Menu menu = Posted("a b", Blank(4, 9).CreateSubwindow(2, 9, 0, 0));
        InputEvent[] events =
        [
            new KeyEvent(Key.Enter), new KeyEvent(Key.Tab), new KeyEvent(Key.Escape), new KeyEvent(Key.F1),
            new KeyEvent(Key.Character, KeyModifiers.Control, "b"), new KeyEvent(Key.Down, KeyModifiers.Alt),
            new KeyReleaseEvent(Key.Down), new ResizeEvent(9, 9), Click(3, 0), new MouseEvent(3, 0, MouseAction.WheelDown),
            Click(1, 1) with { Button = MouseButton.Right }, Click(1, 1) with { Action = MouseAction.Release },
        ];

        Assert.All(events, each => Assert.False(menu.Handle(each)));
        Assert.Equal("a", menu.Current.Name);
    }

    [Fact]
    public void ADoubleClickIsTheProgramsOnlyOnAnItem()
    {
        Menu menu = Posted("a b", Blank(5, 9).CreateSubwindow(3, 5, 1, 2));

        Assert.True(menu.Handle(Click(3, 3, clicks: 2)));
        Assert.Equal("a", menu.Current.Name);
        Assert.False(menu.Handle(Click(2, 3, clicks: 2)));
        Assert.Equal("b", menu.Current.Name);
    }

    [Fact]
    public void APasteInPiecesIsOneSearch()
    {
        Menu menu = Posted(Fruit, Blank(3, 9));

        menu.Handle(new PasteEvent("a", IsFinal: false));
        menu.Handle(new PasteEvent("v"));
        Assert.Equal("avocado", menu.Current.Name);

        menu.Handle(new PasteEvent("x", IsFinal: false));
        menu.Handle(new PasteEvent("b"));
        Assert.Equal("avocado", menu.Current.Name);
    }

    [Fact]
    public void TheCursorIsOnTheLastCharacterThatWasTyped()
    {
        Window window = Blank(2, 9);
        Menu menu = Posted("a 日本語", window);

        menu.Handle(Typed("日本"));
        AssertCursor(window, 1, 3);

        menu.Handle(new KeyEvent(Key.Down));
        AssertCursor(window, 1, 0);
    }

    [Fact]
    public void SpaceChecksWhatIsEnabledInAMultiSelectMenu()
    {
        Window window = Blank(3, 2);
        var menu = new Menu(new("a"), new("b") { IsEnabled = false }, new("c") { IsChecked = true }) { IsMultiSelect = true };
        menu.Post(window);

        menu.Handle(Typed(" "));
        Assert.Equal(menu.CurrentStyle, window[0, 0].Style);
        menu.Handle(new KeyEvent(Key.Down));
        menu.Handle(Typed(" "));

        Assert.Equal([true, false, true], menu.Items.Select(item => item.IsChecked));
        AssertRows(window, "-a", " b", "-c");
        Assert.Equal((menu.Style, menu.DisabledStyle), (window[0, 1].Style, window[1, 1].Style));
    }

    [Fact]
    public void SpaceSearchesInOtherMenus()
    {
        var menu = new Menu(new("Save"), new("Save as"));
        menu.Post(Blank(2, 9));

        Array.ForEach([Typed("save"), Typed(" ")], key => menu.Handle(key));

        Assert.Equal("Save as", menu.Current.Name);
    }

    [Fact]
    public void StylesTakeUnsetColorsFromTheMenuAndThenFromTheWindow()
    {
        Window window = Blank(2, 2);
        window.SetBackground(new Cell(' ', Colors(Color.White, Color.Blue)));
        Menu menu = Posted("a b", window);

        menu.Style = Colors(Color.Rgb(1, 2, 3));

        Assert.Equal(Colors(Color.Rgb(1, 2, 3), Color.Blue, TextAttributes.Reverse), window[0, 1].Style);
        Assert.Equal(Colors(Color.Rgb(1, 2, 3), Color.Blue), window[1, 1].Style);
    }

    [Fact]
    public void PostingAgainKeepsTheCurrentItemAndTheChecks()
    {
        Window window = OpenScreen(9, 9).CreateWindow(2, 3);
        Menu menu = Posted("a b c d", window);
        (menu.IsMultiSelect, menu.Items[1].IsChecked, menu.Current) = (true, true, menu.Items[3]);

        window.Resize(5, 3);
        Assert.True(menu.Post(window));
        AssertRows(window, " a ", "-b ", " c ", " d ", "   ");

        window.Resize(1, 3);
        Assert.True(menu.Post(window));
        AssertRows(window, " d ");
    }

    [Fact]
    public void AMenuThatDoesNotFitIsNotPosted()
    {
        (Window wide, Window narrow) = (Blank(2, 4), Blank(2, 3));
        Menu menu = Posted("abc d", wide);

        Assert.False(menu.Post(narrow));

        Assert.False(menu.Handle(new KeyEvent(Key.Down)));
        AssertRows(wide, "    ", "    ");
        AssertRows(narrow, "   ", "   ");
    }

    [Fact]
    public void AFormatThatTheProgramHasSetStays()
    {
        Window window = Blank(3, 5);
        Menu menu = Named("a b c d e");
        CursesMenus.set_menu_format(menu, 2, 2);

        Assert.False(menu.Post(Blank(1, 5)));
        Assert.True(menu.Post(window));
        menu.Handle(new KeyEvent(Key.Right));
        menu.Handle(Click(2, 1));

        AssertRows(window, " a -b", " c  d", "     ");
    }

    [Fact]
    public void UnpostingErasesOnlyTheMenu()
    {
        Window window = Filled("1234", "5678");
        Menu menu = Posted("a", window);

        menu.Unpost();
        menu.Unpost();

        AssertRows(window, "  34", "5678");
    }

    [Fact]
    public void AnEmptyMenuShowsNothingAndTakesNoEvent()
    {
        var menu = new Menu();

        Assert.True(menu.Post(Blank(1, 1)));
        Assert.False(menu.Handle(new KeyEvent(Key.Down)));
        Assert.Null(menu.Current);
    }

    [Fact]
    public void ControlCharactersAreShownAsText()
    {
        Window window = Blank(1, 9);

        new Menu(new MenuItem("\e[m", "\n")).Post(window);

        AssertRows(window, "-^[[m ^J ");
    }

    [Fact]
    public void AWindowThatRefreshesItselfGetsOneFrameForAMove()
    {
        static string Output(bool isAutomatic)
        {
            using var headless = new Headless();
            Menu menu = Posted("a b", headless.Root);
            headless.Refresh();
            headless.Root.AutoRefresh = isAutomatic;
            menu.Handle(new KeyEvent(Key.Down));
            return isAutomatic ? headless.TakeOutput() : headless.Refresh();
        }

        Assert.Equal(Output(isAutomatic: false), Output(isAutomatic: true));
    }

    [Fact]
    public void APostedMenuOutlivesItsWindow()
    {
        Window window = OpenScreen(9, 9).CreateWindow(3, 4);
        Menu menu = Posted("abc d e", window);

        window.Resize(1, 2);
        menu.Handle(Typed("e"));
        AssertRows(window, " a");

        window.Dispose();
        Assert.True(menu.Handle(new KeyEvent(Key.Up)));
        Assert.False(menu.Handle(Click(0, 0)));
        menu.Unpost();
        Assert.Equal("d", menu.Current.Name);
    }

    [Fact]
    public void ProgrammingErrorsThrow()
    {
        var item = new MenuItem("x");
        Menu menu = Named("a");
        Window disposed = OpenScreen(2, 2).CreateWindow(1, 1);
        disposed.Dispose();

        Assert.Throws<ArgumentNullException>(() => new MenuItem(null));
        Assert.Throws<ArgumentNullException>(() => new MenuItem("a", null));
        Assert.Throws<ArgumentNullException>(() => new Menu((IEnumerable<MenuItem>)null));
        Assert.Throws<ArgumentException>(() => new Menu(item, null));
        Assert.Throws<ArgumentException>(() => new Menu(item, item));
        Assert.Throws<ArgumentException>(() => new Menu(item, menu.Current));
        Assert.Throws<ArgumentException>(() => menu.Current = item);
        Assert.Throws<ArgumentNullException>(() => menu.Current = null);
        Assert.Throws<ArgumentNullException>(() => menu.Post(null));
        Assert.Throws<ObjectDisposedException>(() => menu.Post(disposed));
        Assert.Throws<ArgumentNullException>(() => menu.Handle(null));
        Assert.Same(item, new Menu(item).Current);
    }

    [Fact]
    public void AHookThatMovesThrowsAndLeavesTheMenuUsable()
    {
        Menu menu = Posted("a b", Blank(2, 2));
        CursesMenus.set_item_term(menu, inner => inner.Handle(new KeyEvent(Key.End)));

        Assert.Throws<InvalidOperationException>(() => menu.Handle(new KeyEvent(Key.Down)));

        CursesMenus.set_item_term(menu, null);
        menu.Handle(new KeyEvent(Key.Down));
        Assert.Equal("b", menu.Current.Name);
    }

    [Fact]
    public void AnEventAllocatesNothing()
    {
        Menu menu = Posted(Fruit, Blank(3, 9));
        menu.IsMultiSelect = true;
        InputEvent[] events =
        [
            new KeyEvent(Key.PageDown), Typed(" "), Typed("日"), new KeyEvent(Key.Backspace), new PasteEvent("e\u0301"),
            Click(0, 1), new MouseEvent(0, 0, MouseAction.WheelDown), new KeyEvent(Key.Home),
        ];
        long Round()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (InputEvent each in events)
            {
                menu.Handle(each);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Round();

        Assert.Equal(0, Round());
    }

    private static Menu Named(string names) => new(names.Split(' ').Select(name => new MenuItem(name)));

    private static Menu Posted(string names, Window window)
    {
        Menu menu = Named(names);
        Assert.True(menu.Post(window));
        return menu;
    }

    private static KeyEvent Typed(string text) => new(Key.Character, Text: text);

    private static MouseEvent Click(int row, int column, int clicks = 1) =>
        new(row, column, MouseAction.Press, MouseButton.Left, Clicks: clicks);
}

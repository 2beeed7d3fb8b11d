using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Drawing;

public sealed class WindowTests
{
    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, -1)]
    [InlineData(32_768, 1)]
    [InlineData(32_767, 32_767)]
    [InlineData(int.MaxValue, int.MaxValue)]
    public void ASizePastTheLimitsIsRefusedWithTheLimits(int rows, int columns)
    {
        var screen = OpenScreen(1, 1);

        Assert.All<Action>(
            [() => screen.CreateWindow(rows, columns), () => screen.CreatePad(rows, columns), () => screen.Root.Resize(rows, columns)],
            create => Assert.Matches("32,767.*64,000,000", Assert.Throws<ArgumentOutOfRangeException>(create).Message));
    }

    [Fact]
    public void DisposingAWindowDisposesItsSubwindowsAndDisposingAScreenAllWindows()
    {
        var screen = OpenScreen(4, 4);
        Window window = screen.CreateWindow(2, 2);
        Window child = window.CreateSubwindow(1, 1, 0, 0);

        window.Dispose();
        Assert.Throws<ObjectDisposedException>(() => child.Write("x"));

        screen.Dispose();
        Assert.Throws<ObjectDisposedException>(screen.Root.Refresh);
        Assert.Throws<ObjectDisposedException>(() => screen.CreateWindow(1, 1));
    }

    [Theory]
    [InlineData(LineStyle.Thin, "┌─┐", "│ │", "└─┘")]
    [InlineData(LineStyle.Rounded, "╭─╮", "│ │", "╰─╯")]
    [InlineData(LineStyle.Thick, "┏━┓", "┃ ┃", "┗━┛")]
    [InlineData(LineStyle.Double, "╔═╗", "║ ║", "╚═╝")]
    public void ABorderGoesInTheOutermostCells(LineStyle lines, string top, string middle, string bottom)
    {
        var window = Blank(3, 3);

        window.DrawBorder(lines, With(TextAttributes.Bold));

        AssertRows(window, top, middle, bottom);
        Assert.Equal((With(TextAttributes.Bold), default), (window[2, 2].Style, window.Style));
    }

    [Fact]
    public void LinesStopAtTheEdgeAndSaySo()
    {
        var window = Blank(3, 4);

        Assert.False(window.DrawHorizontalLine(0, 1, int.MaxValue));
        Assert.True(window.DrawVerticalLine(1, 0, 2, LineStyle.Double));

        AssertRows(window, " ───", "║   ", "║   ");
    }

    [Fact]
    public void OnlyTheScrollingRegionScrolls()
    {
        var window = Filled("top", "one", "two", "end");
        (window.ScrollRegion, window.AutoScroll) = (1..^1, true);

        window.Write(2, 2, "\nx");

        AssertRows(window, "top", "tw ", "x  ", "end");
        Assert.Equal(1..3, window.ScrollRegion);
    }

    [Fact]
    public void ARefreshOfTheParentShowsWhatWasDrawnInASubwindow()
    {
        var screen = OpenScreen(2, 4);
        Window child = screen.Root.CreateSubwindow(1, 2, 1, 1);
        screen.Root.Refresh();

        child.Write("abc");
        screen.Root.Refresh();

        AssertRows(screen, "    ", " ab ");
    }

    [Fact]
    public void AWindowPartlyOffTheScreenIsCut()
    {
        var screen = OpenScreen(2, 4);
        Window window = screen.CreateWindow(2, 6, top: -1, left: -1);
        window.Write(1, 0, "世ab界");

        window.Refresh();

        AssertRows(screen, " ab ", "    ");
    }

    [Fact]
    public void APadShowsThePartInItsViewport()
    {
        var screen = OpenScreen(3, 5);
        Window pad = screen.CreatePad(30_000, 4);
        pad.Write("top");
        pad.Write(29_998, 0, "abcdefgh");
        pad.Refresh();

        pad.SetViewport(padRow: 29_998, padColumn: 1, rows: 9, columns: 2, top: 1, left: 2);
        pad.Refresh();

        AssertRows(screen, "top  ", "  bc ", "  fg ");
    }

    [Theory]
    [InlineData(false, "c d.", "....")]
    [InlineData(true, "c.d.", "....")]
    public void CopyingClipsAndCanLetTheTargetShowThrough(bool skipBlanks, string first, string second)
    {
        var screen = OpenScreen(2, 4);
        screen.Root.SetBackground(new Cell('.'));
        Window source = screen.CreateWindow(2, 4);
        source.Write("xxxxbc d");

        Assert.False(source.CopyTo(screen.Root, -1, -1, skipBlanks));

        AssertRows(screen.Root, first, second);
    }

    [Fact]
    public void AWindowCanBeCopiedOverItself()
    {
        var window = Filled("abcd");

        window.CopyTo(window, 0, 1);

        AssertRows(window, "aabc");
        Assert.Throws<ArgumentException>(() => window.CopyTo(Blank(1, 1)));
    }

    [Fact]
    public void ADuplicateSharesNothing()
    {
        var window = Filled("ab");
        Window copy = window.Duplicate();

        copy.Write("x");

        AssertRows(window, "ab");
        AssertRows(copy, "xb");
    }

    [Fact]
    public void PanelsBringBackWhatTheyUncover()
    {
        var screen = OpenScreen(1, 8);
        screen.Root.SetBackground(new Cell('.'));
        (Panel lower, Panel upper) = (PanelOf('a', 1), PanelOf('b', 3));

        Shows(".aabbb..");
        lower.BringToFront();
        Shows(".aaabb..");
        lower.Window.Reposition(0, 5);
        Shows("...bbaaa");
        lower.Window.Resize(1, 1);
        Shows("...bba..");
        upper.IsVisible = false;
        Shows(".....a..");
        lower.Window.Dispose();
        Shows("........");

        Panel PanelOf(char fill, int left)
        {
            Window window = screen.CreateWindow(1, 3, 0, left);
            window.SetBackground(new Cell(fill));
            return new Panel(window);
        }

        void Shows(string row)
        {
            screen.RefreshPanels();
            AssertRows(screen, row);
        }
    }

    [Fact]
    public void OnlyTheRootFollowsTheTerminalsSize()
    {
        var terminal = new MemoryTerminal(2, 4);
        using var screen = Screen.Open(terminal);
        (Window root, Window other) = (screen.Root, screen.CreateWindow(2, 4));
        root.SetBackground(new Cell('.'));
        root.Write("ab");

        terminal.Resize(1, 6);
        Assert.Equal(4, root.Columns);
        Assert.Equal(new ResizeEvent(1, 6), screen.ReadEvent());

        Assert.Equal((1, 6, 2, 4), (root.Rows, root.Columns, other.Rows, other.Columns));
        root.Refresh();
        AssertRows(screen, "ab....");
    }
}

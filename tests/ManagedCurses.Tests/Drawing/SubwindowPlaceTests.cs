using CsCheck;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Drawing;

public sealed class SubwindowPlaceTests
{
    [Fact]
    public void DescendantsMoveWithTheirWindow()
    {
        using Screen screen = OpenScreen(3, 8);
        screen.Root.Refresh();
        Window window = screen.CreateWindow(2, 4), inner = window.CreateSubwindow(1, 3, 1, 1).CreateSubwindow(1, 2, 0, 1);

        window.Reposition(1, 4);
        inner.Write("ab");
        inner.Refresh();

        AssertRows(screen, "        ", "        ", "      ab");
    }

    [Theory]
    [InlineData(1, 3, "      ", "   ab ")]
    [InlineData(9, 9, "      ", "    ab")]
    [InlineData(-5, 1, " ab   ", "      ")]
    public void ASubwindowThatIsMovedViewsItsParentThere(int top, int left, string first, string second)
    {
        using Screen screen = OpenScreen(2, 6);
        Window subwindow = screen.Root.CreateSubwindow(1, 2, 0, 0);

        subwindow.Reposition(top, left);
        subwindow.Write("ab");
        subwindow.Refresh();
        screen.Root.Refresh();

        AssertRows(screen, first, second);
    }

    [Fact]
    public void ThePlaceIsNewAsSoonAsAResizeIsRead()
    {
        using var headless = new Headless(rows: 10);
        Window status = headless.Root.CreateSubwindow(1, 20, 9, 0);

        headless.Terminal.Resize(5, 10);
        headless.Screen.ReadEvent();

        Assert.Equal(4, status.Top);
    }

    [Fact]
    public void MovingAFamilyAllocatesNothing()
    {
        Window window = OpenScreen(9, 9).CreateWindow(3, 3);
        window.CreateSubwindow(1, 1, 1, 1);
        window.Reposition(1, 1);
        long before = GC.GetAllocatedBytesForCurrentThread();

        window.Reposition(2, 2);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void ASubwindowReportsThePlaceOfItsCellsAfterAnyMovesAndResizes() =>
        Gen.Select(Gen.Int[0, 3], Gen.Int[0, 2], Gen.Int[1, 9], Gen.Int[1, 9]).Array[12].Check(
            steps =>
            {
                var terminal = new MemoryTerminal(8, 8);
                using var screen = Screen.Open(terminal);
                Window outer = steps[0].Item1 < 2 ? screen.Root : screen.CreateWindow(8, 8);
                Window middle = outer.CreateSubwindow(4, 4, 3, 3), inner = middle.CreateSubwindow(2, 2, 2, 2);
                foreach ((int index, (int step, int which, int first, int second)) in steps.Index())
                {
                    Action act = step switch
                    {
                        0 => () => terminal.Resize(first, second),
                        1 => () => outer.Resize(first, second),
                        _ => () => new[] { outer, middle, inner }[which].Reposition(first - 2, second - 2),
                    };
                    act();

                    inner.Write(0, 0, new Cell((char)('a' + index)));
                    Assert.Equal(inner[0, 0], middle[inner.Top - middle.Top, inner.Left - middle.Left]);
                    Assert.Equal(inner[0, 0], outer[inner.Top - outer.Top, inner.Left - outer.Left]);
                }
            },
            count: 1000);
}

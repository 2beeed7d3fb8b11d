namespace ManagedCurses.Tests.Screens.Inline;

/// <summary>A prompt under long rows in tmux, which wraps those rows when it narrows.</summary>
public sealed class InlineResizeTests : IDisposable
{
    private readonly ScrollbackTmux _tmux = new();
    private readonly InlineRig _rig;

    public InlineResizeTests()
    {
        _tmux.Reset(rows: 12, columns: 30);
        _rig = new InlineRig(_tmux, new MemoryTerminal(12, 30, "tmux-256color"), new ScreenOptions { InlineRows = 3 });
        _rig.Screen.WriteAbove(string.Join('\n', Lines));
        _rig.Screen.Root.Write(0, 0, new string('A', 30) + new string('B', 30) + ">");
        _rig.Read();
        _rig.Refresh();
        _rig.Read();
    }

    private static IEnumerable<string> Lines => Enumerable.Range(0, 20).Select(index => $"line {index}");

    public void Dispose()
    {
        _rig.Dispose();
        _tmux.Dispose();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void NarrowingLeavesNoCopyEvenIfTheProgramHasStoppedReading(bool reads)
    {
        _tmux.Resize(12, 10);
        Tell(10);
        if (reads)
        {
            _rig.Read();
        }

        _rig.Wait(reads ? 20 : 500);
        AssertFrameIsUnderTheLines(columns: 10);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ANarrowSizeThatIsAlreadyPastErasesNoLine(bool reads)
    {
        _tmux.Resize(12, 10);
        _tmux.Resize(12, 30);
        Tell(10);
        Tell(30);
        if (reads)
        {
            _rig.Read();
        }

        _rig.Wait(reads ? 20 : 500);
        AssertFrameIsUnderTheLines(columns: 30);
    }

    [Fact]
    public void EndingBeforeTheAnswerErasesNoLine()
    {
        _tmux.Resize(12, 10);
        _tmux.Resize(12, 30);
        Tell(10);
        _rig.Screen.Dispose();
        _rig.Show();

        Assert.Equal(Lines, _tmux.Look().Text.Take(20));
    }

    [Fact]
    public void AFrameThatMovedThroughWrappedRowsErasesNoLineWhenTheyAreWholeAgain()
    {
        _rig.Screen.Root.Move(0, 0);
        _rig.Refresh();
        _tmux.Resize(12, 10);
        _rig.Screen.Root.Move(2, 0);
        _rig.Refresh();
        _tmux.Resize(12, 30);
        _rig.Terminal.Resize(12, 10);
        Tell(30);

        Assert.Equal(Lines, _tmux.Look().Text.Take(20));
    }

    [Fact]
    public void ADraggedEdgeLeavesNoStaircase()
    {
        for (int columns = 29; columns >= 10; columns--)
        {
            // After the first step, the screen is always one behind.
            _tmux.Resize(12, columns);
            Tell(Math.Min(columns + 1, 29));
            _rig.Read();
            _rig.Wait(20);
        }

        Tell(10);
        _rig.Wait(500);
        AssertFrameIsUnderTheLines(columns: 10);
        Assert.Equal(1, _tmux.Look().CursorColumn);
    }

    private void Tell(int columns)
    {
        _rig.Terminal.Resize(12, columns);
        _rig.Wait(20);
    }

    private void AssertFrameIsUnderTheLines(int columns) =>
        Assert.Equal([.. Lines, new('A', columns), new('B', columns), ">"], _tmux.Look().Text);
}

using System.IO.Pipelines;
using System.Text;
using ManagedCurses.Tests.Rendering;
using static ManagedCurses.TerminalFeatures;

namespace ManagedCurses.Tests.Screens;

/// <summary>When a screen uses mode 69, and how it leaves it.</summary>
public sealed class MarginModeTests
{
    [Theory]
    [InlineData("", None, false, false)]
    [InlineData("\e[?69;0$y", None, false, false)]
    [InlineData("\e[?69;4$y", None, false, false)]
    [InlineData("\e[?69;2$y", LeftRightMargins, false, false)]
    [InlineData("\e[?69;2$y", None, true, true)]
    [InlineData("\e[?69;1$y", None, true, false)]
    [InlineData("\e[?69;3$y", None, true, false)]
    public void MarginsAreUsedOnceConfirmedAndTheModeIsLeftAsItWas(
        string reply, TerminalFeatures disabled, bool areUsed, bool turnsModeOff)
    {
        using var headless = new Headless(new ScreenOptions { DisabledFeatures = disabled }, rows: 20, columns: 80);
        TextPane[] panes = PaneScrollTests.SideBySide(headless.Screen, 2, PaneKind.Window);
        Assert.DoesNotContain("\e[?69h", Scroll() + Scroll(), StringComparison.Ordinal);

        headless.Answer(reply + "\e[?1c\e[?1c");
        string output = Scroll();

        Assert.Equal(areUsed, headless.Screen.Features.HasFlag(LeftRightMargins));
        Assert.Equal(areUsed, output.Contains("\e[?69h", StringComparison.Ordinal));
        Assert.Equal(turnsModeOff, output.Contains("\e[?69l", StringComparison.Ordinal));

        string Scroll()
        {
            PaneScrollTests.Stage(panes, index => index);
            headless.Screen.SendFrame();
            return headless.TakeOutput();
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task WhatFollowsAFrameThatWasBrokenOffResetsTheMargins(bool endsScreen)
    {
        var pipe = new Pipe(new PipeOptions(pauseWriterThreshold: 2048, resumeWriterThreshold: 1024));
        var terminal = new StreamTerminal(Stream.Null, pipe.Writer.AsStream(), 40, 80, "xterm");
        await using var screen = Screen.Open(terminal, new ScreenOptions { EnabledFeatures = LeftRightMargins });
        screen.Root.Write(string.Concat(Enumerable.Repeat("ab", 1500)));
        using var cancellation = new CancellationTokenSource();
        Task frame = screen.Root.RefreshAsync(cancellation.Token).AsTask();
        await cancellation.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => frame);
        Take();

        screen.Root.Erase();
        await (endsScreen ? screen.DisposeAsync() : screen.Root.RefreshAsync(TestContext.Current.CancellationToken));

        Assert.Matches(@"\e\[\?69h\e\[s\e\[\?69l.*\e\[(1;40)?r", Take());

        string Take()
        {
            Assert.True(pipe.Reader.TryRead(out ReadResult result));
            string text = Encoding.Latin1.GetString(result.Buffer);
            pipe.Reader.AdvanceTo(result.Buffer.End);
            return text;
        }
    }
}

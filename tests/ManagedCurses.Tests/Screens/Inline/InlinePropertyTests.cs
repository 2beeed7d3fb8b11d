namespace ManagedCurses.Tests.Screens.Inline;

/// <summary>The history holds what was there before, then every line once and in order, and under it is the frame.</summary>
public sealed class InlinePropertyTests
{
    [Theory]
    [InlineData("xterm-256color", false)]
    [InlineData("xterm-256color", true)]
    [InlineData("linux", true)]
    public void InLibvterm(string name, bool resizes) => Run(new ScrollbackVterm(), name, resizes);

    [Theory]
    [InlineData("tmux-256color", false)]
    [InlineData("tmux-256color", true)]
    [InlineData("xterm-256color", true)]
    [InlineData("screen-256color", true)]
    public void InTmux(string name, bool resizes) => Run(new ScrollbackTmux(), name, resizes);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void InXtermJs(bool resizes) => Run(new ScrollbackXtermJs(), "xterm-256color", resizes);

    private static void Run(IScrollbackTerminal emulator, string name, bool resizes)
    {
        using (emulator)
        {
            for (int seed = 0; seed < Effort.InlineSessions; seed++)
            {
                using var session = new RandomSession(emulator, name, seed);
                if (Record.Exception(() => session.Run(resizes)) is { } failure)
                {
                    throw new InvalidOperationException($"Seed {seed} fails.\n{session.Log}\n{emulator.Look()}", failure);
                }
            }
        }
    }
}

namespace ManagedCurses.Tests.Terminals;

[Collection(nameof(ProcessState))]
public sealed class ConsoleOpeningTests
{
    private const string Pipe = @"\msys-1888ae32e00d56aa-2148-pipe-0x1";
    private const string PtyInput = @"\msys-1888ae32e00d56aa-pty0-from-master";
    private const string PtyOutput = @"\msys-1888ae32e00d56aa-pty0-to-master";

    [Theory]
    [InlineData(PtyInput, PtyOutput, PtyOutput)]
    [InlineData(Pipe, PtyOutput, Pipe)]
    [InlineData(Pipe, Pipe, PtyOutput)]
    [InlineData(PtyInput, Pipe, Pipe)]
    [InlineData(Pipe, @"\cygwin-e022582115c10879-pty12-to-master-nat", Pipe)]
    public void MinttyWithoutAConsoleIsRefusedClearly(string input, string output, string error)
    {
        var console = new ScriptedConsole { Pipes = [input, output, error] };

        AssertRefused(console, "winpty", () => console.OpenScreen());
    }

    [Fact]
    public void InitscrRefusesMinttyWithoutAConsoleToo()
    {
        var console = new ScriptedConsole { Pipes = [PtyInput, PtyOutput, PtyOutput] };

        AssertRefused(console, "winpty", () => console.Initscr());
    }

    [Fact]
    public void AConsoleThatIsMissingWindowlessOrOldIsRefusedClearly()
    {
        var missing = new ScriptedConsole { IsAttached = false };
        var windowless = new ScriptedConsole { Pipes = [Pipe, Pipe, Pipe], HasWindow = false };
        var old = new ScriptedConsole { IsLegacy = true };

        AssertRefused(missing, "no console", () => missing.OpenScreen());
        AssertRefused(windowless, "without a window", () => windowless.OpenScreen());
        AssertRefused(old, "legacy console", () => old.OpenScreen());
    }

    [Theory]
    [InlineData(Pipe, null, null, false)]
    [InlineData(null, Pipe, PtyOutput, true)]
    [InlineData(Pipe, Pipe, Pipe, true)]
    [InlineData("", @"\my-own-pty0-to-master", @"\msys-pty", true)]
    public void AConsoleIsUsedDespiteRedirection(string? input, string? output, string? error, bool hasWindow)
    {
        var console = new ScriptedConsole { Pipes = [input, output, error], HasWindow = hasWindow };
        using var screen = console.OpenScreen();

        console.Type("a");

        Assert.Equal(new KeyEvent(Key.Character, Text: "a"), screen.ReadEvent(TimeSpan.Zero));
    }

    private static void AssertRefused(ScriptedConsole console, string cause, Func<IDisposable> open)
    {
        Assert.Contains(cause, Assert.Throws<TerminalException>(() => open().Dispose()).Message);
        Assert.Equal(
            (ScriptedConsole.NewInputMode, ScriptedConsole.NewOutputMode, "", 0),
            (console.InputMode, console.OutputMode, console.Terminal.Received, console.OpenHandles));
    }
}

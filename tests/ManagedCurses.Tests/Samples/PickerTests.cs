namespace ManagedCurses.Tests.Samples;

public sealed class PickerTests : IDisposable
{
    private static readonly string Picker = $"dotnet '{Repository.AssemblyOf("samples/Picker", "Picker")}'";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void TheChoiceAmongAMillionLinesIsAllThatStays()
    {
        using var tmux = new Tmux($"echo before; seq 1000000 | {Picker}", rows: 12, columns: 40);
        tmux.WaitFor("1000000/1000000 >");

        tmux.Press("99990");
        tmux.WaitFor("55/1000000 > 99990");
        Assert.StartsWith("before\n55/1000000 > 99990\n▌ 99990\n  199990\n", tmux.Text);
        tmux.Press("Down", "Down", "Enter");

        tmux.WaitFor("exit 0");
        Assert.Equal("before\n299990\nexit 0", tmux.Text.TrimEnd());
    }

    [Fact]
    public void ALineIsPrintedAsItCameThoughTheInputHasNotEnded()
    {
        (string input, string output) = (_folder.PathTo("input"), _folder.PathTo("output"));
        File.WriteAllBytes(input, [.. "世界\r\n\e[2Jcaf"u8, 0xE9, .. "\n"u8]);
        using var tmux = new Tmux($"(cat '{input}'; until [ -s '{output}' ]; do sleep 0.1; done) | {Picker} > '{output}'");
        tmux.WaitFor("2/2… >\n▌ 世界\n  ^[[2Jcaf\uFFFD");

        tmux.Press("cf", "Enter");

        tmux.WaitFor("exit 0");
        Assert.Equal([.. "\e[2Jcaf"u8, 0xE9, (byte)'\n'], File.ReadAllBytes(output));
    }

    [Fact]
    public void EscapeAndATerminalThatIsDumbChooseNothing()
    {
        using var tmux = new Tmux($"echo a | {Picker}; echo \"first $?\"; echo a | TERM=dumb {Picker}");
        tmux.WaitFor("1/1 >");

        tmux.Press("Escape");

        tmux.WaitFor("exit 1");
        Assert.Equal("first 1\nPicker: there is no terminal to choose on.\nexit 1", tmux.Text.TrimEnd());
    }
}

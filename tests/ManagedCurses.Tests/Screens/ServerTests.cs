using System.Globalization;

namespace ManagedCurses.Tests.Screens;

public sealed class ServerTests
{
    [Fact]
    public void ManyScreensNeedNoThreadsAndLittleMemoryAndIgnoreAStalledOne()
    {
        var figures = Tools.Run("dotnet", Repository.AssemblyOf("bench/ManyScreens", "ManyScreens"), "200", "3")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(": "))
            .ToDictionary(line => line[0], line => int.Parse(line[1], CultureInfo.InvariantCulture));

        Assert.Equal((600, 0, 1), (figures["frames"], figures["wrong frames"], figures["clients stalled throughout"]));
        Assert.InRange(figures["managed bytes a screen"], 24 * 80, 300_000);
        Assert.True(figures["threads at most"] - figures["threads before"] < 20 + Environment.ProcessorCount);
    }

    [Fact]
    public void TheTelnetSampleServesARealClient()
    {
        Tools.RequireProgram("telnet");
        using var server = new PtyProcess(["dotnet", Repository.AssemblyOf("samples/TelnetServer", "TelnetServer"), "0"]);
        server.WaitFor("Listening on 127.0.0.1:");
        using var shell = new Tmux($"telnet 127.0.0.1 {server.WaitFor("\r")}");

        shell.WaitFor("│ Visitor 1, your screen is 24x80.");
        foreach ((string key, string name) in new[] { ("Up", "Up"), ("é", "Character é"), ("Enter", "Enter") })
        {
            shell.Press(key);
            shell.WaitFor($"│ You pressed {name} ");
        }

        shell.Resize(10, 255);
        shell.WaitFor("your screen is 10x255.");
        shell.WaitUntil(() => shell.Text.TrimEnd().Split('\n')[^1] == $"└{new string('─', 253)}┘");
        shell.Press("q");
        shell.WaitFor("Connection closed");
        Assert.Equal("0100", shell.Switches);
    }
}

using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Native;

/// <summary>How long a size that the program gave with resize_term stays. The right values are those of ncurses.</summary>
public sealed class GivenSizeTests
{
    // A number resizes the tty to that many rows, Z suspends and resumes, and any other step is a key.
    [Theory]
    [InlineData(true, "20 r Z 15 r x", "r:20x60 r:15x45 x:15x45")]
    [InlineData(true, "20 x Z 15 s x", "x:24x80 KEY_RESIZE:20x60 s:10x30 x:10x30")]
    [InlineData(true, "s 20 x", "s:10x30 x:10x30")]
    [InlineData(true, "s Z x", "s:10x30 KEY_RESIZE:24x80 x:24x80")]
    [InlineData(false, "s e x", "s:10x30 e:24x80 KEY_RESIZE:24x80 x:24x80")]
    [InlineData(false, "s 20 x", "s:10x30 KEY_RESIZE:20x60 x:20x60")]
    public void ItStaysUntilTheLibraryAsksTheTtyAgain(bool ownsSignal, string steps, string expected)
    {
        using var library = new CLibrary();
        string[] command = [NativeProgram.Build("sizes"), .. ownsSignal ? ["own"] : (string[])[]];

        Assert.Equal(expected, Run(command, steps, ownsSignal));
        Assert.Equal(expected, Run([.. library.Launcher, .. command], steps, ownsSignal));
        library.AssertLoaded();
    }

    private static string Run(string[] command, string steps, bool ownsSignal)
    {
        using var shell = new Watched(PtyProcess.InShell(command));
        shell.WaitToShow("keys");
        foreach (string step in steps.Split(' '))
        {
            if (int.TryParse(step, out int rows))
            {
                // ncurses misses a resize that comes between its refresh and its read.
                shell.Process.WaitUntil(() => ForegroundSleeps(shell.Process.Id));
                shell.Process.Resize(rows, 3 * rows);
                shell.WaitToShow(ownsSignal ? "keys" : $"KEY_RESIZE:{rows}x");
            }
            else if (step == "Z")
            {
                // ncurses ignores Ctrl-Z during a refresh, so the program must be past its last one.
                shell.Process.Send("w");
                shell.Process.WaitFor("waiting");
                shell.Process.Send("\x1a");
                shell.WaitToShow("prompt>");
                shell.Process.Send("fg\n");
                shell.WaitToShow("keys");
            }
            else
            {
                int count = Lines(shell).Count(line => line[0] == step[0]);
                shell.Process.Send(step);
                shell.Process.WaitUntil(() => Lines(shell).Count(line => line[0] == step[0]) > count, what: step);
            }
        }

        return string.Join(' ', Lines(shell));
    }

    private static bool ForegroundSleeps(int shell)
    {
        // After the name come the state, the parent, the group, the session, the tty, and its foreground group.
        return Status(Status($"{shell}")[5])[0] == "S";

        static string[] Status(string process) => File.ReadAllText($"/proc/{process}/stat").Split(") ")[^1].Split(' ');
    }

    private static string[] Lines(Watched shell) => [.. Regex.Matches(shell.Text, @"\w+:\d+x\d\d").Select(line => line.Value)];
}

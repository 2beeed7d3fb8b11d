using System.Diagnostics;

namespace ManagedCurses.Tests.Screens;

/// <summary>A shell in a tmux server of its own, with a command typed at it.</summary>
internal sealed class TmuxShell : IDisposable
{
    private readonly DirectoryInfo _folder;

    public TmuxShell()
    {
        Tools.RequireProgram("tmux");
        Tools.RequireProgram("dash");
        _folder = Directory.CreateTempSubdirectory();
        Tmux("new-session", "-d", "-x", "80", "-y", "24", "env LC_ALL=C.UTF-8 TERM=tmux-256color 'PS1=prompt>' dash -i");
        WaitFor("prompt>");
    }

    /// <summary>What the pane shows, without the blanks at the ends of its rows.</summary>
    public string Text => Tmux("capture-pane", "-p").TrimEnd('\n');

    /// <summary>Whether the alternate screen, the cursor, the keypad and the mouse are on, a digit each.</summary>
    public string Flags => Tmux("display", "-p", "#{alternate_on}#{cursor_flag}#{keypad_flag}#{mouse_any_flag}").Trim();

    public string PathTo(string name) => Path.Combine(_folder.FullName, name);

    public void Run(params string[] command) => Press(PtyProcess.Quote(command), "Enter");

    public void Press(params string[] keys) => Tmux(["send-keys", .. keys]);

    public void Resize(int rows, int columns) => Tmux("resize-window", "-x", $"{columns}", "-y", $"{rows}");

    public void WaitFor(string text) => WaitUntil(() => Text.Contains(text));

    public void WaitUntil(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(10))
        {
            if (clock.Elapsed > TimeSpan.FromSeconds(30))
            {
                Assert.Fail($"Gave up waiting. The pane shows:\n{Text}");
            }
        }
    }

    public void Dispose()
    {
        Tmux("kill-server");
        _folder.Delete(recursive: true);
    }

    private string Tmux(params string[] arguments) =>
        Tools.Run("tmux", ["-u", "-f", "/dev/null", "-S", PathTo("tmux"), .. arguments]);
}

using System.Diagnostics;

namespace ManagedCurses.Tests.Support;

/// <summary>A tmux server of its own, with one pane that runs a shell command.</summary>
internal sealed class Tmux : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly ScratchFolder _folder = new();

    public Tmux(string command, int rows = 24, int columns = 80)
    {
        Tools.RequireProgram("tmux");
        Run("-u", "-f", "/dev/null", "new-session", "-d", "-x", $"{columns}", "-y", $"{rows}", "sh", "-c",
            $"unset {string.Join(' ', EnvironmentScope.ScreenVariables)}; export LC_ALL=C.UTF-8; "
            + $"{command}; echo \"exit $?\"; read line");
    }

    public string Text => Run("capture-pane", "-p");

    /// <summary>The text with the escape sequences for its attributes and colours.</summary>
    public string StyledText => Run("capture-pane", "-p", "-e");

    /// <summary>Whether the alternate screen, the cursor, the keypad and the mouse are on, a digit each.</summary>
    public string Switches => Query("#{alternate_on}#{cursor_flag}#{keypad_flag}#{mouse_any_flag}");

    public void Resize(int rows, int columns) => Run("resize-window", "-x", $"{columns}", "-y", $"{rows}");

    public string Run(params string[] arguments) => Tools.Run("tmux", ["-S", _folder.PathTo("socket"), .. arguments]);

    /// <summary>Expands one of tmux's formats, such as #{cursor_flag}.</summary>
    public string Query(string format) => Run("display-message", "-p", format).TrimEnd();

    public void Press(params string[] keys) => Run(["send-keys", .. keys]);

    public void WaitFor(string text) => WaitUntil(() => Text.Contains(text, StringComparison.Ordinal));

    public void WaitUntil(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(20))
        {
            if (clock.Elapsed > Patience)
            {
                Assert.Fail($"Gave up waiting. The pane shows:\n{Text}");
            }
        }
    }

    public void Dispose()
    {
        Run("kill-server");
        _folder.Dispose();
    }
}

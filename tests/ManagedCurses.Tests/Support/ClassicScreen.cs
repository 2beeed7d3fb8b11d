using System.Text;
using ManagedCurses.XOpen;

namespace ManagedCurses.Tests.Support;

/// <summary>A screen as initscr opens it, on a memory terminal, and current until it is disposed.</summary>
internal sealed class ClassicScreen : IDisposable
{
    private readonly EnvironmentScope _environment = EnvironmentScope.ForScreens();

    public ClassicScreen(int rows, int columns, string name = "xterm-256color")
        : this(rows, columns, TerminalDescription.BuiltIn(name) ?? TerminalDescription.Load(name))
    {
    }

    public ClassicScreen(int rows, int columns, TerminalDescription description)
    {
        Terminal = new MemoryTerminal(rows, columns, description.Name);
        Screen = ScreenOpener.Open(Terminal, description);
    }

    public MemoryTerminal Terminal { get; }

    public Screen Screen { get; }

    /// <summary>The output since it was last taken.</summary>
    public string TakeOutput() => Encoding.UTF8.GetString(Terminal.TakeOutput());

    public void Dispose()
    {
        Curses.delscreen(Screen);
        Curses.set_tabsize(8);
        _environment.Dispose();
    }
}

using System.Text;

namespace ManagedCurses.Tests.Support;

/// <summary>A screen of the object API on a terminal in memory, whose part the test plays.</summary>
internal sealed class Headless : IDisposable
{
    public const TerminalFeatures Everything = (TerminalFeatures)0x1FFF;

    public Headless(ScreenOptions options = null, string name = "xterm-256color", int rows = 4, int columns = 20)
    {
        Terminal = new MemoryTerminal(rows, columns, name);
        Screen = Screen.Open(Terminal, options);
    }

    public Headless(TerminalFeatures enabled, int rows = 4, int columns = 20)
        : this(new ScreenOptions { EnabledFeatures = enabled }, rows: rows, columns: columns)
    {
    }

    public MemoryTerminal Terminal { get; }

    public Screen Screen { get; }

    public Window Root => Screen.Root;

    public string TakeOutput() => Encoding.UTF8.GetString(Terminal.TakeOutput());

    public string Refresh()
    {
        Root.Refresh();
        return TakeOutput();
    }

    /// <summary>Sends input, and gives the events that are there at once.</summary>
    public List<InputEvent> Answer(string input)
    {
        Terminal.Send(input);
        List<InputEvent> events = [];
        while (Screen.ReadEvent(TimeSpan.Zero) is { } next)
        {
            events.Add(next);
        }

        return events;
    }

    public void Dispose() => Screen.Dispose();
}

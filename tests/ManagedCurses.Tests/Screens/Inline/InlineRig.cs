using System.Text;

namespace ManagedCurses.Tests.Screens.Inline;

/// <summary>An inline screen whose test carries bytes to an emulator and replies back, and moves the clock.</summary>
internal sealed class InlineRig : IDisposable
{
    /// <summary>The pattern of the queries that start or end a round.</summary>
    public const string Query = @"\e\[(>?c|6n|\?u)";

    private readonly StringBuilder _log = new();
    private string _replies = "";

    public InlineRig(IScrollbackTerminal emulator, MemoryTerminal terminal, ScreenOptions options)
    {
        (Emulator, Terminal) = (emulator, terminal);
        Screen = Screen.Open(terminal, options with { Clock = Clock });
    }

    public IScrollbackTerminal Emulator { get; }

    public MemoryTerminal Terminal { get; }

    public Screen Screen { get; }

    public ManualClock Clock { get; } = new();

    /// <summary>Whether the emulator's replies reach the screen.</summary>
    public bool Answers { get; init; } = true;

    /// <summary>All that has happened, for the message of a failure.</summary>
    public string Log => _log.ToString();

    public static void WaitUntil(Func<bool> condition) => Assert.True(SpinWait.SpinUntil(condition, TimeSpan.FromMinutes(1)));

    public void Note(string text) => _log.AppendLine(text.Replace("\e", "␛").Replace("\r", "␍").Replace("\n", "␊"));

    /// <summary>Feeds the emulator the output since the last call, and returns that output with one character a byte.</summary>
    public string Show()
    {
        byte[] bytes = Terminal.TakeOutput();
        if (bytes.Length > 0)
        {
            Note("  " + Encoding.UTF8.GetString(bytes));
            _replies += Emulator.Feed(bytes);
        }

        return Encoding.Latin1.GetString(bytes);
    }

    public string Refresh()
    {
        Screen.Root.Refresh();
        return Show();
    }

    public string Wait(int milliseconds)
    {
        Clock.Advance(milliseconds);
        return Show();
    }

    /// <summary>Reads input until the terminal has nothing more to answer, and gives the events.</summary>
    public List<InputEvent> Read(string typed = "")
    {
        List<InputEvent> events = [];
        do
        {
            Note("read " + (Answers ? _replies : "") + typed);
            Terminal.Send((Answers ? _replies : "") + typed);
            (_replies, typed) = ("", "");
            while (Screen.ReadEvent(TimeSpan.Zero) is { } next)
            {
                events.Add(next);
            }

            Show();
        }
        while (_replies != "");

        return events;
    }

    public void Dispose() => Screen.Dispose();
}

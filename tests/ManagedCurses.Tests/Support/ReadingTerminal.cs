using ManagedCurses.Input;
using ManagedCurses.Screens;

namespace ManagedCurses.Tests.Support;

/// <summary>A terminal that is open and held, with a reader on it.</summary>
internal sealed class ReadingTerminal : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private static readonly TerminalDescription Xterm = TerminalDescription.BuiltIn("xterm-256color");

    private readonly Terminal _terminal;

    public ReadingTerminal(Terminal terminal, string enter = "", string leave = "")
    {
        _terminal = terminal;
        terminal.Open();
        Reader = new InputReader(terminal, new KeyTable(Xterm), _ => Repaints++);
        terminal.Lease.SetSequences(terminal.Encoding.GetBytes(enter), terminal.Encoding.GetBytes(leave));
        terminal.Lease.Hold();
    }

    public InputReader Reader { get; }

    public int Repaints { get; private set; }

    public static KeyEvent Typed(string text, KeyModifiers modifiers = KeyModifiers.None) => new(Key.Character, modifiers, text);

    public InputEvent Read() => Reader.ReadEvent(Patience);

    public Task<InputEvent> ReadAsync() => Reader.ReadEventAsync(Patience, TestContext.Current.CancellationToken).AsTask();

    public void Dispose()
    {
        _terminal.Close();
        Reader.Dispose();
    }
}

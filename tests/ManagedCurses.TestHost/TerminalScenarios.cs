using System.Text;
using ManagedCurses.Input;
using ManagedCurses.Screens;
using ManagedCurses.Terminals;

namespace ManagedCurses.TestHost;

/// <summary>A terminal and its reader, without a screen.</summary>
internal static class TerminalScenarios
{
    /// <summary>Reports each event in angle brackets, and takes some keys as commands.</summary>
    public static void Events(string[] options)
    {
        if (options.Contains("console"))
        {
            // From here on the runtime takes the tty's modes to be its own.
            _ = Console.KeyAvailable;
        }

        Terminal terminal = DeviceTerminal.ForUser();
        terminal.Open();
        var keys = new KeyTable(TerminalDescription.BuiltIn("xterm"));
        using var reader = new InputReader(terminal, keys, _ => Say(terminal, "repaint"));
        terminal.Modes.Set(TerminalModes.Interactive);
        terminal.Lease.SetSequences("<enter>"u8.ToArray(), "<leave>"u8.ToArray());
        terminal.Lease.Hold();
        Say(terminal, $"ready {terminal.Rows}x{terminal.Columns} pid {Environment.ProcessId}");

        InputEvent next;
        do
        {
            next = reader.ReadEvent(Timeout.InfiniteTimeSpan);
            Say(terminal, Report.Describe(next));
            RunCommand((next as KeyEvent)?.Text, terminal);
        }
        while (next is not (InputEndedEvent or KeyEvent { Text: "q" }));

        terminal.Close();
    }

    private static void RunCommand(string command, Terminal terminal)
    {
        if (command is "d")
        {
            new Thread(() => DrawForEver(terminal)) { IsBackground = true }.Start();
        }
        else if (command is "c" or "w")
        {
            Report.Shell(command == "c" ? "true" : "stty sane");
            Say(terminal, "child ended");
        }
    }

    private static void DrawForEver(Terminal terminal)
    {
        byte[] frame = Encoding.ASCII.GetBytes($"[{new string('#', 20_000)}]");
        while (true)
        {
            terminal.Lease.Write(frame);
        }
    }

    private static void Say(Terminal terminal, string text) => terminal.Lease.Write(Encoding.UTF8.GetBytes($"<{text}>"));
}

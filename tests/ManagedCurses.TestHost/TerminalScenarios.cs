using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using ManagedCurses.Input;
using ManagedCurses.Screens;
using ManagedCurses.Terminals;
using Microsoft.Win32.SafeHandles;

namespace ManagedCurses.TestHost;

/// <summary>A terminal and its reader, without a screen.</summary>
internal static class TerminalScenarios
{
    /// <summary>Reports each event in angle brackets, and takes some keys as commands.</summary>
    public static void Events(string[] options)
    {
        using var early = options.Contains("handle-early") ? Handle(options) : null;
        if (options.Contains("console"))
        {
            // From here on the runtime takes the tty's modes to be its own.
            _ = Console.KeyAvailable;
        }

        Terminal terminal;
        try
        {
            terminal = DeviceTerminal.ForUser(handleSignals: !options.Contains("no-signals"));
        }
        catch (TerminalException error)
        {
            StandardOutput.Write(Encoding.UTF8.GetBytes($"<refused {error.Message}>"));
            return;
        }

        terminal.Open();
        using var late = options.Contains("handle-late") ? Handle(options) : null;
        var keys = new KeyTable(TerminalDescription.BuiltIn("xterm"));
        using var reader = new InputReader(terminal, keys, () => Say(terminal, "repaint"));
        terminal.SetModes(TerminalModes.Interactive);
        terminal.SetSequences("<enter>"u8.ToArray(), "<leave>"u8.ToArray());
        terminal.Hold();
        Say(terminal, $"ready {terminal.Rows}x{terminal.Columns} pid {Environment.ProcessId}");

        InputEvent next;
        do
        {
            next = options.Contains("async")
                ? reader.ReadEventAsync(Timeout.InfiniteTimeSpan, default).AsTask().Result
                : reader.ReadEvent(Timeout.InfiniteTimeSpan);
            Say(terminal, Describe(next));
            Obey((next as KeyEvent)?.Text, terminal);
        }
        while (next is not (InputEndedEvent or KeyEvent { Text: "q" }));

        terminal.Close();
        Environment.ExitCode = next is InputEndedEvent end ? 10 + (int)end.Reason : 0;
    }

    private static void Obey(string command, Terminal terminal)
    {
        switch (command)
        {
            case "x":
                Environment.Exit(7);
                break;
            case "m":
                throw new InvalidOperationException("thrown on purpose");
            case "t":
                new Thread(() => throw new InvalidOperationException("thrown on purpose")).Start();
                break;
            case "d":
                new Thread(() => DrawForEver(terminal)) { IsBackground = true }.Start();
                break;
            case "c":
                Shell("true");
                Say(terminal, "child ended");
                break;
            case "w":
                Shell("stty sane");
                Say(terminal, "child ended");
                break;
            case "e":
                // On another thread, so that a read is pending while the editor has the terminal.
                new Thread(() =>
                {
                    terminal.Release();
                    Shell("""printf '<editor>'; read first; read second; printf '<editor got %s %s>' "$first" "$second" """);
                    terminal.Hold();
                }).Start();
                break;
            case "p":
                using (var pipe = new StreamReader(new FileStream(new SafeFileHandle(0, ownsHandle: false), FileAccess.Read)))
                {
                    Say(terminal, $"piped {pipe.ReadLine()}");
                }

                break;
        }
    }

    private static void DrawForEver(Terminal terminal)
    {
        byte[] frame = Encoding.ASCII.GetBytes($"[{new string('#', 20_000)}]");
        while (true)
        {
            terminal.Write(frame);
        }
    }

    private static string Describe(InputEvent input) => input switch
    {
        KeyEvent { Modifiers: KeyModifiers.None } key => $"key {(key.Key == Key.Character ? key.Text : key.Key)}",
        KeyEvent key => $"key {key.Modifiers}+{(key.Key == Key.Character ? key.Text : key.Key)}",
        ResizeEvent size => $"size {size.Rows}x{size.Columns}",
        PasteEvent paste => $"paste {paste.Text.Length} {paste.IsFinal}",
        _ => input.ToString(),
    };

    private static PosixSignalRegistration Handle(string[] options) =>
        PosixSignalRegistration.Create(Enum.Parse<PosixSignal>(options[^1]), signal =>
        {
            signal.Cancel = true;
            StandardOutput.Write("<handled>"u8);
        });

    private static void Shell(string command)
    {
        using var child = Process.Start("/bin/sh", ["-c", command]);
        child.WaitForExit();
    }

    private static void Say(Terminal terminal, string text) => terminal.Write(Encoding.UTF8.GetBytes($"<{text}>"));
}

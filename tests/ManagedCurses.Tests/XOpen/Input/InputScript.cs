using System.Globalization;
using System.Text.RegularExpressions;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen;

/// <summary>Runs the steps of tests/oracles/input.c on this library, on a pty of 6x12, with the same line for each.</summary>
internal sealed partial class InputScript : IDisposable
{
    private readonly EnvironmentScope _environment = new(
        ("LINES", null), ("COLUMNS", null), ("ESCDELAY", null), ("LC_ALL", "C.UTF-8"));
    private readonly Pty _pty = new(6, 12);
    private readonly FileStream _device;
    private readonly Screen _screen;
    private Task _later = Task.CompletedTask;
    private Window _win;
    private int _outputSeen;

    private InputScript(string type)
    {
        _device = _pty.OpenDevice();
        _screen = newterm(type, _device, _device);
        _win = stdscr;
    }

    public static string[] OnThisLibrary(string type, string script)
    {
        using var runner = new InputScript(type);

        // A read that would wait for ever ends with ERR.
        using var watchdog = new Timer(_ => runner._screen.Dispose(), null, TimeSpan.FromSeconds(20), Timeout.InfiniteTimeSpan);
        return
        [
            .. script.Split(' ').Select(step => step.Split(':', 2))
                .Select(step => $"{step[0]} {runner.Run(step[0], step.ElementAtOrDefault(1) ?? "")}"),
        ];
    }

    public static string[] OnNcurses(string type, string script) =>
        Tools.Run("env", ["-uLINES", "-uCOLUMNS", "-uESCDELAY", NativeProgram.Build("input"), type, .. script.Split(' ')])
            .Split('\n')[..^1];

    public void Dispose()
    {
        _later.Wait();
        delscreen(_screen);
        set_escdelay(1000);
        _device.Dispose();
        _pty.Dispose();
        _environment.Dispose();
    }

    private static int Number(string text) => text.StartsWith("0x", StringComparison.Ordinal)
        ? Convert.ToInt32(text, 16)
        : int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : 0;

    private static int Bit(bool value) => value ? 1 : 0;

    private static string Nothing(Action action)
    {
        action();
        return "";
    }

    private static string Picture(Window window) =>
        $"{getcury(window)},{getcurx(window)} "
        + string.Concat(Enumerable.Range(0, window.Rows).Select(row => window.GetText(row) + "|"));

    [GeneratedRegex(@"\a|\?1[hl]|\?1034[hl]|1000[hl]")]
    private static partial Regex SwitchPattern { get; }

    private object Run(string name, string text)
    {
        int[] numbers = [.. text.Split(',').Select(Number), 0, 0];
        (int a, int b, int c) = (numbers[0], numbers[1], numbers[2]);
        return name switch
        {
            "type" => Nothing(() => _pty.Send(text)),
            "later" => Nothing(() => _later = Task.Delay(200).ContinueWith(_ => _pty.Send(text), TaskScheduler.Default)),
            "resize" => Nothing(() => Resize(a, b)),
            "newwin" => Nothing(() => _win = newwin(a, b, c, c)),
            "newpad" => Nothing(() => _win = newpad(a, b)),
            "stdscr" => Nothing(() => _win = stdscr),
            "window" => Picture(_win),
            "shown" => Picture(curscr),
            "size" => $"{LINES}x{COLS}",
            "modes" => Modes(),
            "flags" => string.Join(' ', _pty.Modes.Chunk(4).Take(4).Select(word => $"{BitConverter.ToUInt32(word):x}")),
            "switches" => Switches(),
            "wtimeout" => Nothing(() => wtimeout(_win, a)),
            "qiflush" => Nothing(qiflush),
            "noqiflush" => Nothing(noqiflush),
            "wget_wch" => $"{wget_wch(_win, out int wide)} {wide}",
            "wgetnstr" => $"{wgetnstr(_win, out string line, a)} {line}",
            "wgetn_wstr" => $"{wgetn_wstr(_win, out string line, a)} {line}",
            "wscanw" => $"{wscanw(_win, "%d %s", out int number, out string word)} {number} {word}",
            "erasewchar" => $"{erasewchar(out int character)} {character}",
            "killwchar" => $"{killwchar(out int character)} {character}",
            "keyname" => keyname(a) ?? "null",
            "key_name" => key_name(a) ?? "null",
            "keybound" => keybound(a, b) ?? "null",
            "mousemask" => $"{mousemask((uint)a, out uint former):x} {former:x}",
            "getmouse" => getmouse(out MEVENT mouse) == OK ? $"{mouse.y},{mouse.x} {mouse.bstate:x}" : "-1",
            "wmouse_trafo" => $"{Bit(wmouse_trafo(_win, ref a, ref b, c != 0))} {a},{b}",
            _ => Call(name, text, a, b, c),
        };
    }

    private int Call(string name, string text, int a, int b, int c) => name switch
    {
        "wgetch" => wgetch(_win),
        "ungetch" => ungetch(a),
        "unget_wch" => unget_wch(a),
        "flushinp" => flushinp(),
        "typeahead" => typeahead(a),
        "cbreak" => cbreak(),
        "nocbreak" => nocbreak(),
        "raw" => raw(),
        "noraw" => noraw(),
        "echo" => echo(),
        "noecho" => noecho(),
        "nl" => nl(),
        "nonl" => nonl(),
        "halfdelay" => halfdelay(a),
        "keypad" => keypad(_win, a != 0),
        "nodelay" => nodelay(_win, a != 0),
        "notimeout" => notimeout(_win, a != 0),
        "meta" => meta(_win, a != 0),
        "intrflush" => intrflush(_win, a != 0),
        "set_escdelay" => set_escdelay(a),
        "get_escdelay" => get_escdelay(),
        "erasechar" => erasechar(),
        "killchar" => killchar(),
        "wgetdelay" => wgetdelay(_win),
        "has_key" => Bit(has_key(a)),
        "keyok" => keyok(a, b != 0),
        "key_defined" => key_defined(text),
        "define_key" => define_key(text.Split(',', 2).ElementAtOrDefault(1), a),
        "has_mouse" => Bit(has_mouse()),
        "mouseinterval" => mouseinterval(a),
        "ungetmouse" => ungetmouse(new MEVENT { y = a, x = b, bstate = (uint)c }),
        "waddstr" => waddstr(_win, text),
        "wmove" => wmove(_win, a, b),
        "wrefresh" => wrefresh(_win),
        "wnoutrefresh" => wnoutrefresh(_win),
        "scrollok" => scrollok(_win, a != 0),
        "endwin" => endwin(),
        "isendwin" => Bit(isendwin()),
        "resizeterm" => resizeterm(a, b),
        "savetty" => savetty(),
        "resetty" => resetty(),
        _ => throw new ArgumentException($"No such step: {name}"),
    };

    // The pty is not this process's controlling terminal, so no signal comes.
    private void Resize(int rows, int columns)
    {
        _pty.Resize(rows, columns);
        _screen.Terminal.Transport.CheckSize();
    }

    private string Modes()
    {
        const int LocalFlags = 12, Echo = 0x8;
        var modes = _pty.Termios.Modes;
        return $"icanon={Bit(modes.LineBuffered)} isig={Bit(modes.SignalKeys)} ixon={Bit(modes.FlowControl)} "
            + $"noflsh={Bit(!modes.FlushOnInterrupt)} echo={Bit((_pty.Modes[LocalFlags] & Echo) != 0)}";
    }

    private string Switches()
    {
        _later.Wait();
        _pty.Collect();
        (string fresh, _outputSeen) = (_pty.Output[_outputSeen..], _pty.Output.Length);
        return string.Concat(SwitchPattern.Matches(fresh).Select(match => match.Value.Replace("\a", "bell") + ","));
    }
}

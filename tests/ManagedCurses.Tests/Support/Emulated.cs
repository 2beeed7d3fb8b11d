using System.Text;
using System.Text.RegularExpressions;
using ManagedCurses.Terminals;
using ManagedCurses.XOpen;

namespace ManagedCurses.Tests.Support;

/// <summary>A screen that is current in the X/Open API too, whose output goes to libvterm.</summary>
internal sealed partial class Emulated : IDisposable
{
    private readonly MemoryStream _output = new();
    private readonly EnvironmentScope _environment;
    private readonly bool _erasesInColor;

    /// <summary>Opens a screen on a terminal name, or on terminfo source.</summary>
    public Emulated(
        int rows, int columns, string terminal = "xterm-256color", Encoding encoding = null, (string, string)[] variables = null)
    {
        Terminal = new VirtualTerminal(rows, columns, isUtf8: encoding is null);
        _environment = EnvironmentScope.ForScreens(variables ?? []);
        TerminalDescription description = Describe(terminal);
        _erasesInColor = description.GetFlag("bce");
        var size = new TerminalSize(rows, columns);
        var stream = new StreamTerminal(Stream.Null, _output, size, description.Name, encoding ?? Encoding.UTF8);
        Screen = ScreenOpener.Open(stream, description);
    }

    public Screen Screen { get; }

    public VirtualTerminal Terminal { get; }

    public static TerminalDescription Describe(string terminal)
    {
        if (terminal.Contains(','))
        {
            return TerminalDescription.Parse(terminal);
        }

        if (TerminalDescription.BuiltIn(terminal) is { } builtIn)
        {
            return builtIn;
        }

        Tools.Require(SystemTerminals.Names.Contains(terminal), $"the terminfo entry {terminal} (ncurses-term)");
        return TerminalDescription.Load(terminal);
    }

    /// <summary>Feeds the emulator the output since the last call, and returns that output with one character a byte.</summary>
    public string Show()
    {
        string bytes = Encoding.Latin1.GetString(_output.ToArray());
        _output.SetLength(0);

        // libvterm always erases in the current colour. For a terminal that does not, each erasure is run with no colour on.
        string fed = _erasesInColor ? bytes : Erasure().Replace(bytes, "\e7\e[m$0\e8");

        // Once told that G0 is ASCII, as it was, libvterm 0.1 parts a letter in the last column from its combining mark.
        if (Screen.Terminal.Encoding is UTF8Encoding && !fed.Contains("\e(0", StringComparison.Ordinal))
        {
            fed = fed.Replace("\e(B", "", StringComparison.Ordinal);
        }

        Terminal.Feed(Encoding.Latin1.GetBytes(fed));
        return bytes;
    }

    public string Refresh()
    {
        Screen.Root.Refresh();
        return Show();
    }

    public void Dispose()
    {
        Curses.delscreen(Screen);
        _environment.Dispose();
        Terminal.Dispose();
    }

    [GeneratedRegex(@"\e\[\d*[JKXP@LMST]")]
    private static partial Regex Erasure();
}

using ManagedCurses.Screens;
using ManagedCurses.Terminals;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>What initscr and newterm do: open a screen with the defaults of curses, and make it current.</summary>
internal static class ScreenOpener
{
    /// <exception cref="TerminalException">The terminal's type is missing, unknown or unusable.</exception>
    public static Screen Open(string? type, Stream? output, Stream? input)
    {
        string name = type ?? Environment.GetEnvironmentVariable("TERM") ?? (OperatingSystem.IsWindows() ? "ms-terminal" : "");
        if (name.Length == 0)
        {
            throw new TerminalException("Error opening terminal: TERM is not set.");
        }

        TerminalDescription description = Describe(name);
        return Open(StreamTerminals.On(output, input, name), description);
    }

    public static Screen Open(Terminal terminal, TerminalDescription description)
    {
        var setup = new ScreenSetup(SizeFor, FollowsEnvironment: true);
        TerminalSize size = SizeFor(terminal.Size);
        var screen = new Screen(terminal, description.WithSize(size.Rows, size.Columns), setup);
        screen.Desktop.TabSize = CurrentScreen.TabSize;
        ClassicState.Of(screen).Input.Prepare();
        terminal.Hold();
        CurrentScreen.Select(screen);
        return screen;

        TerminalSize SizeFor(TerminalSize reported)
        {
            (int rows, int columns) = CurrentTerminal.ResolveSize(description, reported.Rows, reported.Columns);
            return new TerminalSize(rows, columns);
        }
    }

    private static TerminalDescription Describe(string name)
    {
        try
        {
            TerminalDescription description = TerminalDescription.LoadNearest(name);
            return description.Has(BooleanCapability.GenericType) || description.Has(BooleanCapability.HardCopy)
                ? throw new TerminalException("That type is generic, or prints on paper.")
                : description;
        }
        catch (TerminalException error)
        {
            throw new TerminalException($"Error opening terminal: {TerminalName.Quote(name)}. {error.Message}", error);
        }
    }
}

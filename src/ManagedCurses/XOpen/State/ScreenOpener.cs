using ManagedCurses.Screens;
using ManagedCurses.Terminals;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>What initscr and newterm do: open a screen with the defaults of curses, and make it current.</summary>
internal static class ScreenOpener
{
    // The first seven are those that ncurses cancels. The others would reach beyond the cursor's line too.
    private static readonly StringCapability[] CancelledByFilter =
    [
        StringCapability.ClearScreen, StringCapability.CursorAddress, StringCapability.RowAddress, StringCapability.CursorDown,
        StringCapability.ParmDownCursor, StringCapability.CursorUp, StringCapability.ParmUpCursor,
        StringCapability.ClrEos, StringCapability.ChangeScrollRegion, StringCapability.EnterCaMode, StringCapability.ExitCaMode,
    ];

    /// <exception cref="TerminalException">The terminal's type is missing, unknown or unusable.</exception>
    public static Screen Open(string? type, Stream? output, Stream? input) =>
        Open(type, name => StreamTerminals.On(output, input, name));

    /// <summary>The same, on a terminal that is made once its type has proved usable.</summary>
    public static Screen Open(string? type, Func<string, Terminal> createTerminal)
    {
        EarlyCompiler.Start();
        string name = type ?? Environment.GetEnvironmentVariable("TERM") ?? (OperatingSystem.IsWindows() ? "ms-terminal" : "");
        if (name.Length == 0)
        {
            throw new TerminalException("Error opening terminal: TERM is not set.");
        }

        TerminalDescription description = Describe(name);
        return Open(createTerminal(name), description);
    }

    public static Screen Open(Terminal terminal, TerminalDescription description)
    {
        (LineRequest[] lines, bool isFiltered) = (ScreenRequests.TakeLines(), ScreenRequests.IsFiltered);
        var setup = new ScreenSetup(SizeFor, FollowsEnvironment: true)
        {
            ReservedAbove = RippedLines.CountRows(lines, description, atTop: true),
            ReservedBelow = RippedLines.CountRows(lines, description, atTop: false),
        };
        TerminalSize size = SizeFor(terminal.Transport.Size);
        if (size.Rows <= setup.ReservedAbove + setup.ReservedBelow)
        {
            terminal.Discard();
            throw new TerminalException("Error opening terminal: the lines that are ripped off leave none for stdscr.");
        }

        TerminalDescription sized = description.WithSize(size.Rows, size.Columns);
        var screen = new Screen(terminal, isFiltered ? sized.With(KeepToOneLine) : sized, setup);
        screen.Desktop.TabSize = CurrentScreen.TabSize;
        ClassicState.Of(screen).Input.Prepare();
        screen.Control.LeaveAtLineStart();
        terminal.Lease.Hold();
        CurrentScreen.Select(screen);
        RippedLines.Create(screen, lines);
        return screen;

        TerminalSize SizeFor(TerminalSize reported)
        {
            (int rows, int columns) = CurrentTerminal.ResolveSize(description, reported.Rows, reported.Columns);
            return new TerminalSize(isFiltered ? 1 : rows, columns);
        }
    }

    private static void KeepToOneLine(CapabilityTable table)
    {
        foreach (StringCapability capability in CancelledByFilter)
        {
            table.Strings[(int)capability] = null;
        }

        table.Strings[(int)StringCapability.CursorHome] = table.Strings[(int)StringCapability.CarriageReturn];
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

using ManagedCurses.Rendering;
using ManagedCurses.Terminals;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Screens;

/// <summary>Opens a screen with the defaults of the object API.</summary>
internal static class ScreenFactory
{
    private const int DefaultRows = 24;
    private const int DefaultColumns = 80;

    // Ptys and terminal emulators report this speed or more.
    private const int FastLine = 38_400;

    /// <exception cref="TerminalException">The type is unknown, damaged or too poor. A device is closed then.</exception>
    public static TerminalDescription Describe(Terminal terminal)
    {
        try
        {
            TerminalDescription description = TerminalDescription.LoadNearest(terminal.Name);
            return CursorPlanner.CanAddress(description)
                ? description
                : throw new TerminalException($"The terminal type {TerminalName.Quote(terminal.Name)} cannot move its cursor.");
        }
        catch (TerminalException) when (terminal is DeviceTerminal)
        {
            terminal.Close();
            throw;
        }
    }

    public static Screen Open(Terminal terminal, TerminalDescription description, ScreenOptions options)
    {
        var setup = new ScreenSetup(
            size => TerminalSize.Reported(
                size.Rows > 0 ? size.Rows : Assumed("LINES", NumberCapability.Lines, DefaultRows),
                size.Columns > 0 ? size.Columns : Assumed("COLUMNS", NumberCapability.Columns, DefaultColumns)),
            FollowsEnvironment: terminal is DeviceTerminal)
        {
            Asks = options.QueryTerminal && DescribedFeatures.IsEmulator(description),
            EnabledFeatures = options.EnabledFeatures,
            DisabledFeatures = options.DisabledFeatures,
        };
        var screen = new Screen(terminal, description, setup);
        screen.Display.Pairs.AssumeDefaults(Rendition.DefaultColor, Rendition.DefaultColor);
        screen.Display.Pairs.Start();
        screen.Display.Switches.SetKeypad(on: true);
        screen.Desktop.MayShiftLines = true;
        screen.Desktop.AllWindowsFollowSize = false;
        screen.Input.SizeRule = setup.SizeRule;
        screen.Input.EscapeDelay = options.EscapeDelay;
        Reports.TurnOn(screen, options);
        terminal.SetModes(ModesFor(terminal, description, options));
        terminal.Hold();
        screen.Input.Negotiation = new Negotiation(screen, options);
        screen.Input.Negotiation.Start(setup.Asks);
        return screen;

        int Assumed(string variable, NumberCapability capability, int fallback) =>
            IntegerLiteral.FromEnvironment(variable) is > 0 and int exported
                ? exported
                : description.Number(capability) is > 0 and int described ? described : fallback;
    }

    private static TerminalModes ModesFor(Terminal terminal, TerminalDescription description, ScreenOptions options)
    {
        // "stty -isig" is the user's wish. A tty that is raw altogether was left so by another program.
        TerminalModes found = terminal.Modes;
        bool signalsAreRefused = found is { SignalKeys: false, LineBuffered: true };
        bool needsFlowControl =
            found.FlowControl && terminal.BaudRate is > 0 and < FastLine && description.Has(BooleanCapability.XonXoff);
        return TerminalModes.Interactive with
        {
            SignalKeys = !options.TreatControlCAsInput && !signalsAreRefused,
            FlowControl = options.FlowControl ?? needsFlowControl,
        };
    }
}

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
        catch (TerminalException)
        {
            terminal.Discard();
            throw;
        }
    }

    public static Screen OpenForUser(ScreenOptions options)
    {
        try
        {
            Terminal terminal = DeviceTerminal.ForUser(options.HandleSignals);
            return Open(terminal, Describe(terminal), options);
        }
        catch (TerminalException) when (options.InlineRows > 0)
        {
            var nowhere = new StreamTerminal(Stream.Null, Stream.Null, size: default, "vt100");
            return Open(nowhere, TerminalDescription.BuiltIn(nowhere.Name)!, options, isShown: false);
        }
    }

    public static Screen Open(Terminal terminal, TerminalDescription description, ScreenOptions options, bool isShown = true)
    {
        (Screen screen, ScreenSetup setup) = Create(terminal, TerminalType.Of(description), options, isAsynchronous: false);
        try
        {
            Negotiation negotiation = Configure(screen, options);
            Attach(screen, setup, options, isShown);
            terminal.Lease.Hold();
            negotiation.Start();
            return screen;
        }
        catch
        {
            screen.Abandon();
            throw;
        }
    }

    public static async ValueTask<Screen> OpenAsync(Terminal terminal, ScreenOptions options, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var type = TerminalType.Of(Describe(terminal));
        (Screen screen, ScreenSetup setup) = Create(terminal, type, options, isAsynchronous: true);
        try
        {
            Negotiation negotiation = Configure(screen, options);
            Attach(screen, setup, options, isShown: true);
            screen.Control.Switches.UsualDelivery = Delivery.NextFrame;

            // Not every stream heeds a token.
            await terminal.Lease.HoldAsync(cancellation).WaitAsync(cancellation).ConfigureAwait(false);
            await negotiation.StartAsync(cancellation).WaitAsync(cancellation).ConfigureAwait(false);
            return screen;
        }
        catch
        {
            screen.Abandon();
            throw;
        }
    }

    private static (Screen, ScreenSetup) Create(Terminal terminal, TerminalType type, ScreenOptions options, bool isAsynchronous)
    {
        TerminalDescription description = type.Description.Duplicate();
        if (options.InlineRows > 0 && !RelativeMoves.AreUnderstoodBy(description))
        {
            terminal.Discard();
            throw new TerminalException(
                $"The terminal type {TerminalName.Quote(terminal.Name)} is too poor for an inline screen.");
        }

        var setup = new ScreenSetup(
            size => TerminalSize.Reported(
                size.Rows > 0 ? size.Rows : Assumed("LINES", NumberCapability.Lines, DefaultRows),
                size.Columns > 0 ? size.Columns : Assumed("COLUMNS", NumberCapability.Columns, DefaultColumns)),
            FollowsEnvironment: terminal.Traits.IsDescribedByEnvironment)
        {
            Asks = options.QueryTerminal && DescribedFeatures.IsEmulator(description),
            EnabledFeatures = options.EnabledFeatures,
            DisabledFeatures = options.DisabledFeatures,
            Maximum = new TerminalSize(options.MaximumRows, options.MaximumColumns),
            IsAsynchronous = isAsynchronous,
            SharedKeys = type.Keys,
            InlineHeight = options.InlineRows > 0 ? new InlineHeight(options.InlineRows) : null,
        };
        return (new Screen(terminal, description, setup), setup);

        int Assumed(string variable, NumberCapability capability, int fallback) =>
            IntegerLiteral.FromEnvironment(variable) is > 0 and int exported
                ? exported
                : description.Number(capability) is > 0 and int described ? described : fallback;
    }

    /// <summary>Writes nothing: the terminal is not held yet, so the switches go out with the enter bytes.</summary>
    private static Negotiation Configure(Screen screen, ScreenOptions options)
    {
        screen.Pairs.AssumeDefaults(Rendition.DefaultColor, Rendition.DefaultColor);
        screen.Pairs.Start();
        screen.Control.SetKeypad(on: true);
        screen.Desktop.MayShiftLines = true;
        screen.Desktop.AllWindowsFollowSize = false;
        screen.Desktop.Guard.IsStrict = true;
        screen.Input.EscapeDelay = options.EscapeDelay;
        Reports.TurnOn(screen, options);
        screen.Terminal.Modes.Set(ModesFor(screen.Terminal, screen.Description, options));
        return screen.Input.Negotiation = screen.Control.Negotiate(options, () => screen.NoteFeatures(options.ReportFeatures));
    }

    /// <summary>Adds what shares the terminal with the shell's output. It is idle until the terminal is held.</summary>
    private static void Attach(Screen screen, ScreenSetup setup, ScreenOptions options, bool isShown)
    {
        if (options.InlineRows > 0 && isShown)
        {
            screen.InlineInput = new InlineInput(screen, screen.Display.MakeInline(screen, setup, options));
            screen.Input.Negotiation!.Inline = screen.InlineInput;
        }

        if (options.CaptureConsole && screen.Terminal.Traits.IsSharedWithShell)
        {
            screen.Capture = ConsoleCapture.Start(screen);
        }
    }

    private static TerminalModes ModesFor(Terminal terminal, TerminalDescription description, ScreenOptions options)
    {
        // "stty -isig" is the user's wish. A tty that is raw altogether was left so by another program.
        TerminalModes found = terminal.Modes.Current;
        bool signalsAreRefused = found is { SignalKeys: false, LineBuffered: true };
        bool needsFlowControl =
            found.FlowControl && terminal.Modes.BaudRate is > 0 and < FastLine && description.Has(BooleanCapability.XonXoff);
        return TerminalModes.Interactive with
        {
            SignalKeys = !options.TreatControlCAsInput && !signalsAreRefused,
            FlowControl = options.FlowControl ?? needsFlowControl,
        };
    }
}

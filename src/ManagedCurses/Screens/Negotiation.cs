using ManagedCurses.Input;
using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>What the object API agrees with a terminal through its input: the replies to queries, and the form of keys.</summary>
internal sealed class Negotiation(Screen screen, ScreenOptions options)
{
    private const string OtherKeys = "other keys";
    private const string KittyKeys = "kitty keys";

    private bool _keysAreSet;
    private bool _otherKeysAreOn;
    private bool _kittyKeysAreOn;
    private bool _queriesAreDue;

    /// <summary>Whether a lone Esc is more likely the start of a reply than a key.</summary>
    public bool IsAmidReplies => Detector.IsAmidReplies;

    /// <summary>What the terminal has been asked to send.</summary>
    public ReportKinds Expected =>
        (options.Mouse != MouseTracking.None ? ReportKinds.Mouse : 0)
        | (options.Focus ? ReportKinds.Focus : 0)
        | (Detector.IsAsking ? ReportKinds.Replies : 0);

    private static ReadOnlySpan<byte> OtherKeysOff => "\e[>4m"u8;

    private FeatureDetector Detector => screen.Display.Detector;

    private TerminalSwitches Switches => screen.Display.Switches;

    private bool KeysSendSignals => screen.Terminal is DeviceTerminal && !options.TreatControlCAsInput;

    /// <summary>Called once the terminal is held, so that no reply is echoed.</summary>
    public void Start(bool asks)
    {
        if (!KeysSendSignals)
        {
            SetKeys();
        }

        if (asks && screen.Terminal is DeviceTerminal device)
        {
            _queriesAreDue = !device.TryAsk(Detector.Queries());
        }
        else if (asks)
        {
            screen.Terminal.Write(Detector.Queries());
        }
    }

    /// <summary>Sends what the input so far calls for. Each read calls it, outside the reader's lock.</summary>
    public void CatchUp()
    {
        SetKeys();

        // With both on, some terminals use xterm's form, which does not name the Latin key under a Cyrillic one.
        if (_otherKeysAreOn && Detector.ConfirmsKittyKeys)
        {
            Switches.Change(OtherKeys, [], OtherKeysOff);
            _otherKeysAreOn = !screen.Terminal.TryWriteFromRead(OtherKeysOff.ToArray());
        }

        // There is nothing to pop, and QTerminal and JetBrains' terminal would print a part of the sequence.
        if (_kittyKeysAreOn && !Detector.WantsKittyKeys && Detector.MayPrintSequences)
        {
            _kittyKeysAreOn = false;
            Switches.Change(KittyKeys, [], []);
        }

        _queriesAreDue = _queriesAreDue && !screen.Terminal.TryAsk(Detector.Queries());
    }

    public void TakeReply(ReadOnlySpan<byte> sequence)
    {
        if (!Detector.Read(sequence))
        {
            return;
        }

        _queriesAreDue = Detector.IsAsking;
        if (!Detector.IsAsking)
        {
            screen.Display.Desktop.IsResizeDue = true;
            screen.Input.RequestRepaint();
            if (options.ReportFeatures)
            {
                screen.Post(new FeaturesEvent(Detector.InUse));
            }
        }
    }

    /// <summary>Whether a token is not for the program: what it did not ask for, or a key that sends a signal.</summary>
    public bool Intercepts(in InputToken token) => token switch
    {
        { Kind: TokenKind.Mouse, Mouse.Action: MouseAction.Move } => options.Mouse != MouseTracking.Motion,
        { Kind: TokenKind.Mouse } => options.Mouse == MouseTracking.None,
        { Kind: TokenKind.FocusGained or TokenKind.FocusLost } => !options.Focus,
        { Keystroke.IsRelease: true } => !options.KeyReleases,
        { Keystroke.HiddenCharacter: { } hidden } =>
            KeysSendSignals && screen.Terminal is UnixTerminal tty && tty.SendSignalFor(hidden),
        _ => false,
    };

    /// <summary>
    /// Turns the keyboard protocols on. They hide Ctrl-C from the tty, so a program that never reads goes without.
    /// </summary>
    private void SetKeys()
    {
        // Windows has no way to send the signals in the tty's place.
        if (_keysAreSet || (KeysSendSignals && OperatingSystem.IsWindows()))
        {
            return;
        }

        _keysAreSet = true;
        _otherKeysAreOn = Detector.InUse.HasFlag(TerminalFeatures.ModifyOtherKeys) && !Detector.ConfirmsKittyKeys;
        _kittyKeysAreOn = Detector.WantsKittyKeys;
        Switches.Turn(OtherKeys, _otherKeysAreOn, "\e[>4;2m"u8, OtherKeysOff);

        // 5 asks for unambiguous codes with their alternates, and 31 also for every key's events and text.
        Switches.Turn(KittyKeys, _kittyKeysAreOn, options.KeyReleases ? "\e[>31u"u8 : "\e[>5u"u8, "\e[<u"u8);
    }
}

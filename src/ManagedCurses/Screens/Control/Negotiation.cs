using ManagedCurses.Input;

namespace ManagedCurses.Screens;

/// <summary>What the object API agrees with a terminal through its input: the replies to queries, and the form of keys.</summary>
internal sealed class Negotiation
{
    private const string OtherKeys = "other keys";
    private const string KittyKeys = "kitty keys";

    private readonly Terminal _terminal;
    private readonly TerminalSwitches _switches;
    private readonly FeatureDetector _detector;
    private readonly DefaultColors _colors;
    private readonly ScreenOptions _options;
    private readonly Action _onDetected;
    private bool _keysAreSet;
    private bool _otherKeysAreOn;
    private bool _kittyKeysAreOn;
    private bool _queriesAreDue;

    // Queries are dropped while a shell has the terminal, and are then due again.
    private Task<bool>? _queriesWereSent;

    /// <summary>Called before the terminal is held.</summary>
    public Negotiation(Terminal terminal, TerminalControl control, ScreenOptions options, Action onDetected)
    {
        (_terminal, _options, _onDetected) = (terminal, options, onDetected);
        (_switches, _detector, _colors) = (control.Switches, control.Detector, control.DefaultColors);
        if (!KeysSendSignals)
        {
            SetKeys(Delivery.Blocking);
        }
    }

    /// <summary>Null unless the screen is inline.</summary>
    public InlineInput? Inline { get; set; }

    /// <summary>Whether a lone Esc is more likely the start of a reply than a key.</summary>
    public bool IsAmidReplies => _detector.IsAmidReplies;

    /// <summary>What the terminal has been asked to send.</summary>
    public ReportKinds Expected =>
        (_options.Mouse != MouseTracking.None ? ReportKinds.Mouse : 0)
        | (_options.Focus ? ReportKinds.Focus : 0)
        | (_detector.IsAsking || Inline?.IsAsking == true ? ReportKinds.Replies : 0);

    private static ReadOnlySpan<byte> OtherKeysOff => "\e[>4m"u8;

    private bool KeysSendSignals => _terminal.Traits.HasSignalKeys && !_options.TreatControlCAsInput;

    /// <summary>Sends the first queries. Called once the terminal is held, so that no reply is echoed.</summary>
    /// <remarks>An inline screen leaves them to its first read, which may never come.</remarks>
    public void Start()
    {
        _queriesAreDue = _detector.IsAsking;
        if (Inline is null)
        {
            Ask(Delivery.Blocking);
        }
    }

    /// <inheritdoc cref="Start"/>
    public Task StartAsync(CancellationToken cancellation)
    {
        _queriesAreDue = _detector.IsAsking && Inline is not null;
        return _detector.IsAsking && Inline is null
            ? _terminal.Lease.WriteAsync(_detector.Queries(), cancellation, areQueries: true).AsTask()
            : Task.CompletedTask;
    }

    /// <summary>Sends what the input so far calls for. Each read calls it, outside the reader's lock.</summary>
    public void CatchUp(Delivery delivery)
    {
        Inline?.NoteRead(delivery);
        SetKeys(delivery);

        // With both on, some terminals use xterm's form, which does not name the Latin key under a Cyrillic one. Leaving still
        // turns it off, in case this write is dropped.
        if (_otherKeysAreOn && _detector.ConfirmsKittyKeys)
        {
            _otherKeysAreOn = false;
            _switches.Change(OtherKeys, OtherKeysOff, OtherKeysOff, delivery);
        }

        // There is nothing to pop, and QTerminal and JetBrains' terminal would print a part of the sequence.
        if (_kittyKeysAreOn && !_detector.WantsKittyKeys && _detector.MayPrintSequences)
        {
            _kittyKeysAreOn = false;
            _switches.Change(KittyKeys, [], [], delivery);
        }

        Ask(delivery);
    }

    public void TakeReply(ReadOnlySpan<byte> sequence)
    {
        _colors.Read(sequence);
        if (!_detector.Read(sequence))
        {
            return;
        }

        _queriesAreDue = _detector.IsAsking;
        if (!_detector.IsAsking)
        {
            _onDetected();
        }
    }

    /// <summary>Whether a token is not for the program: unasked, beyond the screen, or a key that sends a signal.</summary>
    public bool Intercepts(in InputToken token) => token switch
    {
        { Kind: TokenKind.Mouse, Mouse: { Action: not (MouseAction.Drag or MouseAction.Release) } mouse }
            when mouse.Row >= _options.MaximumRows || mouse.Column >= _options.MaximumColumns => true,
        { Kind: TokenKind.Mouse, Mouse.Action: MouseAction.Move } => _options.Mouse != MouseTracking.Motion,
        { Kind: TokenKind.Mouse } => _options.Mouse == MouseTracking.None,
        { Kind: TokenKind.FocusGained or TokenKind.FocusLost } => !_options.Focus,
        { Keystroke.IsRelease: true } => !_options.KeyReleases,
        { Keystroke.HiddenCharacter: { } hidden } => KeysSendSignals && _terminal.Transport.SendSignalFor(hidden),
        _ => false,
    };

    private void Ask(Delivery delivery)
    {
        if (_queriesWereSent is { IsCompletedSuccessfully: true } sent)
        {
            (_queriesAreDue, _queriesWereSent) = (_detector.IsAsking && (_queriesAreDue || !sent.Result), null);
        }

        if (!_queriesAreDue)
        {
            return;
        }

        if (delivery == Delivery.Blocking)
        {
            _queriesAreDue = !_terminal.Lease.Write(_detector.Queries(), areQueries: true);
        }
        else if (_terminal.Lease.IsActive)
        {
            _queriesAreDue = false;
            _queriesWereSent = _terminal.Lease.WriteInBackground(_detector.Queries(), areQueries: true);
        }
    }

    /// <summary>
    /// Turns the keyboard protocols on. They hide Ctrl-C from the tty, so a program that never reads goes without.
    /// </summary>
    private void SetKeys(Delivery delivery)
    {
        if (_keysAreSet || (KeysSendSignals && !_terminal.Traits.CanSendSignals))
        {
            return;
        }

        _keysAreSet = true;
        _otherKeysAreOn = _detector.InUse.HasFlag(TerminalFeatures.ModifyOtherKeys) && !_detector.ConfirmsKittyKeys;
        _kittyKeysAreOn = _detector.WantsKittyKeys;
        _switches.Turn(OtherKeys, _otherKeysAreOn, "\e[>4;2m"u8, OtherKeysOff, delivery);

        // 5 asks for unambiguous codes with their alternates, and 31 also for every key's events and text.
        _switches.Turn(KittyKeys, _kittyKeysAreOn, _options.KeyReleases ? "\e[>31u"u8 : "\e[>5u"u8, "\e[<u"u8, delivery);
    }
}

using ManagedCurses.Input;
using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>What the object API agrees with a terminal through its input: the replies to queries, and the form of keys.</summary>
internal sealed class Negotiation(Screen screen, ScreenOptions options)
{
    private bool _keysAreSet;

    /// <summary>Whether a lone Esc is more likely the start of a reply than a key.</summary>
    public bool IsAmidReplies => Detector.IsAmidReplies;

    private FeatureDetector Detector => screen.Display.Detector;

    private bool KeysSendSignals => screen.Terminal is DeviceTerminal && !options.TreatControlCAsInput;

    /// <summary>Called once the terminal is held, so that no reply is echoed.</summary>
    public void Start(bool asks)
    {
        if (!KeysSendSignals)
        {
            SetKeys();
        }

        if (asks)
        {
            (screen.Terminal as DeviceTerminal)?.ExpectReplies();
            screen.Terminal.Write(FeatureDetector.Queries());
        }
    }

    /// <summary>
    /// Turns the keyboard protocols on. They hide Ctrl-C from the tty, so a program that never reads goes without.
    /// </summary>
    public void SetKeys()
    {
        // Windows has no way to send the signals in the tty's place.
        if (_keysAreSet || (KeysSendSignals && OperatingSystem.IsWindows()))
        {
            return;
        }

        _keysAreSet = true;
        (TerminalSwitches switches, TerminalFeatures features) = (screen.Display.Switches, Detector.InUse);
        switches.Turn("other keys", features.HasFlag(TerminalFeatures.ModifyOtherKeys), "\e[>4;2m"u8, "\e[>4m"u8);

        // 5 asks for unambiguous codes with their alternates, and 31 also for every key's events and text.
        ReadOnlySpan<byte> push = options.KeyReleases ? "\e[>31u"u8 : "\e[>5u"u8;
        switches.Turn("kitty keys", features.HasFlag(TerminalFeatures.KittyKeyboard), push, "\e[<u"u8);
    }

    public void TakeReply(ReadOnlySpan<byte> sequence)
    {
        if (Detector.Read(sequence))
        {
            screen.Display.Desktop.IsResizeDue = true;
            screen.Input.RequestRepaint();
            if (options.ReportFeatures)
            {
                screen.Post(new FeaturesEvent(Detector.InUse));
            }
        }
    }

    /// <summary>Whether a key is not for the program: a release that it did not ask for, or one that sends a signal.</summary>
    public bool Intercepts(in InputToken token) => token.Keystroke switch
    {
        { IsRelease: true } => !options.KeyReleases,
        { Modifiers: KeyModifiers.Control, Character.Value: var letter } =>
            token.Length > 1 && KeysSendSignals && screen.Terminal is UnixTerminal tty && tty.SendSignalFor(letter & 0x1F),
        _ => false,
    };
}

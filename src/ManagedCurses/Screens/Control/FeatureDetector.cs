using System.Text;
using ManagedCurses.Rendering;
using static ManagedCurses.TerminalFeatures;

namespace ManagedCurses.Screens;

/// <summary>Asks a terminal what it has, and makes sense of the replies. It never waits for them.</summary>
/// <remarks>
/// Some terminals that call themselves xterm print the queries that they cannot parse. So the queries go out in rounds, and
/// each round's replies say whether the next is safe. Replies are read on the thread that reads input. They count from the
/// last round, so the features change once.
/// </remarks>
internal sealed class FeatureDetector
{
    // Every terminal answers this, so its reply ends a round.
    private const string AskAttributes = "\e[c";
    private const string AskProgram = "\e[>q";
    private const string AskModes = "\e[?2026$p\e[?2027$p\e[?69$p";

    // The first number of the attributes. From the VT220 on, a control sequence may have a byte such as "$" in it.
    private const int Vt100 = 1;
    private const int FirstConformanceLevel = 61;

    // The secondary attributes of Apple's Terminal. It prints some of the queries, but tells its colours.
    private const string AppleTerminal = "1;95;0";

    private readonly TerminalFeatures _enabled;
    private readonly TerminalFeatures _disabled;
    private TerminalFeatures _gathered;
    private volatile TerminalFeatures _detected;
    private Round _round;
    private bool _parsesAll;
    private bool _parsesColorQueries;
    private bool _hasAnsweredAhead;

    /// <param name="described">What the description says.</param>
    /// <param name="asks">Whether the queries will be sent.</param>
    /// <param name="enabled">What the program wants used in any case.</param>
    /// <param name="disabled">What must not be used in any case.</param>
    public FeatureDetector(TerminalFeatures described, bool asks, TerminalFeatures enabled, TerminalFeatures disabled)
    {
        (MayAsk, _round, _enabled, _disabled) = (asks, asks ? Round.Opening : Round.None, enabled, disabled);

        // The first frame and the first keys come before any reply, and a terminal that lacks these ignores them.
        _detected = described | (asks ? SynchronizedOutput | KittyKeyboard | ModifyOtherKeys : None);
        _gathered = described | ModifyOtherKeys;
    }

    private enum Round
    {
        None,
        Opening,
        Identity,
        Modes,
        Capabilities,
        ModesAndCapabilities,
        Colors,
    }

    /// <summary>Whether the terminal may be sent queries at all.</summary>
    public bool MayAsk { get; }

    public TerminalFeatures Detected => _detected;

    public TerminalFeatures InUse => (_detected | _enabled) & ~_disabled;

    /// <summary>Whether a round of queries is still to be sent or answered.</summary>
    public bool IsAsking => _round != Round.None;

    /// <summary>Whether some replies of a round have come, and the rest are on their way.</summary>
    public bool IsAmidReplies { get; private set; }

    /// <summary>Whether mode 2027 was set before the screen opened, and so must stay set afterwards.</summary>
    public bool ClustersWereOn { get; private set; }

    /// <summary>The same for mode 69.</summary>
    public bool MarginsWereOn { get; private set; }

    /// <summary>Whether the terminal has answered for the kitty keyboard, which is known before the last round.</summary>
    public bool ConfirmsKittyKeys => (_gathered & ~_disabled & KittyKeyboard) != 0;

    /// <summary>Whether the kitty keyboard is confirmed, enabled, or still taken on trust.</summary>
    public bool WantsKittyKeys =>
        ((_round == Round.Opening ? InUse : (_gathered | _enabled) & ~_disabled) & KittyKeyboard) != 0;

    /// <summary>Whether the rounds have ended with no sign that the terminal skips what it does not know.</summary>
    public bool MayPrintSequences => !IsAsking && !_parsesAll;

    /// <summary>The queries of the current round.</summary>
    /// <remarks>
    /// The default colours are asked only of a terminal that is known by then. GNU Screen, which can pass for xterm, hands that
    /// query on, and the reply would come after the round's end.
    /// </remarks>
    public byte[] Queries() => Encoding.ASCII.GetBytes(_round switch
    {
        Round.Opening => "\e[?u" + AskAttributes,
        Round.Identity => AskProgram + "\e[>c" + AskAttributes,
        Round.Modes => AskModes + AskProgram + AskAttributes,
        Round.Capabilities => AskCapabilities() + DefaultColors.Queries + AskAttributes,
        Round.Colors => DefaultColors.Queries + AskAttributes,
        _ => AskModes + AskProgram + AskCapabilities() + DefaultColors.Queries + AskAttributes,
    });

    /// <summary>Takes in a control sequence that is no key, and tells whether it ended a round.</summary>
    public bool Read(ReadOnlySpan<byte> sequence)
    {
        if (!IsAsking)
        {
            return false;
        }

        string reply = Encoding.Latin1.GetString(sequence[1..]);
        IsAmidReplies = reply is not ['[', '?', .., 'c'];
        if (IsAmidReplies)
        {
            Gather(reply);
            return false;
        }

        _round = NextRound(int.TryParse(reply[2..^1].Split(';')[0], provider: null, out int model) ? model : 0);
        _detected = IsAsking ? _detected : _gathered;
        return true;
    }

    private static string AskCapabilities() => Ask("RGB") + Ask("Tc") + Ask("Smulx") + Ask("Setulc");

    private static string Ask(string capability) => $"\eP+q{Hex(capability)}\e\\";

    private static string Hex(string name) => Convert.ToHexString(Encoding.ASCII.GetBytes(name));

    private static TerminalFeatures OfMode(string mode) => mode switch
    {
        "69" => LeftRightMargins,
        "2026" => SynchronizedOutput,
        "2027" => GraphemeClusters,
        _ => None,
    };

    private static TerminalFeatures OfCapability(string hexName) => hexName == Hex("RGB") || hexName == Hex("Tc")
        ? RgbColor
        : Array.Find(DescribedFeatures.Capabilities, capability => Hex(capability.Name) == hexName).Features;

    // The secondary attributes of tmux, xterm.js and Windows Terminal, whose older releases do not give their names.
    private static bool IsKnownToParseAll(string attributes) => attributes.Split(';') is ["84", ..] or ["0", "276" or "10", _];

    // tmux and xterm.js pass for a VT100, as QTerminal and Apple's Terminal do. PuTTY and JetBrains' terminal pass for a VT102,
    // and the latter takes the question of its name for a cursor shape.
    private Round NextRound(int model) => _round switch
    {
        _ when _hasAnsweredAhead => Round.None,
        Round.Opening or Round.Identity when _parsesAll => Round.ModesAndCapabilities,
        Round.Opening when model >= FirstConformanceLevel => Round.Modes,
        Round.Opening when model == Vt100 => Round.Identity,
        Round.Identity when _parsesColorQueries => Round.Colors,
        Round.Modes when _parsesAll => Round.Capabilities,
        _ => Round.None,
    };

    private void Gather(string reply)
    {
        // What answers before it is asked is a script, such as a test's, and has only this one answer.
        _hasAnsweredAhead |= _round == Round.Opening && reply is ['P', ..] or [.., '$', 'y'];
        switch (reply)
        {
            // A mode is set (1), reset (2) or set for good (3). It is unknown (0) or reset for good (4) otherwise.
            case ['[', '?', .. var mode, ';', var state, '$', 'y']:
                _gathered |= state is < '1' or > '3' ? None : OfMode(mode);
                MarginsWereOn |= mode == "69" && state is '1' or '3';
                ClustersWereOn |= mode == "2027" && state is '1' or '3';
                _parsesAll = true;
                break;
            case ['P', '1', '+', 'r', .. var capability]:
                _gathered |= OfCapability(capability.Split('=', '\e')[0].ToUpperInvariant());
                break;
            case ['P', '>', '|', .. var program]:
                _gathered |= DescribedFeatures.OfProgram(program.TrimEnd('\e', '\\'));
                _parsesAll = true;
                break;
            case ['[', '?', _, .., 'u']:
                _gathered |= KittyKeyboard;
                _parsesAll = true;
                break;
            case ['[', '>', .. var attributes, 'c']:
                _parsesAll |= IsKnownToParseAll(attributes);
                _parsesColorQueries |= attributes == AppleTerminal;
                break;
        }
    }
}

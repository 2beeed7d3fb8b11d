using System.Text;
using ManagedCurses.Rendering;
using static ManagedCurses.TerminalFeatures;

namespace ManagedCurses.Screens;

/// <summary>Asks a terminal what it has, and makes sense of the replies. It never waits for them.</summary>
/// <remarks>Replies are read on the thread that reads input. They count from the last one, so the features change once.</remarks>
internal sealed class FeatureDetector
{
    private readonly TerminalFeatures _enabled;
    private readonly TerminalFeatures _disabled;
    private TerminalFeatures _gathered;
    private volatile TerminalFeatures _detected;
    private bool _isAsking;

    /// <param name="described">What the description says.</param>
    /// <param name="asks">Whether the queries will be sent.</param>
    /// <param name="enabled">What the program wants used in any case.</param>
    /// <param name="disabled">What must not be used in any case.</param>
    public FeatureDetector(TerminalFeatures described, bool asks, TerminalFeatures enabled, TerminalFeatures disabled)
    {
        (_isAsking, _enabled, _disabled) = (asks, enabled, disabled);

        // The first frame and the first keys come before any reply, and a terminal that lacks these ignores them.
        _detected = described | (asks ? SynchronizedOutput | KittyKeyboard | ModifyOtherKeys : None);
        _gathered = described | ModifyOtherKeys;
    }

    public TerminalFeatures Detected => _detected;

    public TerminalFeatures InUse => (_detected | _enabled) & ~_disabled;

    /// <summary>Whether some replies have come, and the rest are on their way.</summary>
    public bool IsAmidReplies { get; private set; }

    /// <summary>Whether mode 2027 was set before the screen opened, and so must stay set afterwards.</summary>
    public bool ClustersWereOn { get; private set; }

    /// <summary>
    /// Two modes, the keyboard's flags, the program's name, capabilities, and last what every terminal answers.
    /// </summary>
    public static byte[] Queries() => Encoding.ASCII.GetBytes(
        $"\e[?2026$p\e[?2027$p\e[?u\e[>q{Ask("RGB")}{Ask("Tc")}{Ask("Smulx")}{Ask("Setulc")}\e[c");

    /// <summary>Takes in a control sequence that is no key, and tells whether it was the last reply.</summary>
    public bool Read(ReadOnlySpan<byte> sequence)
    {
        if (!_isAsking)
        {
            return false;
        }

        string reply = Encoding.Latin1.GetString(sequence[1..]);
        IsAmidReplies = _isAsking = reply is not ['[', '?', .., 'c'];
        _gathered |= reply switch
        {
            // A mode is set (1), reset (2) or set for good (3). It is unknown (0) or reset for good (4) otherwise.
            ['[', '?', .. var mode, ';', '1' or '2' or '3', '$', 'y'] =>
                mode switch { "2026" => SynchronizedOutput, "2027" => GraphemeClusters, _ => None },
            ['[', '?', _, .., 'u'] => KittyKeyboard,
            ['P', '>', '|', .. var program] => DescribedFeatures.OfProgram(program.TrimEnd('\e', '\\')),
            ['P', '1', '+', 'r', .. var capability] => OfCapability(capability.Split('=', '\e')[0].ToUpperInvariant()),
            _ => None,
        };
        ClustersWereOn |= reply is "[?2027;1$y" or "[?2027;3$y";
        _detected = _isAsking ? _detected : _gathered;
        return !_isAsking;
    }

    private static string Ask(string capability) => $"\eP+q{Hex(capability)}\e\\";

    private static string Hex(string name) => Convert.ToHexString(Encoding.ASCII.GetBytes(name));

    private static TerminalFeatures OfCapability(string hexName) => hexName == Hex("RGB") || hexName == Hex("Tc")
        ? RgbColor
        : Array.Find(DescribedFeatures.Capabilities, capability => Hex(capability.Name) == hexName).Features;
}

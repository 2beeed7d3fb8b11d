using ManagedCurses.Cells;
using static ManagedCurses.TerminalFeatures;

namespace ManagedCurses.Rendering;

/// <summary>The features that can be told from a terminal's description and name.</summary>
internal static class DescribedFeatures
{
    /// <summary>What an emulator either has or ignores, and no query can find out.</summary>
    private const TerminalFeatures Harmless = Strikethrough | Overline | Links | Title | TerminalFeatures.CursorShape | Clipboard;

    /// <summary>The extended capabilities that stand for a feature.</summary>
    public static readonly (string Name, TerminalFeatures Features)[] Capabilities =
    [
        ("Smulx", UnderlineStyles), ("Setulc", UnderlineColor), ("Su", UnderlineStyles | UnderlineColor),
        ("smxx", Strikethrough), ("Smol", Overline), ("Hls", Links), ("Ss", TerminalFeatures.CursorShape), ("Ms", Clipboard),
        ("Sync", SynchronizedOutput),
    ];

    public static TerminalFeatures Of(TerminalDescription description, ColorSupport colors)
    {
        TerminalFeatures features = (colors.HasRgb ? RgbColor : None) | (IsEmulator(description) ? Harmless : None);
        foreach ((string name, TerminalFeatures meaning) in Capabilities)
        {
            features |= description.GetFlag(name) || description.ExtendedText(name) is not null ? meaning : None;
        }

        return features | OfProgram(description.Name.Replace("xterm-", "", StringComparison.Ordinal));
    }

    /// <summary>What every release of a terminal program has, by the start of its name.</summary>
    public static TerminalFeatures OfProgram(string name) => FirstWord(name) switch
    {
        "kitty" or "ghostty" or "wezterm" or "foot" or "contour" or "iterm2" or "mintty" =>
            RgbColor | UnderlineStyles | UnderlineColor,

        // tmux reduces these to what the terminal around it has.
        "tmux" => UnderlineStyles | UnderlineColor,
        _ => None,
    };

    /// <summary>Whether the terminal follows xterm, and so skips the sequences that it does not know.</summary>
    /// <remarks>The Linux console prints some of them, and GNU Screen passes queries on to a terminal that it hides.</remarks>
    public static bool IsEmulator(TerminalDescription description) => FirstWord(description.Name) switch
    {
        "screen" or "linux" => false,
        "xterm" or "tmux" or "alacritty" or "konsole" or "vte" or "gnome" => true,
        var name => description.GetFlag("XT") || OfProgram(name) != None,
    };

    /// <summary>Whether any of some cells may look different with more features.</summary>
    public static bool ChangeTheLookOf(ReadOnlySpan<PackedCell> cells, TerminalFeatures gained)
    {
        foreach (PackedCell cell in cells)
        {
            bool hasRgb = cell.Colors.Foreground.Kind == ColorKind.Rgb || cell.Fresh().Colors.Background.Kind == ColorKind.Rgb;
            TerminalFeatures wanted = cell.IsDecorated ? RgbColor | UnderlineStyles | UnderlineColor : hasRgb ? RgbColor : None;
            if ((gained & wanted) != 0)
            {
                return true;
            }
        }

        return false;
    }

    private static string FirstWord(string name) =>
        (name.AsSpan().IndexOfAny("-.+( ") is >= 0 and int end ? name[..end] : name).ToLowerInvariant();
}

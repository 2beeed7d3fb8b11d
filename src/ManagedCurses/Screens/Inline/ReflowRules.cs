using static ManagedCurses.Screens.Reflow;

namespace ManagedCurses.Screens;

/// <summary>Tells a terminal's <see cref="Reflow"/> from its name, its secondary attributes, or the environment.</summary>
internal static class ReflowRules
{
    // Each shows that the process is not directly in xterm.js, or may be far from it.
    private static readonly string[] OtherHosts =
        ["TERM_PROGRAM", "TMUX", "STY", "SSH_TTY", "VTE_VERSION", "KONSOLE_VERSION", "XTERM_VERSION", "WT_SESSION"];

    public static Reflow OfName(string name) => name.Replace("xterm-", "", StringComparison.Ordinal).Split('-')[0] switch
    {
        "tmux" => WrapsCells,
        "kitty" or "ghostty" or "wezterm" or "foot" or "alacritty" => WrapsText,
        _ => Unknown,
    };

    /// <param name="attributes">The numbers of the reply to CSI &gt; c.</param>
    public static Reflow OfAttributes(string attributes) => attributes.Split(';') switch
    {
        ["84", ..] => WrapsCells,
        ["83", ..] => WrapsText,
        ["0", "276", _] => WrapsOtherLines,

        // VTE gives its version as four digits, where xterm has three.
        ["61" or "65", [_, _, _, _], "1"] => WrapsText,
        _ => Cuts,
    };

    /// <summary>Whether the terminal may be xterm.js, and if so one that leaves the cursor's line alone.</summary>
    /// <remarks>
    /// Behind Windows's pseudo console, xterm.js may be set to wrap that line too. Widening would then move the cursor above
    /// rows that are joined into one line, and the next frame would erase lines that are not its own.
    /// </remarks>
    public static bool MayJoinRows(Terminal terminal) => terminal.Name == "xterm-256color"
        && (!terminal.Traits.IsDescribedByEnvironment
            || (!OperatingSystem.IsWindows() && !IsSet("WSL_DISTRO_NAME") && !IsSet("TMUX")
                && (Environment.GetEnvironmentVariable("TERM_PROGRAM") == "vscode" || !Array.Exists(OtherHosts, IsSet))));

    /// <summary>tmux often has it too.</summary>
    public static bool HasGnuScreensName(Terminal terminal) => terminal.Name.StartsWith("screen", StringComparison.Ordinal);

    /// <summary>A guess, for where a wrong one costs at most a stale row.</summary>
    public static bool MayBeGnuScreen(Terminal terminal) => terminal.Traits.IsDescribedByEnvironment
        ? IsSet("STY") || (HasGnuScreensName(terminal) && !IsSet("TMUX"))
        : HasGnuScreensName(terminal);

    private static bool IsSet(string variable) => Environment.GetEnvironmentVariable(variable) is [_, ..];
}

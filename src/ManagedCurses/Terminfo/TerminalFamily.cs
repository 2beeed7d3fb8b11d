namespace ManagedCurses.Terminfo;

/// <summary>Guesses from the words of an unknown name which built-in description will drive that terminal.</summary>
internal static class TerminalFamily
{
    public static CapabilityTable? Nearest(string name)
    {
        string[] words = name.ToLowerInvariant().Split('-', '.', '+', '_');
        string colors = Has("256color") || Has("direct") || Has("truecolor") ? "-256color" : "";

        // "screen.xterm-kitty" is screen, whatever it runs in.
        if (words[0] is "screen" or "tmux")
        {
            return Read(words[0] + colors);
        }

        foreach (string word in words)
        {
            if (word is "kitty" or "ghostty" or "alacritty" or "wezterm" or "foot")
            {
                return Read(word);
            }
        }

        return words[0] switch
        {
            "xterm" => Read(Has("direct") ? "xterm-direct" : "xterm" + colors),
            "linux" => Read("linux"),
            "ms" when Has("terminal") => Read("ms-terminal"),
            ['v', 't', '1', >= '0' and <= '9', >= '0' and <= '9'] => Read("vt100"),
            ['v', 't', >= '2' and <= '5', >= '0' and <= '9', >= '0' and <= '9'] => Read("vt220"),
            _ when colors.Length > 0 || ImitatesXterm(words[0]) => ReadImitation("xterm" + colors),
            _ => null,
        };

        bool Has(string word) => Array.IndexOf(words, word) >= 0;
    }

    private static bool ImitatesXterm(string word) => word is "rxvt" or "urxvt" or "putty" or "st" or "stterm" or "konsole"
        or "gnome" or "vte" or "xfce" or "terminator" or "mintty" or "iterm" or "iterm2" or "nsterm" or "mlterm" or "contour"
        or "rio" or "hterm" or "vscode";

    private static CapabilityTable Read(string name) => SourceReader.Read(BuiltInSources.Terminal(name)!);

    private static CapabilityTable ReadImitation(string name)
    {
        // Many imitations of xterm ignore REP, and would lose text by it.
        var table = Read(name);
        table.Strings[(int)StringCapability.RepeatChar] = null;
        return table;
    }
}

using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Screens;

/// <summary>How a terminal program answers each query, and which sequences it shows or mistakes for others.</summary>
/// <param name="Attributes">The numbers of its primary device attributes.</param>
/// <param name="Secondary">Its whole reply to the query of the secondary ones.</param>
internal sealed record ScriptedEmulator(string Attributes, string Secondary = "")
{
    private const string Query = @"\e\[(>?c|>q|\?u|\?(202[67]|69)\$p)|\eP\+q\w+|\e\]1[01];\?";
    private const string Risky = @"\$p|\eP";
    private const string ColorQuery = @"|\e\]1[01];";

    public static Dictionary<string, ScriptedEmulator> All { get; } = new()
    {
        ["xterm"] = new("64;1;2;6;9;15;22", "\e[>41;379;0c") { Name = "XTerm(379)", Modes = "002", HasRgb = true },
        ["kitty"] = new("62;", "\e[>1;4000;30c") { Name = "kitty(0.30.0)", Modes = "200", HasKittyKeys = true },
        ["foot"] = new("62;4;22", "\e[>1;011601;0c") { Name = "foot(1.16.1)", Modes = "220", HasKittyKeys = true },
        ["WezTerm"] = new("65;4;6;18;22", "\e[>1;277;0c") { Name = "WezTerm 20240203", Modes = "232" },
        ["Ghostty"] = new("62;22", "\e[>1;10;0c") { Name = "ghostty 1.1.0", Modes = "212", HasKittyKeys = true },
        ["Alacritty"] = new("6", "\e[>0;2400;1c") { Modes = "200", HasKittyKeys = true },
        ["Windows Terminal"] = new("61;4;6;7;14;21;22;23;24;28;32;42", "\e[>0;10;1c") { Modes = "232" },
        ["tmux"] = new("1;2", "\e[>84;0;0c") { Name = "tmux 3.3a" },
        ["Apple's Terminal"] = new("1;2", "\e[>1;95;0c") { Mistakes = Risky },
        ["QTerminal"] = new("1;2", "\e[>0;115;0c") { Mistakes = Risky + ColorQuery + @"|\e\[<" },
        ["VT220 imitation"] = new("62;9", "\e[>1;2802;0c") { Mistakes = @"\eP" + ColorQuery },
        ["GNU screen"] = new("1;2", "\e[>83;40900;0c") { Mistakes = @"\eP" + ColorQuery },
        ["PuTTY"] = new("6", "\e[>0;136;0c") { Mistakes = Risky },
        ["JetBrains"] = new("6", "\e[?6c") { Mistakes = Risky + @"|\e\[<|\e\[>\d*[qc]" },
        ["Linux console"] = new("6") { Mistakes = Risky + ColorQuery + @"|\e\[>c" },
    };

    public string? Name { get; init; }

    /// <summary>The states of the modes 2026, 2027 and 69, a digit each.</summary>
    public string? Modes { get; init; }

    public bool HasKittyKeys { get; init; }

    public bool HasRgb { get; init; }

    /// <summary>A pattern for what it must never be sent.</summary>
    public string? Mistakes { get; init; }

    public string RepliesTo(string output) => string.Concat(
        Regex.Matches(output, Query).Select(query => query.Value[1..] switch
        {
            "[c" => $"\e[?{Attributes}c",
            "[>c" => Secondary,
            "[>q" when Name is not null => $"\eP>|{Name}\e\\",
            "[?u" when HasKittyKeys => "\e[?0u",
            "[?69$p" when Modes is not null => $"\e[?69;{Modes[2]}$y",
            ['[', .., var last, '$', 'p'] when Modes is not null => $"\e[?202{last};{Modes[last - '6']}$y",
            "P+q524742" when HasRgb => "\eP1+r524742=38\e\\",
            "]10;?" => "\e]10;rgb:0000/2b2b/3636\e\\",
            "]11;?" => "\e]11;rgb:fdfd/f6f6/e3e3\e\\",
            _ => "",
        }));
}

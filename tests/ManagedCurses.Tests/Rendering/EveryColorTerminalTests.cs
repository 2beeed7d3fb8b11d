using ManagedCurses.Rendering;
using ManagedCurses.Tests.XOpen.Scripts;
using static ManagedCurses.TextAttributes;

namespace ManagedCurses.Tests.Rendering;

[Collection(nameof(ProcessState))]
public sealed class EveryColorTerminalTests
{
    private const int Pairs = 7;
    private const int Columns = (3 * Pairs) + 3;

    private static readonly TextAttributes[] Renditions =
    [
        None, Standout, Underline, Reverse, Blink, Dim, Bold, Invisible, Protected, Italic,
        Reverse | Bold, Reverse | Underline, Reverse | Standout, Bold | Underline, None,
    ];

    private static int Rows => Renditions.Length + 1;

    private static IEnumerable<TerminalDescription> ColorTerminals => SystemTerminals.Names.Select(TerminalDescription.Load)
        .Where(terminal => terminal.GetNumber("colors") > 0 && terminal.GetString("cup") is not null);

    [Fact]
    public void EachHasTheColoursAndPairsThatNcursesReports()
    {
        foreach (TerminalDescription terminal in ColorTerminals)
        {
            bool canSet = new ColorSupport(terminal, followsEnvironment: false).Count > 0;
            ScreenScript.AssertSame(
                $"newterm 5 20 |{terminal.Name}; has_colors; start_color",
                canSet ? "colors; can_change_color; use_default_colors; init_pair 1 1 2; init_pair 2 -1 2" : "has_colors",
                "init_color 1 0 0 0");
        }
    }

    [Theory]
    [InlineData("start_color")]
    [InlineData("start_color; use_default_colors")]
    [InlineData("start_color; assume_default_colors 3 5")]
    public void TextInEachAttributeHasTheColoursThatNcursesShows(string start)
    {
        (int compared, int inPart, List<string> differences) = (0, 0, []);
        foreach (TerminalDescription terminal in ColorTerminals)
        {
            using var script = new ScreenScript();
            string[] calls = Scene(terminal, start);
            using VirtualTerminal theirs = Show(script.OnNcurses(calls)), ours = Show(script.Here(calls));
            Style? defaults = DefaultsOf(terminal);
            if (IsEmulated(terminal, theirs) && (defaults is not null || !start.Contains("use_", StringComparison.Ordinal)))
            {
                bool misleads = MisleadsNcurses(terminal);
                (compared, inPart) = (compared + 1, inPart + (misleads ? 1 : 0));
                differences.AddRange(
                    Differences(theirs, ours, defaults ?? default, misleads).Take(3).Select(each => $"{terminal.Name}: {each}"));
            }
        }

        TestContext.Current.TestOutputHelper.WriteLine($"{compared} of {ColorTerminals.Count()} compared, {inPart} in part.");
        Assert.True(differences.Count == 0, string.Join('\n', differences));
        Assert.True(compared > 300, $"libvterm emulates only {compared} terminals.");
    }

    // Each rendition has a row, in which each pair has a letter and a space. The rest is a background of white on blue.
    private static string[] Scene(TerminalDescription terminal, string start)
    {
        int last = Math.Min(terminal.GetNumber("colors").Value, 256) - 1;
        return
        [
            $"newterm {Rows} {Columns} |{terminal.Name}", .. start.Split("; "),
            "init_pair 1 7 4", "init_pair 2 1 2", "init_pair 3 6 0", "init_pair 3 -1 3", "init_pair 4 0 7", "init_pair 4 -1 -1",
            "init_pair 5 5 6", "init_pair 5 12 9", $"init_pair 6 {last} {last / 2}", "background 0 1 | ",
            .. Enumerable.Range(0, Rows).Select(row => $"write {row} 0 |{new string(' ', Columns - (row == Rows - 1 ? 1 : 0))}"),
            "background 0 0 | ",
            .. Renditions.Index().SelectMany(row => Enumerable.Range(0, Pairs).SelectMany(pair =>
                new[] { $"pen {(int)row.Item} {pair}", $"write {row.Index} {3 * pair} |{(char)('a' + pair)} " })),
            "wnoutrefresh", "doupdate", "sent",
        ];
    }

    private static VirtualTerminal Show(string report)
    {
        string sent = report[(report.LastIndexOf("sent:", StringComparison.Ordinal) + "sent:".Length)..report.LastIndexOf('=')];
        var terminal = new VirtualTerminal(Rows, Columns);

        // libvterm never returns from a repeat that no character precedes, which is how it reads Interix's smcup.
        terminal.Feed(" \r");
        terminal.Feed(Convert.FromHexString(sent.Replace(" ", "", StringComparison.Ordinal)));
        return terminal;
    }

    // libvterm is taken to emulate a terminal if ncurses's bytes put the text in place, and show red on green as that.
    // It clears on no form feed, and repeats only as ECMA-48 says.
    private static bool IsEmulated(TerminalDescription terminal, VirtualTerminal theirs) =>
        terminal.GetString("clear") != "\f" && terminal.GetString("rep")?.Contains(';') != true
        && theirs.Text[..^1].All(row => row.TrimEnd() == "a  b  c  d  e  f  g")
        && (theirs[0, 6].Style.Foreground, theirs[0, 6].Style.Background) == (Color.Red, Color.Green);

    // ncurses overlooks that op ends the attributes, or that erasing changes the rendition. That spoils its attributes, its
    // pair 0 and the ends of its rows.
    private static bool MisleadsNcurses(TerminalDescription terminal) =>
        Ecma48.ResetsRendition(Bytes(terminal.GetString("op")))
        || Ecma48.ChangesRendition(Bytes(terminal.GetString("clear") + terminal.GetString("el")));

    private static byte[] Bytes(string text) => System.Text.Encoding.Latin1.GetBytes(text ?? "");

    // Some descriptions name the default colours by number, in op. Null if libvterm does not know their op.
    private static Style? DefaultsOf(TerminalDescription terminal)
    {
        using var emulator = new VirtualTerminal(1, 3);
        string reset = terminal.GetString("op");
        emulator.Feed($"\e[31;41m{reset}x\e[32;42m{reset}x");
        return emulator[0, 0] == emulator[0, 1] ? emulator[0, 0].Style : null;
    }

    // The last column is left out, since libvterm waits to wrap whatever the description says.
    private static IEnumerable<string> Differences(VirtualTerminal theirs, VirtualTerminal ours, Style defaults, bool inPart) =>
        from row in Enumerable.Range(0, Renditions.Length)
        from column in Enumerable.Range(0, Columns - 1)
        where !inPart || (column % 3 == 0 && column / 3 is > 0 and < Pairs)
        let looks = (Theirs: Look(theirs[row, column], defaults, inPart), Ours: Look(ours[row, column], defaults, inPart))
        where looks.Theirs != looks.Ours
        select $"{Renditions[row]} at {row},{column}: ncurses {looks.Theirs}, here {looks.Ours}";

    private static string Look(Cell cell, Style defaults, bool colorsOnly)
    {
        Style style = cell.Style;
        TextAttributes attributes = colorsOnly ? None : style.Attributes;
        Color foreground = style.Foreground == Color.Default ? defaults.Foreground : style.Foreground;
        Color background = style.Background == Color.Default ? defaults.Background : style.Background;
        bool showsForeground = cell.Text != " " || (attributes & (Reverse | Underline)) != 0;
        return showsForeground ? $"'{cell.Text}' {attributes} {foreground} on {background}" : $"{background}";
    }
}

using System.Text;
using System.Text.RegularExpressions;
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

    // This also holds the terminals that libvterm cannot emulate. On three families, attributes and colours share their strings.
    [Fact]
    public void TheLastColoursSelectedBeforeALetterAreThoseThatNcursesSelects()
    {
        List<string> differences = [];
        foreach (TerminalDescription terminal in ColorTerminals.Where(each => each.GetNumber("pairs") > 0))
        {
            using var script = new ScreenScript();
            bool sharesStrings = Regex.IsMatch(terminal.Name, "^(d230c|mgterm|wy350)");
            string[] calls =
            [
                $"newterm 3 20 |{terminal.Name}", "start_color", "init_pair 1 7 4", "init_pair 2 1 2", "background 0 1 | ",
                .. (sharesStrings ? [None] : Renditions).SelectMany((rendition, column) =>
                    new[] { $"pen {(int)rendition} 2", $"write 1 {column} |{(char)('à' + column)}" }),
                "wnoutrefresh", "doupdate", "sent",
            ];

            string theirs = Selections(terminal, script.OnNcurses(calls)), ours = Selections(terminal, script.Here(calls));
            Assert.NotEmpty(theirs);
            differences.AddRange(theirs == ours ? [] : [$"{terminal.Name}: ncurses {theirs}, here {ours}"]);
        }

        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }

    // For each letter from à on, the parameter with which each capability that selects a colour was last sent.
    private static string Selections(TerminalDescription terminal, string report)
    {
        string[] setters = terminal.GetString("setaf") is not null ? ["setaf", "setab"]
            : terminal.GetString("setf") is not null ? ["setf", "setb"]
            : ["scp"];
        string sent = Encoding.Latin1.GetString(SentBytes(report));
        IEnumerable<int> letters = Enumerable.Range(0, Renditions.Length)
            .Select(column => sent.IndexOf($"Ã{(char)(0xA0 + column)}", StringComparison.Ordinal)).Where(index => index >= 0);
        return string.Join(' ', letters.Select(letter => string.Join('/', setters
            .Where(setter => terminal.GetString(setter) is not null)
            .Select(setter => Enumerable.Range(0, 8).MaxBy(number => LastIndexOf(setter, number, sent[..letter]))))));

        // One SGR sequence may hold several, so its parameters are looked for alone.
        int LastIndexOf(string setter, int number, string before)
        {
            string text = Regex.Replace(Curses.tparm(terminal.GetString(setter), number), @"\$<.*?>", "");
            string pattern = Regex.Match(text, @"^\e\[([\d;:]+)m$") is { Success: true } sgr
                ? $@"\e\[([\d;:]*;)?(?<it>{sgr.Groups[1].Value})[;m]"
                : $"(?<it>{Regex.Escape(text)})";
            Match last = Regex.Match(before, pattern, RegexOptions.RightToLeft);
            return last.Success ? last.Groups["it"].Index : -1;
        }
    }

    private static byte[] SentBytes(string report) => Convert.FromHexString(
        string.Concat(Regex.Matches(report, "sent:(.*) =").Select(line => line.Groups[1].Value.Replace(" ", ""))));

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
        var terminal = new VirtualTerminal(Rows, Columns);

        // libvterm never returns from a repeat that no character precedes, which is how it reads Interix's smcup.
        terminal.Feed(" \r");
        terminal.Feed(SentBytes(report));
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

    private static byte[] Bytes(string text) => Encoding.Latin1.GetBytes(text ?? "");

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

using ManagedCurses.Tests.XOpen.Scripts;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class ColorCallTests
{
    public static TheoryData<string> Terminals => ["xterm-256color", "xterm-direct", "xterm", "linux", "vt100"];

    [Theory]
    [MemberData(nameof(Terminals))]
    public void PairsAgreeWithNcurses(string terminal) => AssertRandomScripts(terminal, random => random.Next(16) switch
    {
        0 => "start_color; colors",
        1 => random.Next(3) == 0 ? "use_default_colors" : "colors",
        2 => random.Next(3) == 0 ? $"start_color; assume_default_colors {random.Next(-2, 8)} {random.Next(-2, 8)}" : "has_colors",
        < 6 => $"init_pair {random.Next(-1, 8)} {random.Next(-2, 10)} {random.Next(-2, 10)}",
        < 9 => $"init_extended_pair {Pair(random)} {Number(random)} {Number(random)}",
        _ => $"extended_pair_content {Pair(random) switch { 0 when terminal == "xterm-direct" => 1, int pair => pair }}",
    });

    [Theory]
    [MemberData(nameof(Terminals))]
    public void ThePaletteAgreesWithNcurses(string terminal) => AssertRandomScripts(terminal, random => random.Next(8) switch
    {
        0 => "start_color; can_change_color",
        1 => $"init_color {random.Next(-1, 18)} {Part(random)} {Part(random)} {Part(random)}",
        2 => $"init_extended_color {Number(random)} {Part(random)} {Part(random)} {Part(random)}",
        3 => $"extended_color_content {random.Next(1 << random.Next(25))}",
        _ => $"extended_color_content {Number(random)}",
    });

    // ncurses crashes in alloc_pair until colours are started, and so always on a vt100.
    [Theory]
    [InlineData("xterm-256color", 12)]
    [InlineData("xterm-direct", 12)]
    [InlineData("xterm", 8)]
    [InlineData("linux", 8)]
    public void AllocatedPairsAgreeWithNcurses(string terminal, int colors) => AssertRandomScripts(
        $"{terminal}; start_color",
        random => random.Next(40) switch
        {
            < 15 => $"find_pair {random.Next(-1, colors + 1)} {random.Next(-1, colors + 1)}",
            < 19 => $"extended_pair_content {random.Next(1, 12)}",
            _ => $"alloc_pair {random.Next(colors)} {random.Next(colors)}",
        },
        length: 400);

    [Fact]
    public void FreedAndDefinedPairsAgreeWithNcurses() => ScreenScript.AssertSame(
        "newterm 5 20 |xterm; start_color; init_pair 2 1 1; alloc_pair 2 2; alloc_pair 3 3; alloc_pair 1 1",
        "free_pair 0; free_pair 99; alloc_pair 999 1; alloc_pair 5 6",
        "free_pair 1; find_pair 2 2; extended_pair_content 1; alloc_pair 2 2; init_pair 3 4 4; find_pair 3 3; find_pair 4 4",
        "reset_color_pairs; find_pair 4 4; extended_pair_content 3; alloc_pair 4 4");

    // ncurses forgets other pairs when one is freed twice, or two have the same colours.
    [Fact]
    public void APairInUseIsAlwaysFound()
    {
        using var classic = new ClassicScreen(5, 20);
        start_color();
        var random = new Random(1);
        Dictionary<int, (int, int)> inUse = [];
        for (int step = 0; step < 5000; step++)
        {
            (int pair, int foreground, int background) = (random.Next(1, 30), random.Next(5), random.Next(5));
            switch (random.Next(3))
            {
                case 0:
                    free_pair(pair);
                    inUse.Remove(pair);
                    break;
                case 1:
                    init_pair(pair, foreground, background);
                    inUse[pair] = (foreground, background);
                    break;
                default:
                    int[] holders = [.. inUse.Keys.Where(key => inUse[key] == (foreground, background)).DefaultIfEmpty(ERR)];
                    Assert.Contains(find_pair(foreground, background), holders);
                    break;
            }
        }
    }

    [Fact]
    public void AFullTableGivesUpItsOldestPair()
    {
        using var classic = new ClassicScreen(5, 20, TerminalDescription.Parse("few|few pairs, pairs#4, use=xterm,"));
        start_color();
        int[] pairs = [.. Enumerable.Range(0, 22).Select(index => alloc_pair(index / 8, index % 8))];

        Assert.Equal([.. Enumerable.Range(1, 20), 1, 2], pairs);
        Assert.Equal(ERR, find_pair(0, 0));
    }

    // ncurses reports black on black in both cases.
    [Theory]
    [InlineData("xterm-direct", false)]
    [InlineData("xterm", true)]
    public void PairZeroIsWhiteOnBlack(string terminal, bool resets)
    {
        SystemTerminals.Require();
        using var classic = new ClassicScreen(5, 20, terminal);
        start_color();
        if (resets)
        {
            reset_color_pairs();
        }

        pair_content(0, out int foreground, out int background);

        Assert.Equal((COLOR_WHITE, COLOR_BLACK), (foreground, background));
    }

    [Fact]
    public void CallsWithoutColoursOrWithOneOutOfRangeAreRefused()
    {
        using var classic = new ClassicScreen(5, 20);

        Assert.Equal(
            [ERR, OK, ERR, ERR, 2],
            [alloc_pair(1, 1), start_color(), assume_default_colors(999, 0), alloc_pair(999, 1), alloc_pair(1, 1)]);
    }

    [Fact]
    public void DefaultColorsMayBeAssumedBeforeColorsAreStarted()
    {
        using var classic = new ClassicScreen(5, 20);

        Assert.Equal([OK, OK, OK], [assume_default_colors(1, 2), start_color(), init_pair(1, -1, 3)]);
    }

    [Theory]
    [InlineData("xterm-256color")]
    [InlineData("linux")]
    [InlineData("tek4205")]
    public void InitColorSendsWhatNcursesSends(string terminal) => ScreenScript.AssertSame(
        $"newterm 5 20 |{terminal}; start_color; doupdate; forget_sent",
        "init_color 1 1000 500 0; init_color 2 10 20 900; init_color 3 400 400 400; init_color 4 100 800 300; doupdate; sent",
        "extended_color_content 1; extended_color_content 2; extended_color_content 5");

    private static int Number(Random random) =>
        random.Next(3) > 0
            ? random.Next(-1, 9)
            : random.GetItems([-5, 15, 16, 63, 64, 255, 256, 300, 32767, 32768, 65535, 65536, 0xFFFFFF, 0x1000000], 1)[0];

    private static int Pair(Random random) => Math.Min(Number(random), 65535);

    private static int Part(Random random) => random.Next(8) > 0 ? random.Next(1001) : random.GetItems([-1, 0, 1000, 1001], 1)[0];

    private static void AssertRandomScripts(string terminal, Func<Random, string> call, int length = 100)
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            ScreenScript.AssertSame([$"newterm 5 20 |{terminal}", .. Enumerable.Range(0, length).Select(_ => call(random))]);
        }
    }
}

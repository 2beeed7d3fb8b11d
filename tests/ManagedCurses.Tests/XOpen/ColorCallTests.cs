using ManagedCurses.Tests.XOpen.Scripts;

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
        2 => random.Next(3) == 0 ? $"assume_default_colors {random.Next(-2, 8)} {random.Next(-2, 8)}" : "has_colors",
        < 6 => $"init_pair {random.Next(-1, 8)} {random.Next(-2, 10)} {random.Next(-2, 10)}",
        < 9 => $"init_extended_pair {Number(random)} {Number(random)} {Number(random)}",
        _ => $"extended_pair_content {Number(random)}",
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

    [Theory]
    [MemberData(nameof(Terminals))]
    public void AllocatedPairsAgreeWithNcurses(string terminal) => AssertRandomScripts(terminal, random => random.Next(40) switch
    {
        0 => random.Next(4) == 0 ? "reset_color_pairs" : "use_default_colors",
        < 4 => "start_color",
        < 8 => $"free_pair {random.Next(-1, 12)}",
        < 10 => $"init_pair {random.Next(1, 12)} {random.Next(8)} {random.Next(8)}",
        < 15 => $"find_pair {random.Next(-1, 9)} {random.Next(-1, 9)}",
        < 19 => $"extended_pair_content {random.Next(12)}",
        _ => $"alloc_pair {random.Next(-1, 9)} {random.Next(-1, 9)}",
    }, length: 400);

    [Theory]
    [InlineData("xterm-256color")]
    [InlineData("linux")]
    [InlineData("tek4205")]
    public void InitColorSendsWhatNcursesSends(string terminal) => ScreenScript.AssertSame(
        $"newterm 5 20 |{terminal}; start_color; doupdate; forget_sent",
        "init_color 1 1000 500 0; init_color 2 10 20 900; init_color 3 400 400 400; init_color 4 100 800 300; doupdate; sent",
        "extended_color_content 1; extended_color_content 2; extended_color_content 5");

    private static int Number(Random random) =>
        random.Next(3) > 0 ? random.Next(-1, 9) : random.GetItems([-5, 15, 16, 63, 64, 255, 256, 300, 32767, 32768, 65535, 65536, 0xFFFFFF, 0x1000000], 1)[0];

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

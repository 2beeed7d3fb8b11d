using static ManagedCurses.Curses;
using static ManagedCurses.Tests.Terminfo.TerminfoTools;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class TermcapCallTests : IDisposable
{
    private readonly TerminalDescription _former = set_curterm(null);

    public void Dispose() => set_curterm(_former);

    [Fact]
    public void EveryEntryLooksAsInNcursesApartFromMe()
    {
        var names = SystemTerminals.Names;
        using var scope = new EnvironmentScope(("LINES", "31"), ("COLUMNS", "97"));

        string[] expected = Ask("terminfo", ["termcap", .. names]);
        AssertSameAnswers(names, expected.Select(WithoutMe), names.Select(Describe).Select(WithoutMe));

        static string WithoutMe(string line) =>
            string.Join(' ', line.Split(' ').Select(field => field.StartsWith("me=", StringComparison.Ordinal) ? "me" : field));
    }

    [Theory]
    [InlineData(@"sgr0=\E(B\E[m, rmacs=\E(B", "\e[m")]
    [InlineData(@"sgr0=\E[m^O$<2>, rmacs=^O$<4>", "\e[m$<2>")]
    [InlineData(@"sgr0=\E[0;10m, rmacs=\E[10m", "\e[0m")]
    [InlineData(@"sgr0=\E[m, rmacs=\E[m", "\e[m")]
    [InlineData(@"sgr0=\E[m", "\e[m")]
    [InlineData(@"rmacs=^O", null)]
    public void MeIsSgr0WithoutTheEndOfLineDrawing(string capabilities, string? expected)
    {
        set_curterm(TerminalDescription.Parse("t, " + capabilities));

        Assert.Equal(expected, tgetstr("me"));
    }

    [Fact]
    public void OnlyTheFirstTwoLettersOfACodeCount()
    {
        SystemTerminals.RequireRecentOrNone();
        Assert.Equal((0, -1, null), (tgetflag("am"), tgetnum("co"), tgetstr("cm")));
        Assert.Equal((0, 1), (tgetent(null, "unheard"), tgetent(null, "xterm")));

        Assert.Equal((1, 8, "\e[K"), (tgetflag("amX"), tgetnum("Colors"), tgetstr("cell")));
        Assert.Equal((1, "\e[3J"), (tgetflag("AX"), tgetstr("E3")));
        Assert.Equal((0, -1, null), (tgetflag(null), tgetnum("c"), tgetstr("")));
    }

    [Theory]
    [InlineData("\e[%i%p1%d;%p2%dH", "\e[8;6H")]
    [InlineData("%p1%d", "7")]
    [InlineData("%d;%d", "7;5")]
    [InlineData("%p3%d", null)]
    [InlineData("%p1%s", null)]
    [InlineData(null, null)]
    public void TgotoTakesTheColumnFirst(string? capability, string? expected) => Assert.Equal(expected, tgoto(capability, 5, 7));

    private static string Describe(string name) => tgetent(null, name) is not 1 and var status ? $"{status}" : string.Join(' ',
    [
        "1",
        .. boolcodes.Where(code => tgetflag(code) != 0),
        .. numcodes.Where(code => tgetnum(code) >= 0).Select(code => $"{code}#{tgetnum(code)}"),
        .. strcodes.Where(code => tgetstr(code) is not null).Select(code => $"{code}={Hex(tgetstr(code))}"),
    ]);
}

using System.Text;
using ManagedCurses.Terminfo;
using ManagedCurses.XOpen;
using static ManagedCurses.Curses;
using static ManagedCurses.Tests.Terminfo.TerminfoTools;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class TerminfoCallTests : IDisposable
{
    private const int NoTty = -1;

    private readonly TerminalDescription _former = set_curterm(null);
    private readonly EnvironmentScope _environment = new(("TERM", null), ("LINES", null), ("COLUMNS", null));

    public void Dispose()
    {
        _environment.Dispose();
        use_env(true);
        use_tioctl(false);
        use_extended_names(true);
        set_curterm(_former);
    }

    [Fact]
    public void TheNameTablesAndTheEnumsAreThoseOfNcurses()
    {
        IReadOnlyList<string>[] tables =
            [boolnames, boolcodes, boolfnames, numnames, numcodes, numfnames, strnames, strcodes, strfnames];

        Assert.Equal(Ask("terminfo", "names"), tables.Select(table => string.Join(' ', table) + " "));
        Assert.Equal(
            boolfnames.Concat(numfnames).Concat(strfnames).Select(name => name.Replace("_", "")),
            [.. Enum.GetNames<BooleanCapability>(), .. Enum.GetNames<NumberCapability>(), .. Enum.GetNames<StringCapability>()],
            StringComparer.OrdinalIgnoreCase);
    }

    [Fact]
    public void WithoutATerminalNothingIsFoundButStringsStillExpand()
    {
        Assert.Equal((-1, -2, null), (tigetflag("am"), tigetnum("cols"), tigetstr("cup")));
        Assert.Equal((null, null), (termname(), longname()));
        Assert.Equal("3"u8, Sent(tparm("%p1%d$<5/>", 3)));
    }

    [Fact]
    public void CapabilitiesAreToldFromAbsentOnesAndFromOtherKinds()
    {
        SystemTerminals.RequireRecentOrNone();
        Assert.Equal((OK, 1), (setupterm("xterm", NoTty, out int status), status));

        Assert.Equal([1, 1, 0, -1, -1, -1], new[] { "am", "AX", "hc", "cols", "nothing", null }.Select(tigetflag));
        Assert.Equal([8, -1, -2, -2, -2], new[] { "colors", "xmc", "am", "AX", null }.Select(tigetnum));
        Assert.Equal(["\e[K", "\e[3J", null, null, null], new[] { "el", "E3", "pad", "am", null }.Select(tigetstr));
    }

    [Fact]
    public void ANullNameMeansTerm()
    {
        Assert.Equal((ERR, -1), (setupterm(null, NoTty, out int status), status));
        Assert.Contains("TERM is not set", Assert.Throws<TerminalException>(() => setupterm(null, NoTty)).Message);

        using var scope = new EnvironmentScope(("TERM", "vt200"));
        Assert.Equal(OK, restartterm(null, NoTty));
        Assert.Equal("vt200", termname());
        Assert.Equal("DEC VT220", longname(), ignoreCase: true);
    }

    [Theory]
    [InlineData("xterm-unheard")]
    [InlineData("x/xterm")]
    [InlineData("")]
    [InlineData("unknown")]
    public void AFailedSetupLeavesTheCurrentTerminal(string name)
    {
        setupterm("vt100", NoTty);

        Assert.Equal((ERR, 0), (setupterm(name, NoTty, out int status), status));
        Assert.Throws<TerminalException>(() => setupterm(name, NoTty));
        Assert.Equal("vt100", termname());
    }

    [Fact]
    public void APrinterIsFoundButRefused()
    {
        SystemTerminals.Require();

        Assert.Equal((ERR, 1), (setupterm("lpr", NoTty, out int status), status));
        Assert.Equal(132, tigetnum("cols"));
    }

    [Fact]
    public void SwitchingTerminalsKeepsTheSpeedOfEach()
    {
        var slow = TerminalDescription.Parse("slow, pad=.,");
        CurrentTerminal.Set(slow, baudRate: 9600);

        Assert.Same(slow, set_curterm(TerminalDescription.Parse("other, pad=.,")));
        Assert.Equal("a"u8, Sent("a$<3>"));
        var other = set_curterm(slow);
        Assert.Equal("a..."u8, Sent("a$<3>"));

        Assert.Equal((OK, slow), (del_curterm(other), cur_term));
        Assert.Equal((OK, null), (del_curterm(slow), cur_term));
        Assert.Equal(ERR, del_curterm(null));
    }

    [Theory]
    [InlineData(true, false, "50", 40, 50, "50")]
    [InlineData(true, false, "0x10", 40, 16, "0x10")]
    [InlineData(true, false, "50x", 40, 40, "50x")]
    [InlineData(true, false, "-5", 0, 30, "-5")]
    [InlineData(true, false, "99999", 40, 4096, "99999")]
    [InlineData(true, false, null, 65535, 4096, null)]
    [InlineData(true, true, "50", 40, 40, "40")]
    [InlineData(true, true, null, 40, 40, null)]
    [InlineData(false, true, "50", 40, 40, "50")]
    [InlineData(false, false, "50", 40, 30, "50")]
    public void TheSizeFollowsUseEnvAndUseTioctl(bool env, bool tioctl, string? lines, int reported, int rows, string? after)
    {
        using var scope = new EnvironmentScope(("LINES", lines));
        use_env(env);
        use_tioctl(tioctl);

        Assert.Equal((rows, 80), CurrentTerminal.ResolveSize(TerminalDescription.Parse("t, lines#30,"), reported, 0));
        Assert.Equal(after, Environment.GetEnvironmentVariable("LINES"));
    }

    [Fact]
    public void TheSizeShowsInTheCapabilitiesEvenWhereTheEntryHasNone()
    {
        using var scope = new EnvironmentScope(("COLUMNS", "132"));
        setupterm("linux", NoTty);
        Assert.Equal((24, 132), (tigetnum("lines"), tigetnum("cols")));

        use_env(false);
        setupterm("linux", NoTty);
        Assert.Equal((24, 80), (tigetnum("lines"), tigetnum("cols")));
    }

    [Fact]
    public void ExtendedNamesCanBeLeftOut()
    {
        Assert.Equal((1, 0), (use_extended_names(false), use_extended_names(false)));
        setupterm("xterm", NoTty);

        Assert.Equal((-1, 1), (tigetflag("AX"), tigetflag("am")));
    }

    [Fact]
    public void TparmTakesNumbersOfAnyTypeAndStrings()
    {
        Assert.Equal("0", tparm("%p1%d"));
        Assert.Equal("x1,2", tiparm("%p1%c%p2%d,%p3%d", 'x', true, 2L));
        Assert.Equal("c;3", tparm("%p1%s;%p2%l%d", "c", "abc"));
        Assert.Null(tparm("%p1%d", 1.5));
        Assert.Null(tparm(null, 1));
        Assert.Null(tparm("%p1%s", new string('x', (64 * 1024) + 1)));
    }

    [Fact]
    public void ACapabilityIsSentAsBytesAndOtherTextAsUtf8()
    {
        set_curterm(TerminalDescription.Parse(@"t, bold=\2331m, smacs=\351, cup=%p1%c%p2%c,"));

        Assert.Equal([0xE9], Sent(tigetstr("smacs")));
        Assert.Equal([0xC8, 0x80], Sent(tparm(tigetstr("cup"), 200, 0)));
        Assert.Equal("é"u8, Sent("é"));
        Assert.Equal("héllo 世界"u8, Sent("héllo 世界"));
        Assert.Equal("é世"u8, Sent(tparm("é%p1%s", "世")));
        Assert.Equal([0x9B, .. Encoding.UTF8.GetBytes("1mé")], Sent(tigetstr("bold") + "é"));
    }

    [Fact]
    public void NullIsAnError() => Assert.Equal((ERR, ERR, ERR), (tputs(null, 1, _ => 0), tputs("a", 1, null), putp(null)));

    private static byte[] Sent(string text)
    {
        List<byte> bytes = [];
        Assert.Equal(OK, tputs(text, 1, value =>
        {
            bytes.Add(checked((byte)value));
            return ERR;
        }));
        return [.. bytes];
    }
}

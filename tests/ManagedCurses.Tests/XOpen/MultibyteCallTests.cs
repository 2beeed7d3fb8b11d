using System.Text;
using ManagedCurses.Terminals;
using ManagedCurses.XOpen;
using static ManagedCurses.Curses;
using static ManagedCurses.Tests.Support.Locales;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class MultibyteCallTests : IDisposable
{
    private readonly EnvironmentScope _environment = EnvironmentScope.ForScreens();
    private MemoryTerminal _terminal;
    private Screen _screen;

    public void Dispose()
    {
        delscreen(_screen);
        _environment.Dispose();
    }

    [Theory]
    [InlineData("GBK", "乤")]
    [InlineData("SHIFT_JIS", "表")]
    [InlineData("EUC-JP", "é")]
    [InlineData("GB18030", "한")]
    public void GetchGivesBytesAndGetWchCharactersAndBothEchoWholeOnes(string codeset, string text)
    {
        Open(EncodingOf(codeset));
        byte[] bytes = _terminal.Encoding.GetBytes(text);
        _terminal.Send(text + text + text);

        Assert.Equal(bytes, bytes.Select(_ => (byte)getch()).ToArray());
        Assert.Equal((OK, text[0]), (get_wch(out int whole), (char)whole));
        noecho();
        ungetch(getch());
        Assert.Equal((OK, text[0]), (get_wch(out int completed), (char)completed));
        Assert.Equal(OK, unget_wch(text[0]));
        Assert.Equal(bytes, bytes.Select(_ => (byte)getch()).ToArray());
        Assert.Equal((4, text + text), (getcurx(stdscr), Row(0)));
    }

    [Fact]
    public void ABrokenCharacterDoesNotSwallowTheNextKey()
    {
        Open(EncodingOf("GBK"));
        _terminal.Send(Bytes("\u0081!#"));

        Assert.Equal([0x81, '!'], [getch(), getch()]);
        ungetch(0x81);
        Assert.Equal((ERR, '#'), (get_wch(out _), getch()));
        Assert.Equal("\uFFFD!", Row(0));
    }

    [Fact]
    public void UngetWchTakesAsciiAndRefusesWhatTheEncodingLacks()
    {
        Open(EncodingOf("SHIFT_JIS"));

        Assert.Equal((ERR, OK, OK, '\\'), (unget_wch('한'), unget_wch('\\'), get_wch(out int key), key));
    }

    [Fact]
    public void GetnstrCountsBytesAndErasesWholeCharacters()
    {
        Open(EncodingOf("EUC-JP"));
        _terminal.Send("α表\u007Féβ!\n");

        Assert.Equal((OK, "αé!"), (getnstr(out string line, 6), line));
        Assert.Equal("αé!", Row(0));
    }

    [Fact]
    public void ALineSymbolIsNarrowByItselfAndWideInAText()
    {
        Open(EncodingOf("EUC-JP"));

        add_wch(WACS_HLINE);
        addch(ACS_DEGREE);
        addch('α');
        addstr("─°");
        refresh();

        Assert.Equal(8, getcurx(stdscr));
        Assert.Contains("\e(0qf\e(B\u00A6\u00C1\u00A8\u00A1\u00A1\u00EB", Sent(), StringComparison.Ordinal);
    }

    [Fact]
    public void ANarrowBackgroundMayBeACharacterOfOneByte()
    {
        Open(EncodingOf("SHIFT_JIS"));

        bkgd('ｱ');

        Assert.StartsWith("ｱｱ", Row(0), StringComparison.Ordinal);
    }

    [Fact]
    public void ASoftLabelIsCutByTheEncodingsWidths()
    {
        slk_init(0);
        Open(EncodingOf("EUC-JP"));

        slk_set(1, "αβγδε", 0);

        Assert.Equal("αβγδ", slk_label(1));
    }

    [Theory]
    [InlineData("xx.SJIS", "表α한$<", "\u0095\\\u0083\u00BF??$?")]
    [InlineData("xx.CP437", "←[2J¢ñ", "?[2J?\u00A4  ")]
    public void ATerminalsOwnLabelFillsItsColumnsAndHoldsNoControl(string locale, string text, string bytes)
    {
        slk_init(0);
        Open(LocaleEncoding.Of(locale), "labelled|with labels, nlab#8, lw#8, pln=(%p1%d:%p2%s), use=vt100,");

        slk_set(1, text, 0);
        slk_refresh();

        Assert.Contains($"(1:{bytes})", Sent(), StringComparison.Ordinal);
    }

    [Fact]
    public void ASavedWindowKeepsItsColumns()
    {
        Open(EncodingOf("EUC-JP"));
        Window saved = newwin(1, 12, 0, 0);
        waddstr(saved, "α─");
        wadd_wch(saved, WACS_HLINE);
        waddstr(saved, "z");
        var file = new MemoryStream();
        putwin(saved, file);

        Window loaded = getwin(new MemoryStream(file.ToArray()));

        mvwinstr(loaded, 0, 0, out string row);
        Assert.Equal(("α──z      ", 'z'), (row, (char)mvwinch(loaded, 0, 5).Code));
    }

    [Fact]
    public void AWindowThatNcursesSavedHasTheWidthsOfItsLocale()
    {
        using var folder = new ScratchFolder();
        string[] command = ["env", .. Variables("ja_JP.EUC-JP"), NativeProgram.Build("multibyte"), "dump", "3b1,e9,2500,7a"];
        Tools.Run("sh", "-c", $"{PtyProcess.Quote(command)} >'{folder.PathTo("dump")}'");
        Open(EncodingOf("EUC-JP"));

        Window loaded = getwin(new MemoryStream(File.ReadAllBytes(folder.PathTo("dump"))));

        Assert.Equal('z', mvwinch(loaded, 0, 6).Code);
    }

    [Theory]
    [InlineData("ja_JP.EUC-JP", true, 0xD800)]
    [InlineData("ja_JP.EUC-JP", false, 0xD800)]
    [InlineData("zh_CN.GBK", false, 0xD800)]
    [InlineData("zh_HK.BIG5-HKSCS", true, 0x2E80)]
    public void TheLocalesCharactersTakeTheColumnsOfNcurses(string locale, bool isInstalled, int end)
    {
        using var folder = new ScratchFolder();
        string expected = Tools.Run("env", [.. Variables(locale), NativeProgram.Build("multibyte"), "widths", "41"]);
        File.WriteAllText(folder.PathTo("widths"), expected);
        string[] variables = isInstalled ? Variables(locale) : [$"LOCPATH={folder.PathTo(".")}", $"LC_ALL={locale}"];

        string ours = Tools.Run("env", [.. variables, .. PtyProcess.HostCommand("Locale.Widths", folder.PathTo("widths"))]);

        Assert.Contains("\n2500 2\n", expected, StringComparison.Ordinal);
        Assert.DoesNotContain(
            expected.Split('\n').Except(ours.Split('\n')), line => Convert.ToInt32(line.Split(' ')[0], 16) < end);
    }

    private static string Row(int row) => mvinstr(row, 0, out string text) != ERR ? text.TrimEnd() : null;

    private string Sent() => Encoding.Latin1.GetString(_terminal.TakeOutput());

    private void Open(Encoding encoding, string terminal = "xterm-256color")
    {
        TerminalDescription description = Emulated.Describe(terminal);
        _terminal = new MemoryTerminal(4, 80, description.Name, encoding);
        _screen = ScreenOpener.Open(_terminal, description);
        nodelay(stdscr, true);
    }
}

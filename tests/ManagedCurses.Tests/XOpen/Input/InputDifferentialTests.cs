namespace ManagedCurses.Tests.XOpen;

/// <summary>The same input scripts on this library and on ncurses, each on a real pty.</summary>
[Collection(nameof(ProcessState))]
public sealed class InputDifferentialTests
{
    private const string Xterm = "xterm-256color";
    private const string Press = "\e[<0;3;2M";
    private const string Release = "\e[<0;3;2m";
    private const string Click = Press + Release;
    private const string Mouse = "noecho keypad:1 wtimeout:1 mouseinterval:20 ";

    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["modes"] = "modes raw modes cbreak modes nocbreak modes noraw modes raw nocbreak modes halfdelay:1 modes",
        ["flags"] = "flags nonl flags nl meta:1 flags nocbreak flags cbreak raw flags cbreak flags endwin flags wrefresh flags",
        ["flushing"] = "intrflush:0 modes qiflush modes noqiflush modes intrflush:1 modes savetty raw resetty modes",
        ["settings"] = "get_escdelay set_escdelay:-1 set_escdelay:0 get_escdelay erasechar killchar erasewchar killwchar",
        ["delays"] = "wtimeout:-5 wgetdelay wtimeout:7 wgetdelay wgetch nodelay:1 wgetdelay wgetch nodelay:0 wgetdelay",
        ["halfdelay"] = "halfdelay:0 halfdelay:256 halfdelay:1 wgetch nodelay:1 later:a halfdelay:200 wgetch cbreak wgetch",
        ["raw ends halfdelay"] = "halfdelay:1 raw later:a wgetch type:\u0003\u0013\u001A wgetch wgetch wgetch",
        ["return"] = "type:\r wgetch nonl type:\r wgetch nl raw type:\r wgetch ungetch:13 wgetch window",
        ["echo"] = "type:abc\u007F\b wgetch wgetch wgetch wgetch window wgetch window shown noecho type:z wgetch window",
        ["echo of keys"] = "keypad:1 type:abc\u007F\eOD\eOA\u0001 wgetch wgetch wgetch wgetch window wgetch wgetch wgetch "
            + "window switches",
        ["echo of bytes"] = "type:é世 wgetch window wgetch window wgetch wgetch wgetch window",
        ["wide"] = "keypad:1 type:é世😀\u007F\eOA wget_wch wget_wch window wget_wch wget_wch wget_wch window",
        ["pad"] = "nodelay:1 newpad:2,4 waddstr:p type:a wgetch window shown",
        ["refresh"] = "noecho nodelay:1 waddstr:hi wgetch shown wmove:2,2 wgetch shown waddstr:x wnoutrefresh wgetch shown",
        ["refresh after a move"] = "nodelay:1 wrefresh wmove:2,2 wnoutrefresh wgetch shown wmove:2,2 ungetch:97 wgetch shown",
        ["after endwin"] = "nodelay:1 wrefresh endwin wgetch isendwin modes waddstr:a wgetch isendwin modes",
        ["keypad by window"] = "keypad:1 switches newwin:2,2,1 type:\eOA wgetch wgetch wgetch switches stdscr type:\eOA wgetch "
            + "switches",
        ["unknown sequence"] = "noecho keypad:1 type:\e[9z\e[1;5A wgetch wgetch wgetch wgetch wgetch",
        ["lone escape"] = "noecho keypad:1 set_escdelay:1 type:\e wgetch type:OA wgetch wgetch",
        ["slow sequence"] = "keypad:1 set_escdelay:10000 nodelay:1 type:\e later:OA wgetch",
        ["notimeout"] = "keypad:1 set_escdelay:1 notimeout:1 type:\e later:OA wgetch",
        ["meta"] = "noecho keyname:200 meta:0 type:éé wgetch wgetch wget_wch meta:1 keyname:200 type:é wgetch wgetch",
        ["ungetch"] = "type:z ungetch:97 ungetch:259 ungetch:0 ungetch:100000 ungetch:-1 wgetch wgetch wgetch wgetch wgetch "
            + "window wgetch",
        ["unget_wch"] = "unget_wch:233 wgetch wgetch unget_wch:259 wget_wch ungetch:259 wget_wch ungetch:169 ungetch:195 "
            + "wget_wch unget_wch:55296",
        ["half a character"] = "noecho nodelay:1 type:é wgetch ungetch:195 wget_wch ungetch:233 wget_wch wget_wch",
        ["flushinp"] = "nodelay:1 type:abc wgetch ungetch:97 flushinp wgetch type:d wgetch",
        ["typeahead"] = "wrefresh type:abc waddstr:x wrefresh shown typeahead:-1 typeahead:0",
        ["resize"] = "nodelay:1 resize:8,20 size wgetch size wgetch resize:9,20 wget_wch resizeterm:5,5 size wgetch wgetch",
        ["cooked"] = "nocbreak keypad:1 later:ax\u007F\eOAyz\r wgetch window wgetch wgetch wgetch modes switches",
        ["cooked without echo"] = "nocbreak noecho nonl later:é\r wget_wch wget_wch window",
        ["cooked time-out"] = "type:ab nodelay:1 nocbreak wgetch wgetch window wgetch window",
        ["names"] = "keyname:1 keyname:259 keyname:999 key_name:1 key_name:127 key_name:233 key_name:19990",
        ["bound keys"] = "keypad:1 has_key:259 has_key:410 key_defined:\eOA key_defined:\eO keybound:259,0 keybound:259,1",
        ["define_key"] = "keypad:1 define_key:600,\e[zz type:\e[zz wgetch define_key:600 define_key:600 key_defined:\e[zz",
        ["define_key as a byte"] = "keypad:1 define_key:97,\e[zy type:\e[zy\e[zy wgetch wget_wch window define_key:0",
        ["keyok"] = "noecho keypad:1 keyok:259,0 keyok:259,0 type:\eOA wgetch wgetch wgetch keyok:259,1 type:\eOA wgetch",
        ["line"] = "keypad:1 type:ab\u007Fc\eOD\eOAd\r wgetnstr:10 window shown switches modes",
        ["line limit"] = "raw type:abcde\u0003\r wgetnstr:3 window switches modes type:a\r wgetnstr:0",
        ["line kill"] = "type:ab\u0015cd\u0001\t\u007F\u007Fg\n wgetnstr:-1 window",
        ["line takes Ctrl-C"] = "later:a\u0003z\r wgetnstr:5 window modes",
        ["line without echo"] = "noecho type:ab\r wgetnstr:5 window",
        ["wide line"] = "type:aé世\u007Fx世b\r wgetn_wstr:4 window switches",
        ["line wraps"] = "type:abcdefghijklmn\u007F\u007F\u007F\u007F\r wgetnstr:30 window",
        ["line fills the window"] = "wmove:5,8 type:abcdefg\u007F\r wgetnstr:30 window switches",
        ["line scrolls"] = "scrollok:1 wmove:5,8 type:abcdef\u007F\u007F\u007F\r wgetnstr:30 window type:x\r wgetnstr:9 window",
        ["line over text"] = "waddstr:0123456789 wmove:0,2 type:abc\u007F\r wgetnstr:30 window",
        ["line time-out"] = "wtimeout:10 type:ab wgetnstr:9 type:cd wgetn_wstr:9 wgetn_wstr:9 window",
        ["line and resize"] = "ungetch:410 ungetch:97 type:b\r wgetnstr:9 window wgetnstr:9",
        ["line ends"] = "keypad:1 type:a\eOMb\eOBc\n wgetnstr:9 wgetnstr:9 wgetnstr:9 halfdelay:1 later:d\r wgetnstr:9",
        ["line in a pad"] = "newpad:2,8 type:ab\r wgetnstr:5 window shown",
        ["scanw"] = "type:12ab\rx\r\r wscanw wscanw wscanw nodelay:1 wscanw",
        ["mouse set-up"] = "has_mouse getmouse mouseinterval:5 mouseinterval:-1 mousemask:-1 has_mouse switches mousemask:0 "
            + "switches",
        ["ungetmouse"] = "mousemask:4 ungetmouse:1,2,4 ungetmouse:3,4,2 wgetch getmouse wgetch getmouse getmouse",
        ["trafo"] = "newwin:2,3,1 wmouse_trafo:1,1,0 wmouse_trafo:0,0,0 wmouse_trafo:1,2,1 wmouse_trafo:2,2,1",
    };

    public static TheoryData<string> Names => [.. Scripts.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void AScriptGivesWhatNcursesGives(string name) => AssertSame(Xterm, Scripts[name]);

    [Theory]
    [InlineData("0xfffffff", Press)]
    [InlineData("0xfffffff", Click)]
    [InlineData("0xfffffff", Click + Click)]
    [InlineData("0xfffffff", Click + Click + Click)]
    [InlineData("0xfffffff", Press + "a" + Release)]
    [InlineData("0xfffffff", "\e[<64;3;2M\e[<65;3;2M")]
    [InlineData("0xfffffff", "\e[<30;3;2M\e[<30;3;2m")]
    [InlineData("0x1fffffff", "\e[<35;3;2M")]
    [InlineData("1", Click)]
    [InlineData("2", Click)]
    [InlineData("8", Click + Click)]
    [InlineData("16", Click + Click + Click)]
    [InlineData("128", "\e[<17;3;2M\e[<17;3;2m")]
    public void MouseReportsGiveWhatNcursesGives(string mask, string reports) =>
        AssertSame(Xterm, $"{Mouse}mousemask:{mask} type:{reports} wgetch getmouse wgetch getmouse wgetch getmouse");

    [Theory]
    [InlineData(Xterm, $"keypad:1 mousemask:4 mouseinterval:1 type:{Press} later:{Release} wgetch getmouse")]
    [InlineData(Xterm, $"keypad:1 mousemask:7 mouseinterval:1 type:{Press} wgetch getmouse type:{Release} wgetch getmouse")]
    [InlineData(Xterm, $"keypad:1 mousemask:7 mouseinterval:0 type:{Press} later:{Release} wgetch getmouse wgetch getmouse")]
    [InlineData("screen", $"{Mouse}mousemask:0xfffffff switches type:\e[M\"$%\e[M#$% wgetch getmouse")]
    [InlineData("vt100", "mousemask:4 has_mouse ungetmouse:1,2,4 wgetch getmouse")]
    public void SlowClicksAndOtherTerminalsGiveWhatNcursesGives(string type, string script) => AssertSame(type, script);

    [Theory]
    [InlineData("3", Click, "1,2 2", "1,2 1")]
    [InlineData("4", Click + Click, "1,2 4", "1,2 4")]
    [InlineData("0xfffffff", Click + Press, "1,2 4", "1,2 2")]
    [InlineData("0xfffffff", Press + "\e[<0;5;2m", "1,2 2", "1,4 1")]
    public void EachMouseEventHasItsOwnKeyInOrder(string mask, string reports, string first, string second) => AssertDiffers(
        $"{Mouse}mousemask:{mask} type:{reports} wgetch getmouse wgetch getmouse",
        "wgetch 409", $"getmouse {first}", "wgetch 409", $"getmouse {second}");

    [Fact]
    public void AnIntervalOfZeroMakesNoClickOfReportsThatComeTogether() => AssertDiffers(
        $"{Mouse}mousemask:7 mouseinterval:0 type:{Click} wgetch getmouse wgetch getmouse",
        "wgetch 409", "getmouse 1,2 2", "wgetch 409", "getmouse 1,2 1");

    [Fact]
    public void AMouseEventOutsideTheMaskGivesNoKey() =>
        AssertDiffers($"{Mouse}mousemask:4 type:\e[<35;3;2Ma wgetch", "wgetch 97");

    [Fact]
    public void AMouseReportThatWasNotAskedForGivesNoKey() => AssertDiffers($"keypad:1 type:{Press}a wgetch", "wgetch 97");

    [Fact]
    public void AReleaseWithNoPressIsReported() =>
        AssertDiffers($"{Mouse}mousemask:0xfffffff type:{Release} wgetch getmouse", "wgetch 409", "getmouse 1,2 1");

    [Fact]
    public void ALineNeverHoldsPartOfACharacter() =>
        AssertDiffers("type:aé世\u007F\raé世\r wgetnstr:9 wgetnstr:4", "wgetnstr 0 aé", "wgetnstr 0 aé");

    [Fact]
    public void ErasingTakesACharacterWithItsMarks() => AssertDiffers("type:ae\u0301\u007F\r wgetn_wstr:9", "wgetn_wstr 0 a");

    [Fact]
    public void ABackspaceThatIsNotTheEraseCharacterIsShown() =>
        AssertDiffers("newwin:1,6,0 type:a\bc\r wgetnstr:9 window", "wgetnstr 0 a\bc", "window 0,0 a^Hc  |");

    [Fact]
    public void AWideLineReportsAResizeToo() =>
        AssertDiffers("type:b\r ungetch:410 ungetch:97 wgetn_wstr:9", "wgetn_wstr 410 a");

    [Fact]
    public void ALineLeavesHalfdelayOn() =>
        Assert.Equal("wgetch -1", InputScript.OnThisLibrary(Xterm, "halfdelay:1 type:a\r wgetnstr:5 wgetch modes")[^2]);

    [Fact]
    public void ACookedReadLeavesCtrlCToTheTty() => AssertDiffers("nocbreak noqiflush later:\u0003a\r wgetch", "wgetch 97");

    [Fact]
    public void ACookedReadGivesHighBytesAsPositiveNumbers() => AssertDiffers("type:é\r nocbreak wgetch", "wgetch 195");

    [Fact]
    public void KeysAreKnownBeforeKeypadIsCalled() => AssertDiffers("has_key:259", "has_key 1");

    private static void AssertSame(string type, string script) => Assert.Equal(
        string.Join('\n', InputScript.OnNcurses(type, script)), string.Join('\n', InputScript.OnThisLibrary(type, script)));

    private static void AssertDiffers(string script, params string[] lastLines)
    {
        Assert.Equal(lastLines, InputScript.OnThisLibrary(Xterm, script)[^lastLines.Length..]);
        Assert.NotEqual(lastLines, InputScript.OnNcurses(Xterm, script)[^lastLines.Length..]);
    }
}

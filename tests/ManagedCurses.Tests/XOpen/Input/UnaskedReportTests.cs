using ManagedCurses.Terminals;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class UnaskedReportTests
{
    private const string Xterm = "xterm-256color";
    private const string Press = "\e[<0;3;2M";

    public static MatrixTheoryData<string, int> Reports =>
        new([Press, "\e[<35;120;7M\e[<64;1;1m", "\e[M#!!", "\e[I", "\e[O\e[I"], [0, 1]);

    [Theory]
    [MemberData(nameof(Reports))]
    public void GetchAndGetstrDropThem(string report, int keypad) => Assert.Equal(
        ["wgetch 97", "wget_wch 0 98", "wgetnstr 0 cd", "getmouse -1"],
        InputScript.OnThisLibrary(
            Xterm, $"keypad:{keypad} type:{report}a{report}bc{report}d\r wgetch wget_wch wgetnstr:9 getmouse")[^4..]);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void AReportAloneAnswersNoRead(int keypad) => Assert.Equal(
        ["wgetch -1", "type ", "wgetch -1"],
        InputScript.OnThisLibrary(Xterm, $"keypad:{keypad} wtimeout:50 wgetch type:\e[I wgetch type:{Press} wgetch")[^3..]);

    [Fact]
    public void TheMouseIsUnaskedAgainAfterAMaskOfZeroAndTheFocusAlways() => Assert.Equal(
        ["wgetch 97", "mousemask 0 4", "type ", "wgetch 98"],
        InputScript.OnThisLibrary(Xterm, $"mousemask:4 type:\e[Ia wgetch mousemask:0 type:{Press}b wgetch")[^4..]);

    [Theory]
    [InlineData(Xterm, $"noecho mousemask:4 type:{Press} wgetch wgetch wgetch wgetch")]
    [InlineData(Xterm, "noecho set_escdelay:100000 notimeout:1 type:\e wgetch type:\e[ wgetch wgetch type:\e[Ax wgetch wgetch")]
    [InlineData(Xterm, "noecho type:\e[<zx wgetch wgetch wgetch wgetch")]
    [InlineData(Xterm, "keypad:1 define_key:0,\e[I define_key:600,\e[I type:\e[I wgetch")]
    [InlineData("cons25", "noecho keypad:1 type:\e[I\e[M\e[O wgetch wgetch wgetch keypad:0 type:\e[Ia wgetch wgetch")]
    public void KeysAndAskedReportsAreAsOnNcurses(string type, string script) =>
        Assert.Equal(InputScript.OnNcurses(type, script), InputScript.OnThisLibrary(type, script));

    [Fact]
    public void WhatIsTurnedOnThroughTputsIsLeftToTheProgram()
    {
        const string Script = $"noecho keypad:1 type:{Press}a wgetch wgetch";
        tputs("\e[?1006;1002h", 1, static _ => 0);
        try
        {
            Assert.Equal(InputScript.OnNcurses(Xterm, Script), InputScript.OnThisLibrary(Xterm, Script));
        }
        finally
        {
            tputs("\e[?1002l", 1, static _ => 0);
        }

        Assert.Equal("wgetch 97", InputScript.OnThisLibrary(Xterm, $"keypad:1 type:{Press}a wgetch")[^1]);
    }

    [Theory]
    [InlineData("\e[A")]
    [InlineData("\ex")]
    [InlineData("\e[3~")]
    [InlineData("\e[A\e[B")]
    public void AProgramThatWaitsOnTheDescriptorBeforeEachGetchMissesNoByte(string keys)
    {
        using var pty = new Pty();
        using FileStream device = pty.OpenDevice();
        using Screen screen = newterm(Xterm, device, device);

        // A read that had to wait, such as "press any key", comes before the loop.
        timeout(0);
        Assert.Equal(ERR, getch());
        timeout(-1);
        pty.Send(" ");
        Assert.Equal(' ', getch());
        pty.Send(keys);
        pty.WaitUntil(() => Descriptor.CountUnread(pty.Device) == keys.Length);

        string read = "";
        while (Descriptor.CountUnread(pty.Device) > 0)
        {
            read += (char)getch();
        }

        delscreen(screen);
        Assert.Equal(keys, read);
    }

    [Theory]
    [InlineData(MouseTracking.None, false, "a")]
    [InlineData(MouseTracking.None, true, "focus a")]
    [InlineData(MouseTracking.Buttons, false, "Press a")]
    [InlineData(MouseTracking.Motion, false, "Press Move a")]
    public void TheObjectApiGivesOnlyWhatItsOptionsAskFor(MouseTracking mouse, bool focus, string events)
    {
        using var headless = new Headless(new ScreenOptions { Mouse = mouse, Focus = focus });

        var names = headless.Answer($"{Press}\e[<35;1;1M\e[Oa")
            .Select(each => each switch { MouseEvent used => $"{used.Action}", KeyEvent key => key.Text, _ => "focus" });

        Assert.Equal(events, string.Join(' ', names));
    }
}

using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.Terminals;

[Collection(nameof(ProcessState))]
public sealed class ConsoleModeTests
{
    // A shell that sets only the first flags, after which the console no longer reports quick edit.
    private const uint HidingQuickEdit = 0x17;

    private readonly ScriptedConsole _console = new();

    // A new console; quick edit hidden, with and without mouse input; insert mode off; the invalid mode of PSReadLine.
    public static TheoryData<uint> ShellModes => [ScriptedConsole.NewInputMode, HidingQuickEdit, 0x7, 0x1D7, 0x1E4];

    [Theory]
    [MemberData(nameof(ShellModes))]
    public void AProgramThatDoesNotAskForTheMouseLeavesItToSelect(uint shellMode)
    {
        _console.InputMode = shellMode;
        using var screen = _console.Initscr();
        timeout(0);

        _console.MoveMouse(2, 3);
        Assert.Equal(ERR, getch());
        _console.Type("a");
        _console.MoveMouse(2, 4);
        _console.Type("b\r");
        getstr(out string line);

        Assert.Equal("ab", line);
        Assert.True(_console.Selects);
        Assert.Equal(shellMode & 0x1F0, _console.InputMode & 0x1F0);
        Assert.DoesNotContain("1003", _console.Terminal.Received);
    }

    [Theory]
    [MemberData(nameof(ShellModes))]
    public void TheMouseIsTakenOnlyWhileAMaskAsksForIt(uint shellMode)
    {
        _console.InputMode = shellMode;
        bool inserted = _console.HasInsertMode;
        using var screen = _console.Initscr();
        keypad(stdscr, true);
        timeout(0);
        mouseinterval(0);
        uint withoutMouse = _console.InputMode;

        mousemask(BUTTON1_PRESSED);
        _console.MoveMouse(1, 1);
        _console.PressMouse(2, 3);
        Assert.Equal((KEY_MOUSE, OK), (getch(), getmouse(out MEVENT press)));
        Assert.Equal((2, 3, 1000), (press.y, press.x, _console.Terminal.Tracking));

        mousemask(0);
        Assert.Equal((true, inserted, withoutMouse), (_console.Selects, _console.HasInsertMode, _console.InputMode));
    }

    [Theory]
    [MemberData(nameof(ShellModes))]
    public void SelectionWorksAfterEndwinAndTheMouseAfterTheNextRefresh(uint shellMode)
    {
        _console.InputMode = shellMode;
        bool inserted = _console.HasInsertMode;
        using var screen = _console.Initscr();
        mousemask(ALL_MOUSE_EVENTS);

        for (int round = 0; round < 2; round++)
        {
            refresh();
            Assert.Equal((false, 1000), (_console.HasQuickEdit, _console.Terminal.Tracking));

            endwin();
            Assert.Equal((true, inserted), (_console.Selects, _console.HasInsertMode));
            Assert.Equal((shellMode, ScriptedConsole.NewOutputMode), (_console.InputMode, _console.OutputMode));
        }
    }

    [Theory]
    [InlineData(MouseTracking.None, 0)]
    [InlineData(MouseTracking.Buttons, 1002)]
    [InlineData(MouseTracking.Motion, 1003)]
    public void AScreenTracksAsAskedExceptWhileSuspendedOrDisposed(MouseTracking mouse, int tracking)
    {
        _console.InputMode = HidingQuickEdit;
        using (var screen = _console.OpenScreen(new ScreenOptions { Mouse = mouse }))
        {
            Assert.Equal((tracking, tracking == 0), (_console.Terminal.Tracking, _console.HasQuickEdit));
            using (screen.Suspend())
            {
                Assert.Equal((true, HidingQuickEdit), (_console.Selects, _console.InputMode));
            }

            Assert.Equal((tracking, tracking == 0), (_console.Terminal.Tracking, _console.HasQuickEdit));
            _console.MoveMouse(2, 3);
            Assert.Equal(tracking == 1003 ? new MouseEvent(2, 3, MouseAction.Move) : null, screen.ReadEvent(TimeSpan.Zero));
        }

        Assert.Equal((true, HidingQuickEdit, 0), (_console.Selects, _console.InputMode, _console.OpenHandles));
    }

    [Fact]
    public void AMaskAfterEndwinWaitsForTheNextRefresh()
    {
        using var screen = _console.Initscr();
        endwin();

        mousemask(ALL_MOUSE_EVENTS);
        Assert.Equal((true, ScriptedConsole.NewInputMode), (_console.Selects, _console.InputMode));

        refresh();
        Assert.Equal((false, 1000), (_console.HasQuickEdit, _console.Terminal.Tracking));
    }

    [Fact]
    public void OtherChangesOfModeLeaveTheTrackingAsAsked()
    {
        _console.InputMode = HidingQuickEdit;
        using var screen = _console.Initscr();
        mousemask(ALL_MOUSE_EVENTS);

        raw();
        cbreak();
        mousemask(BUTTON1_CLICKED);
        _console.Type("\r");
        getstr(out _);

        Assert.Equal((false, 1000), (_console.HasQuickEdit, _console.Terminal.Tracking));
        Assert.Equal((OK, true), (reset_shell_mode(), _console.Selects));
    }

    [Theory]
    [InlineData(0x1B7u, true)]
    [InlineData(0x1A7u, true)]
    [InlineData(HidingQuickEdit, false)]
    public void QuickEditThatTheUserTurnedOffStaysOff(uint shellMode, bool usesMouse)
    {
        _console.InputMode = 0x1A7;
        _console.InputMode = shellMode;

        using (_console.Initscr())
        {
            mousemask(usesMouse ? ALL_MOUSE_EVENTS : 0);
        }

        Assert.Equal((false, shellMode), (_console.HasQuickEdit, _console.InputMode));
    }

    [Fact]
    public void TheConsoleKeepsCtrlCOnlyWithSignalKeys()
    {
        using var screen = _console.Initscr();
        timeout(0);

        _console.Type("\x03");
        Assert.Equal((ERR, 1, 0x3F9u), (getch(), _console.Interrupts, _console.InputMode));

        raw();
        _console.Type("\x03");
        Assert.Equal((3, 1, 0x3F8u), (getch(), _console.Interrupts, _console.InputMode));
    }
}

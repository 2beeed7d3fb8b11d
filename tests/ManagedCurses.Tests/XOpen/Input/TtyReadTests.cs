using System.Text;
using ManagedCurses.Terminals;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen;

/// <summary>What reads and mode calls take from a real tty, leave in it, and allocate.</summary>
[Collection(nameof(ProcessState))]
public sealed class TtyReadTests : IDisposable
{
    private readonly EnvironmentScope _environment = new(("LINES", null), ("COLUMNS", null), ("LC_ALL", "C.UTF-8"));
    private readonly Pty _pty = new();
    private readonly FileStream _device;
    private readonly Screen _screen;

    public TtyReadTests()
    {
        _device = _pty.OpenDevice();
        _screen = newterm("xterm-256color", _device, _device);
        noecho();
        keypad(stdscr, true);
        mousemask(ALL_MOUSE_EVENTS);
        mouseinterval(0);
        refresh();
    }

    public static MatrixTheoryData<string, int> KeysAndDelays =>
        new(["a", "é", "日", "😀", "\eOA", "\e[15~", "\e[<0;1;1M", "\e[<64;120;40M", "\e[M !!"], [-1, 0, 30_000]);

    private int? Unread => Descriptor.CountUnread(_pty.Device);

    public void Dispose()
    {
        delscreen(_screen);
        _device.Dispose();
        _pty.Dispose();
        _environment.Dispose();
    }

    [Theory]
    [MemberData(nameof(KeysAndDelays))]
    public void AReadTakesOnlyTheBytesOfOneKey(string key, int delay)
    {
        timeout(delay);
        Type(key + "0123456789");

        Assert.NotEqual(ERR, get_wch(out _));

        Assert.Equal(10, Unread);
    }

    [Theory]
    [MemberData(nameof(KeysAndDelays))]
    public void AReadAllocatesNothing(string key, int delay)
    {
        timeout(delay);

        Assert.Equal(0, AllocatedBy(() => get_wch(out _) != ERR, key));
    }

    [Theory]
    [InlineData("\e", 0x1B)]
    [InlineData("", ERR)]
    public async Task AReadDoesNotWaitForBytesThatOthersHaveTakenSinceTheLastOne(string typedLater, int expected)
    {
        nodelay(stdscr, true);
        int former = ESCDELAY;
        ESCDELAY = 0;
        Type("\eOA0123456789");
        Assert.Equal(KEY_UP, getch());
        _device.ReadExactly(new byte[10]);
        Type(typedLater);

        int key = await Task.Run(getch).WaitAsync(ReadingTerminal.Patience, TestContext.Current.CancellationToken);

        ESCDELAY = former;
        Assert.Equal(expected, key);
    }

    [Fact]
    public void PushingBackAllocatesNothing() => Assert.Equal(0, AllocatedBy(static () =>
        ungetch('a') == OK && getch() == 'a' && unget_wch('日') == OK && get_wch(out int read) == OK && read == '日'
        && ungetmouse(new MEVENT()) == OK && getch() == KEY_MOUSE && getmouse(out _) == OK));

    [Fact]
    public void TheCallsThatProgramsRepeatForEachKeyAllocateNothing() => Assert.Equal(0, AllocatedBy(static () =>
        (curs_set(0) | keypad(stdscr, false) | keypad(stdscr, true) | curs_set(1)) != ERR
        && (halfdelay(1) | cbreak() | nodelay(stdscr, true) | nonl() | nl() | echo() | noecho() | flushinp()) == OK
        && mousemask(0) != mousemask(ALL_MOUSE_EVENTS)
        && has_key(KEY_UP) && key_defined("\eOA") == KEY_UP && keyname(KEY_UP) == "KEY_UP" && key_name(1) == "^A"));

    [Fact]
    public void AskingForTheSameModesRepairsATtyThatWasChanged()
    {
        byte[] held = _pty.Modes;
        _pty.Termios.With(_pty.Termios.Modes.WithCbreak(on: false)).ApplyTo(_pty.Device);
        Assert.NotEqual(held, _pty.Modes);

        cbreak();

        Assert.Equal(held, _pty.Modes);
    }

    [Fact]
    public void LeavingUndoesWhatChangedSinceTheCursorWasLastHidden()
    {
        start_color();
        curs_set(0);
        curs_set(1);
        init_color(1, 0, 0, 0);
        curs_set(0);

        endwin();

        _pty.WaitFor(tigetstr("oc"));
        Assert.Contains(tigetstr("cnorm"), _pty.Output[_pty.Output.LastIndexOf(tigetstr("civis"), StringComparison.Ordinal)..]);
    }

    private void Type(string keys)
    {
        _pty.Send(keys);
        _pty.WaitUntil(() => Unread == Encoding.UTF8.GetByteCount(keys));
    }

    // The first rounds fill the tables and the queues.
    private long AllocatedBy(Func<bool> calls, string keys = "")
    {
        long allocated = 0;
        for (int round = 0; round < 100; round++)
        {
            Type(keys);
            long before = GC.GetAllocatedBytesForCurrentThread();
            bool succeeded = calls();
            allocated += round < 70 ? 0 : GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.True(succeeded);
        }

        return allocated;
    }
}

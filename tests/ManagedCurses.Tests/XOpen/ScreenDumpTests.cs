using ManagedCurses.Drawing.Dumps;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class ScreenDumpTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly string _file;

    public ScreenDumpTests()
    {
        using var classic = new ClassicScreen(2, 6);
        mvaddstr(0, 0, "one世");
        mvaddstr(1, 0, "two");
        refresh();
        Assert.Equal(OK, scr_dump(_file = _folder.PathTo("screen")));
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(2, 6, "one世 \ntwo   ")]
    [InlineData(1, 4, "one ")]
    [InlineData(3, 7, "one世  \ntwo    \n       ")]
    public void ARestoredScreenIsCutOrFilledToFit(int rows, int columns, string expected)
    {
        using var classic = new ClassicScreen(rows, columns);
        bkgd('x');
        refresh();

        Assert.Equal(OK, scr_restore(_file));
        doupdate();

        Assert.Equal(expected, classic.Screen.Snapshot().ToString());
    }

    [Fact]
    public void AfterScrInitARefreshSendsOnlyWhatDiffers()
    {
        using var classic = new ClassicScreen(2, 6);
        Assert.Equal(OK, scr_init(_file));
        classic.TakeOutput();

        mvaddstr(0, 0, "one世");
        mvaddstr(1, 0, "twoX");
        refresh();

        Assert.Matches(@"^(\e[(\[][0-9;]*[BHm])*X$", classic.TakeOutput());
    }

    [Fact]
    public void APairThatChangedBeforeScrInitIsDrawnInItsNewColours()
    {
        using var classic = new ClassicScreen(2, 6);
        start_color();
        init_pair(1, COLOR_RED, COLOR_BLACK);
        mvaddch(1, 4, 'X' | COLOR_PAIR(1));
        refresh();
        init_pair(1, COLOR_GREEN, COLOR_BLACK);
        scr_init(_file);
        classic.TakeOutput();

        mvaddch(1, 4, 'Y' | COLOR_PAIR(1));
        refresh();

        Assert.Matches(@"\e\[32[;0-9]*m(\e\[40m)?Y", classic.TakeOutput());
    }

    [Fact]
    public void AfterScrSetAnUpdateSendsNoText()
    {
        using var classic = new ClassicScreen(2, 6);
        Assert.Equal(OK, scr_set(_file));
        classic.TakeOutput();

        doupdate();

        Assert.Equal("\e(B\e[0m\e[2;4H", classic.TakeOutput());
        Assert.Equal("one世 \ntwo   ", classic.Screen.Snapshot().ToString());
    }

    [Fact]
    public void ATerminalThatLosesItsContentsCannotInheritThem()
    {
        using var classic = new ClassicScreen(2, 6, TerminalDescription.Parse("forgetful|loses its screen, nrrmc, use=xterm,"));

        Assert.Equal([ERR, ERR, OK], [scr_init(_file), scr_set(_file), scr_restore(_file)]);
    }

    [Fact]
    public void AFileThatCannotBeReadChangesNothing()
    {
        using var classic = new ClassicScreen(2, 6);
        addstr("kept");
        refresh();
        classic.TakeOutput();
        File.WriteAllBytes(_file, File.ReadAllBytes(_file)[..^3]);

        Assert.All(
            [_file, _folder.PathTo("missing"), _folder.PathTo("."), "", "a\0b", null],
            name => Assert.Equal([ERR, ERR, ERR], [scr_restore(name), scr_init(name), scr_set(name)]));
        doupdate();

        Assert.Equal("", classic.TakeOutput());
        Assert.Equal("kept  \n      ", classic.Screen.Snapshot().ToString());
    }

    [Fact]
    public void BadArgumentsGiveErrOrNull()
    {
        Assert.Equal([ERR, ERR, ERR], [scr_dump(_file), scr_restore(_file), scr_set(_file)]);
        Assert.Null(getwin(new MemoryStream(File.ReadAllBytes(_file))));
        using var classic = new ClassicScreen(2, 6);
        var closed = new MemoryStream();
        closed.Dispose();

        Assert.All([null, closed, new MemoryStream([], writable: false), new MemoryStream(new byte[9])], stream =>
        {
            Assert.Null(getwin(stream));
            Assert.Equal(ERR, putwin(stdscr, stream));
        });
        Assert.Equal(ERR, putwin(null, new MemoryStream()));
        Assert.All([null, "", _folder.PathTo("."), Path.Join(_file, "below")], name => Assert.Equal(ERR, scr_dump(name)));
    }

    [Theory]
    [InlineData("screen")]
    [InlineData("new")]
    public void AFailedWriteLeavesTheFolderAsItWas(string name)
    {
        byte[] former = File.ReadAllBytes(_file);

        Assert.Throws<IOException>(() => FileReplacer.Write(_folder.PathTo(name), stream =>
        {
            stream.Write("half a dump"u8);
            throw new IOException("The disk is full.");
        }));

        Assert.Equal(former, File.ReadAllBytes(_file));
        Assert.Equal([_file], Directory.GetFiles(_folder.PathTo(".")));
    }

    [Fact]
    public void ReplacingAFileKeepsItsLinksAndPermissions()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Needs the permissions of Unix.");
            return;
        }

        using var classic = new ClassicScreen(2, 6);
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        File.SetUnixFileMode(_file, Mode);
        string link = File.CreateSymbolicLink(_folder.PathTo("link"), "screen").FullName;
        addstr("second");
        refresh();

        Assert.Equal(OK, scr_dump(link));

        Assert.Contains("1:second", File.ReadAllText(_file));
        Assert.Equal(("screen", Mode), (new FileInfo(link).LinkTarget, File.GetUnixFileMode(_file)));
    }

    [Fact]
    public async Task APipeIsWrittenAndNotReplaced()
    {
        Tools.RequireProgram("mkfifo");
        using var classic = new ClassicScreen(2, 6);
        Tools.Run("mkfifo", _folder.PathTo("pipe"));
        Task<string> read = Task.Run(() => Tools.Run("cat", _folder.PathTo("pipe")));

        Assert.Equal(OK, scr_dump(_folder.PathTo("pipe")));

        Assert.Contains("rows:", await read);
        Tools.Run("test", "-p", _folder.PathTo("pipe"));
    }
}

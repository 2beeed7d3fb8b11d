using System.IO.Pipes;
using System.Text;
using ManagedCurses.Terminals;
using Microsoft.Win32.SafeHandles;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class NewtermStreamTests : IDisposable
{
    private readonly EnvironmentScope _environment = new(("LINES", null), ("COLUMNS", null), ("LC_ALL", "C.UTF-8"));
    private readonly string _path = Path.GetTempFileName();
    private Screen _screen;

    public void Dispose()
    {
        delscreen(_screen);
        File.Delete(_path);
        _environment.Dispose();
    }

    [Fact]
    public void ATtyOutlivesItsStreamUntilTheScreenIsDeleted()
    {
        using var pty = new Pty(7, 30);
        FileStream device = pty.OpenDevice();
        int descriptor = (int)device.SafeFileHandle.DangerousGetHandle();
        Open(device, device);
        device.Dispose();
        pty.Send("k");

        Assert.Equal((7, 30, (int)'k'), (LINES, COLS, Show("drawn")));
        pty.WaitFor("drawn");
        delscreen(_screen);
        Assert.Equal(pty.OriginalModes, pty.Modes);
        Assert.NotEqual(pty.Path, new FileInfo($"/proc/self/fd/{descriptor}").LinkTarget);
    }

    [Fact]
    public void EndwinWithNoTtyEndsTheScreenAndGivesErr()
    {
        using FileStream file = File.Create(_path);
        Open(file, new MemoryStream());
        refresh();

        Assert.Equal((ERR, true), (endwin(), isendwin()));
    }

    [Fact]
    public void KeysComeFromATtyWhileOutputGoesToAFile()
    {
        using var pty = new Pty(7, 30);
        using FileStream device = pty.OpenDevice();
        using (FileStream file = File.Create(_path))
        {
            file.Write("before"u8);
            Open(file, device);
            pty.Send("k");
            Assert.Equal('k', Show("drawn"));
            Assert.Equal(OK, endwin());
            file.Write("after"u8);
        }

        Assert.Matches("(?s)^before\e.*drawn.*after$", File.ReadAllText(_path));
        Assert.Equal(pty.OriginalModes, pty.Modes);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void OutputGoesToATtyWhileKeysComeFromAStream(bool isFile)
    {
        using var pty = new Pty(7, 30);
        using FileStream device = pty.OpenDevice();
        File.WriteAllText(_path, "kl");
        using Stream keys = isFile ? File.OpenRead(_path) : new MemoryStream("kl"u8.ToArray());
        Open(device, keys);
        nodelay(stdscr, true);

        Assert.Equal([7, 'k', OK, 'l', ERR], [LINES, Show("drawn"), flushinp(), getch(), getch()]);
        pty.WaitFor("drawn");
        Assert.True(pty.IsRaw);
    }

    [Fact]
    public void APipeHasNoModesAndKeepsWhatIsNotRead()
    {
        Tools.Require(!OperatingSystem.IsWindows(), "Unix pipes");
        using var keys = new AnonymousPipeServerStream(PipeDirection.Out);
        using var frames = new AnonymousPipeServerStream(PipeDirection.In);
        using var input = OnFile(keys.ClientSafePipeHandle, FileAccess.Read);
        using var output = OnFile(frames.ClientSafePipeHandle, FileAccess.Write);
        keys.Write("kl"u8);
        Open(output, input);

        Assert.Equal([24, 80, ERR, 'k'], [LINES, COLS, nocbreak(), Show("drawn")]);
        byte[] written = new byte[4096];
        Assert.Contains("drawn", Encoding.UTF8.GetString(written, 0, frames.Read(written)));
        Assert.True(Descriptor.WaitForInput((int)input.SafeFileHandle.DangerousGetHandle(), Descriptor.None, 0).First);
        Assert.Equal('l', input.ReadByte());

        static FileStream OnFile(SafePipeHandle pipe, FileAccess access) =>
            new(new SafeFileHandle(pipe.DangerousGetHandle(), ownsHandle: false), access, bufferSize: 0);
    }

    [Fact]
    public void OnTheNullDeviceInputEndsAtOnce()
    {
        Tools.Require(File.Exists("/dev/null"), "/dev/null");
        using var nowhere = new FileStream("/dev/null", FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        Open(nowhere, nowhere);

        Assert.Equal([ERR, ERR, ERR], [Show("drawn"), getstr(out _), endwin()]);
    }

    [Theory]
    [InlineData("C.UTF-8", "utf-8")]
    [InlineData("de_DE.ISO-8859-1", "latin1")]
    public void AnyStreamIsInTheEncodingOfTheLocale(string locale, string encodingName)
    {
        using var environment = new EnvironmentScope(("LC_ALL", locale));
        var encoding = Encoding.GetEncoding(encodingName);
        var output = new MemoryStream();
        Open(output, new MemoryStream(encoding.GetBytes("ü")));
        addstr("é");

        Assert.Equal((OK, 'ü'), (get_wch(out int wide), (char)wide));
        Assert.Matches("é.*ü", encoding.GetString(output.ToArray()));
    }

    [Fact]
    public void PutpWritesToTheTtyAndChangesNothingElse()
    {
        using var program = PtyProcess.Host("Screen.Putp");

        program.WaitForExit();

        Assert.Equal("\e[1mé\r\n\e[3;4H", program.Output);
        Assert.Equal(program.OriginalModes, program.Modes);
    }

    private static int Show(string text) => addstr(text) == OK ? getch() : throw new InvalidOperationException("Cannot draw.");

    private void Open(Stream output, Stream input) => Assert.NotNull(_screen = newterm("xterm-256color", output, input));
}

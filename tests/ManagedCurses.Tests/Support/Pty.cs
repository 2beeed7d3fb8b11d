using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using ManagedCurses.Terminals;
using Microsoft.Win32.SafeHandles;

namespace ManagedCurses.Tests.Support;

/// <summary>A pseudo-terminal, seen from the user's side. Output is collected only while the test waits or sends.</summary>
internal unsafe partial class Pty : IDisposable
{
    private const int ReadWriteNoControlCloseOnExec = 0x2 | 0x100 | 0x80000;
    private const int NonBlocking = 0x800;
    private const nuint SetWindowSize = 0x5414;
    private const nuint CountUnread = 0x541B;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly MemoryStream _output = new();
    private int _master;
    private int _searchFrom;

    public Pty(int rows = 24, int columns = 80)
    {
        Tools.Require(OperatingSystem.IsLinux(), "Linux, for its ptys");
        _master = Open("/dev/ptmx", ReadWriteNoControlCloseOnExec | NonBlocking);
        byte* name = stackalloc byte[64];
        Assert.True(_master >= 0 && Unlock(_master) == 0 && NameOf(_master, name, 64) == 0, "Cannot open a pty.");
        Path = Marshal.PtrToStringUTF8((nint)name);
        Device = Open(Path, ReadWriteNoControlCloseOnExec);
        Resize(rows, columns);
        OriginalModes = Modes;
    }

    /// <summary>The path of the program's side.</summary>
    public string Path { get; }

    /// <summary>A descriptor on the program's side, for tests that need no other process.</summary>
    public int Device { get; }

    public byte[] OutputBytes => _output.ToArray();

    public string Output => Encoding.UTF8.GetString(Collected);

    /// <summary>The bytes of the termios.</summary>
    public byte[] Modes => Termios.Bytes.ToArray();

    public byte[] OriginalModes { get; }

    public Termios Termios => Termios.TryRead(Device, out var termios) ? termios : throw new IOException("The pty has hung up.");

    /// <summary>Whether keys arrive one by one.</summary>
    public bool IsRaw => !Termios.Modes.LineBuffered;

    /// <summary>Whether the program has written something that is not yet collected.</summary>
    public bool HasUncollectedOutput
    {
        get
        {
            int count;
            return Ioctl(_master, CountUnread, &count) == 0 && count > 0;
        }
    }

    private ReadOnlySpan<byte> Collected => _output.GetBuffer().AsSpan(0, (int)_output.Length);

    /// <summary>A stream on the program's side, with a descriptor of its own.</summary>
    public FileStream OpenDevice() =>
        new(new SafeFileHandle(Open(Path, ReadWriteNoControlCloseOnExec), ownsHandle: true), FileAccess.ReadWrite, bufferSize: 0);

    public void Send(string text) => Send(Encoding.UTF8.GetBytes(text));

    public void Send(byte[] bytes)
    {
        int sent = 0;
        WaitUntil(() =>
        {
            fixed (byte* start = bytes)
            {
                for (nint count; sent < bytes.Length && (count = Libc.Write(_master, start + sent, bytes.Length - sent)) > 0;)
                {
                    sent += (int)count;
                }
            }

            return sent == bytes.Length;
        });
    }

    /// <summary>Waits for text that comes after whatever the last call waited for, and gives what lay between.</summary>
    public string WaitFor(string text)
    {
        byte[] wanted = Encoding.UTF8.GetBytes(text);
        int offset = -1;
        WaitUntil(() => (offset = Collected[_searchFrom..].IndexOf(wanted)) >= 0, what: text);
        string between = Encoding.UTF8.GetString(Collected.Slice(_searchFrom, offset));
        _searchFrom += offset + wanted.Length;
        return between;
    }

    /// <summary>Waits for a condition. Without collecting, the program's output backs up as on a stalled line.</summary>
    public void WaitUntil(Func<bool> condition, bool collect = true, string what = "a condition")
    {
        for (var clock = Stopwatch.StartNew(); !condition();)
        {
            if (clock.Elapsed > Patience)
            {
                string tail = Encoding.UTF8.GetString(Collected[Math.Max(0, Collected.Length - 2000)..]);
                Assert.Fail($"Gave up waiting for {what}. The output ends: {tail.Replace("\e", "\\e")}");
            }

            if (Descriptor.WaitForInput(collect ? _master : Descriptor.None, Descriptor.None, milliseconds: 5).First)
            {
                CollectOnce();
            }
        }
    }

    /// <summary>Collects all that has been written so far.</summary>
    public void Collect()
    {
        while (CollectOnce())
        {
        }
    }

    /// <summary>Sets the size, which sends SIGWINCH to the foreground program.</summary>
    public void Resize(int rows, int columns)
    {
        var size = new Libc.WindowSize { Rows = (ushort)rows, Columns = (ushort)columns };
        Assert.Equal(0, Ioctl(_master, SetWindowSize, &size));
    }

    /// <summary>Closes the user's side, as closing the terminal's window does.</summary>
    public void HangUp()
    {
        Libc.Close(_master);
        _master = Descriptor.None;
    }

    public virtual void Dispose()
    {
        HangUp();
        Libc.Close(Device);
    }

    private bool CollectOnce()
    {
        Span<byte> buffer = stackalloc byte[16 * 1024];
        int count = Math.Max(Descriptor.Read(_master, buffer), 0);
        _output.Write(buffer[..count]);
        return count > 0;
    }

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "unlockpt")]
    private static partial int Unlock(int master);

    [LibraryImport("libc", EntryPoint = "ptsname_r")]
    private static partial int NameOf(int master, byte* name, nint capacity);

    [LibraryImport("libc", EntryPoint = "ioctl")]
    private static partial int Ioctl(int descriptor, nuint request, void* argument);
}

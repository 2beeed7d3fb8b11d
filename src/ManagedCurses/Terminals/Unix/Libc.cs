using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ManagedCurses.Terminals;

/// <summary>The C library's calls, and the numbers that are the same on every supported Unix.</summary>
internal static unsafe partial class Libc
{
    public const int EINTR = 4;
    public const int EIO = 5;
    public const int SIGINT = 2;
    public const int SIGQUIT = 3;
    public const nint SIG_IGN = 1;
    public const int O_RDWR = 2;
    public const int TCSANOW = 0;
    public const short POLLIN = 0x1;
    public const short POLLOUT = 0x4;

    /// <summary>Larger than any system's struct sigaction. It starts with the handler, and all zeros mean the default.</summary>
    public const int SignalActionSize = 256;

    private const string Library = "libc";
    private const int F_SETFD = 2;
    private const int FD_CLOEXEC = 1;

    public static int Errno => Marshal.GetLastPInvokeError();

    /// <summary>The address of a function that is safe in a signal handler, and has no effect.</summary>
    public static nint HarmlessFunction =>
        NativeLibrary.GetExport(NativeLibrary.Load(Library, typeof(Libc).Assembly, searchPath: null), "getpid");

    public static int GetWindowSize(int descriptor, WindowSize* size) => Control(descriptor, UnixAbi.Current.TIOCGWINSZ, size);

    public static int CountUnread(int descriptor, int* count) => Control(descriptor, UnixAbi.Current.FIONREAD, count);

    public static int SetCloseOnExec(int descriptor) => UnixAbi.Current.VariadicArgumentsOnStack
        ? FcntlOnStack(descriptor, F_SETFD, 0, 0, 0, 0, 0, 0, FD_CLOEXEC)
        : Fcntl(descriptor, F_SETFD, FD_CLOEXEC);

    public static nint Read(int descriptor, byte* buffer, nint count) => KeepError(ReadBytes(descriptor, buffer, count));

    public static nint Write(int descriptor, byte* buffer, nint count) => KeepError(WriteBytes(descriptor, buffer, count));

    [LibraryImport(Library, EntryPoint = "open", SetLastError = true)]
    public static partial int Open(byte* path, int flags);

    [LibraryImport(Library, EntryPoint = "close")]
    public static partial int Close(int descriptor);

    [LibraryImport(Library, EntryPoint = "pipe", SetLastError = true)]
    public static partial int Pipe(int* ends);

    [LibraryImport(Library, EntryPoint = "poll")]
    public static partial int Poll(PollRequest* requests, nuint count, int milliseconds);

    [LibraryImport(Library, EntryPoint = "select", SetLastError = true)]
    public static partial int Select(int count, byte* readable, byte* writable, byte* exceptional, TimeValue* timeout);

    [LibraryImport(Library, EntryPoint = "isatty")]
    public static partial int IsTty(int descriptor);

    [LibraryImport(Library, EntryPoint = "ttyname_r")]
    public static partial int GetTtyName(int descriptor, byte* path, nuint capacity);

    [LibraryImport(Library, EntryPoint = "tcgetattr")]
    public static partial int GetAttributes(int descriptor, byte* termios);

    [LibraryImport(Library, EntryPoint = "tcsetattr", SetLastError = true)]
    public static partial int SetAttributes(int descriptor, int when, byte* termios);

    [LibraryImport(Library, EntryPoint = "tcflush")]
    public static partial int Flush(int descriptor, int queue);

    [LibraryImport(Library, EntryPoint = "tcdrain", SetLastError = true)]
    public static partial int Drain(int descriptor);

    [LibraryImport(Library, EntryPoint = "tcgetpgrp")]
    public static partial int GetForegroundGroup(int descriptor);

    [LibraryImport(Library, EntryPoint = "getpgrp")]
    public static partial int GetProcessGroup();

    [LibraryImport(Library, EntryPoint = "sigaction")]
    public static partial int SetSignalAction(int signal, byte* action, byte* former);

    [LibraryImport(Library, EntryPoint = "raise")]
    public static partial int Raise(int signal);

    [LibraryImport(Library, EntryPoint = "kill")]
    public static partial int Kill(int process, int signal);

    // What SetLastError does, but only after a failure: it would take three more calls for each byte of a key.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint KeepError(nint result)
    {
        if (result < 0)
        {
            Marshal.SetLastPInvokeError(Marshal.GetLastSystemError());
        }

        return result;
    }

    [LibraryImport(Library, EntryPoint = "read")]
    private static partial nint ReadBytes(int descriptor, byte* buffer, nint count);

    [LibraryImport(Library, EntryPoint = "write")]
    private static partial nint WriteBytes(int descriptor, byte* buffer, nint count);

    private static int Control(int descriptor, uint request, void* argument) => UnixAbi.Current.VariadicArgumentsOnStack
        ? IoctlOnStack(descriptor, request, 0, 0, 0, 0, 0, 0, argument)
        : Ioctl(descriptor, request, argument);

    [LibraryImport(Library, EntryPoint = "ioctl")]
    private static partial int Ioctl(int descriptor, nuint request, void* argument);

    [LibraryImport(Library, EntryPoint = "fcntl")]
    private static partial int Fcntl(int descriptor, int command, nint argument);

    // Six unused arguments fill the registers, so that the last one lands on the stack.
    [LibraryImport(Library, EntryPoint = "ioctl")]
    private static partial int IoctlOnStack(
        int descriptor, nuint request, nint x2, nint x3, nint x4, nint x5, nint x6, nint x7, void* argument);

    [LibraryImport(Library, EntryPoint = "fcntl")]
    private static partial int FcntlOnStack(
        int descriptor, int command, nint x2, nint x3, nint x4, nint x5, nint x6, nint x7, nint argument);

    [StructLayout(LayoutKind.Sequential)]
    public struct PollRequest
    {
        public int Descriptor;
        public short Events;
        public short Results;
    }

    [StructLayout(LayoutKind.Sequential)]
    public struct TimeValue
    {
        public nint Seconds;
        public nint Microseconds;
    }

    [StructLayout(LayoutKind.Sequential, Size = 8)]
    public struct WindowSize
    {
        public ushort Rows;
        public ushort Columns;
    }
}

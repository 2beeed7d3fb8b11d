using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Yardstick.Sweep;

/// <summary>A pty whose output a thread throws away, for as long as the process lives.</summary>
internal static partial class DrainedPty
{
    /// <summary>Gives the path of the side that programs open.</summary>
    public static string Open()
    {
        // The other side stays open here too, or reading would fail between one program's use and the next.
        if (openpty(out int master, out _, 0, 0, 0) != 0)
        {
            throw new IOException("No pty is free.");
        }

        var output = new FileStream(new SafeFileHandle(master, ownsHandle: true), FileAccess.Read, bufferSize: 0);
        new Thread(() => output.CopyTo(Stream.Null)) { IsBackground = true }.Start();
        return Marshal.PtrToStringUTF8(ptsname(master))!;
    }

    [LibraryImport("libc")]
    private static partial int openpty(out int master, out int slave, nint name, nint modes, nint size);

    [LibraryImport("libc")]
    private static partial nint ptsname(int master);
}

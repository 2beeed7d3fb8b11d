using System.Globalization;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Yardstick;

/// <summary>Files in memory and counts of system calls, from Linux.</summary>
internal static partial class Kernel
{
    public static FileStream CreateMemoryFile() =>
        new(new SafeFileHandle(memfd_create("output", 0), ownsHandle: true), FileAccess.ReadWrite, bufferSize: 0);

    /// <summary>The calls of write and its kin that this thread has made.</summary>
    public static long WritesOfThread() => Writes("/proc/thread-self/io");

    /// <summary>The same for this process, with its children that have ended.</summary>
    public static long WritesOfFamily() => Writes("/proc/self/io");

    private static long Writes(string path) => long.Parse(
        File.ReadLines(path).First(line => line.StartsWith("syscw:", StringComparison.Ordinal)).Split(' ')[1],
        CultureInfo.InvariantCulture);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int memfd_create(string name, uint flags);
}

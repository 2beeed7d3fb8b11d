using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace ManagedCurses.Terminfo;

/// <summary>Reads the file of a compiled entry, without blocking on whatever else may be in its place.</summary>
internal static partial class EntryFile
{
    // O_NONBLOCK | O_NOCTTY | O_CLOEXEC, for reading.
    private const int LinuxFlags = 0x800 | 0x100 | 0x80000;
    private const int MacFlags = 0x4 | 0x20000 | 0x1000000;
    private const int FreeBsdFlags = 0x4 | 0x8000 | 0x100000;

    /// <summary>The contents, cut one byte past the limit of an entry. Null when there is no file that may be read.</summary>
    public static byte[]? Read(string path)
    {
        using var handle = File.Exists(path) ? Open(path) : null;
        if (handle is null)
        {
            return null;
        }

        try
        {
            byte[] bytes = new byte[Math.Min(RandomAccess.GetLength(handle), CompiledReader.MaxEntryBytes + 1)];
            int length = RandomAccess.Read(handle, bytes, fileOffset: 0);
            return length == bytes.Length ? bytes : bytes[..length];
        }
        catch (Exception error) when (error is NotSupportedException or IOException or UnauthorizedAccessException)
        {
            throw CompiledReader.Damaged(path, error is NotSupportedException ? "it is not a regular file" : "it cannot be read");
        }
    }

    private static SafeFileHandle? Open(string path)
    {
        // File.OpenHandle would wait on a FIFO until something wrote to it.
        int flags = OperatingSystem.IsLinux() ? LinuxFlags
            : OperatingSystem.IsMacOS() ? MacFlags
            : OperatingSystem.IsFreeBSD() ? FreeBsdFlags
            : 0;
        if (flags != 0)
        {
            int descriptor = open(path, flags);
            return descriptor < 0 ? null : new SafeFileHandle(descriptor, ownsHandle: true);
        }

        try
        {
            return File.OpenHandle(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int open(string path, int flags);
}

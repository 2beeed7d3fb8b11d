using System.Text;

namespace ManagedCurses.Terminals;

/// <summary>Output on a Windows handle: a console, a file or a pipe.</summary>
internal static unsafe class WindowsHandle
{
    /// <summary>A console has no speed. This is the one that Unix ptys report.</summary>
    public const int NominalBaudRate = 38_400;

    private const int CharactersPerWrite = 16 * 1024;

    // One for the process, as there is one console. It keeps a character whose bytes come in separate writes.
    private static readonly Decoder Utf8 = Encoding.UTF8.GetDecoder();

    /// <summary>The standard handle for descriptor 0, 1 or 2.</summary>
    public static nint OfDescriptor(int descriptor) => SystemConsoleCalls.Instance.StandardHandle(descriptor);

    public static TerminalSize SizeOf(nint handle) => SizeOf(SystemConsoleCalls.Instance, handle);

    /// <summary>The size of the window, which shows a part of the buffer.</summary>
    public static TerminalSize SizeOf(IConsoleCalls calls, nint handle) =>
        calls.GetBufferInfo(handle) is { } info
            ? TerminalSize.Reported(info.Bottom - info.Top + 1, info.Right - info.Left + 1)
            : default;

    public static void Write(nint handle, ReadOnlySpan<byte> bytes)
    {
        if (SystemConsoleCalls.Instance.GetMode(handle) is not null)
        {
            WriteToConsole(SystemConsoleCalls.Instance, handle, bytes);
            return;
        }

        fixed (byte* start = bytes)
        {
            for (int done = 0, written; done < bytes.Length; done += written)
            {
                if (Kernel32.WriteFile(handle, start + done, bytes.Length - done, &written, 0) == 0)
                {
                    return;
                }
            }
        }
    }

    /// <summary>Writes UTF-8 as UTF-16, which leaves the code page, shared with other programs, alone.</summary>
    public static void WriteToConsole(IConsoleCalls calls, nint handle, ReadOnlySpan<byte> bytes)
    {
        Span<char> text = stackalloc char[CharactersPerWrite];
        lock (Utf8)
        {
            while (!bytes.IsEmpty)
            {
                Utf8.Convert(bytes, text, flush: false, out int used, out int count, out _);
                bytes = bytes[used..];
                for (int done = 0; done < count;)
                {
                    if (calls.Write(handle, text[done..count]) is not { } written)
                    {
                        return;
                    }

                    done += written;
                }
            }
        }
    }
}

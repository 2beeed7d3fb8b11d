using System.Text;

namespace ManagedCurses.Terminals;

/// <summary>Output on a Windows handle: a console, a file or a pipe.</summary>
internal static unsafe class WindowsHandle
{
    /// <summary>A console has no speed. This is the one that Unix ptys report.</summary>
    public const int NominalBaudRate = 38_400;

    private const int StandardInputHandle = -10;
    private const int CharactersPerWrite = 16 * 1024;

    // One for the process, as there is one console. It keeps a character whose bytes come in separate writes.
    private static readonly Decoder Utf8 = Encoding.UTF8.GetDecoder();

    /// <summary>The standard handle for descriptor 0, 1 or 2.</summary>
    public static nint OfDescriptor(int descriptor) =>
        descriptor is >= 0 and <= 2 ? Kernel32.GetStdHandle(StandardInputHandle - descriptor) : Kernel32.InvalidHandle;

    public static uint? ModeOf(nint handle)
    {
        uint mode;
        return Kernel32.GetConsoleMode(handle, &mode) != 0 ? mode : null;
    }

    public static TerminalSize SizeOf(nint handle)
    {
        Kernel32.ScreenBufferInfo info;
        return Kernel32.GetConsoleScreenBufferInfo(handle, &info) != 0
            ? TerminalSize.Reported(info.Bottom - info.Top + 1, info.Right - info.Left + 1)
            : default;
    }

    public static void Write(nint handle, ReadOnlySpan<byte> bytes)
    {
        if (ModeOf(handle) is not null)
        {
            WriteToConsole(handle, bytes);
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
    public static void WriteToConsole(nint handle, ReadOnlySpan<byte> bytes)
    {
        char* text = stackalloc char[CharactersPerWrite];
        lock (Utf8)
        {
            while (!bytes.IsEmpty)
            {
                Utf8.Convert(bytes, new Span<char>(text, CharactersPerWrite), flush: false, out int used, out int count, out _);
                bytes = bytes[used..];
                for (int done = 0, written; done < count; done += written)
                {
                    if (Kernel32.WriteConsoleW(handle, text + done, count - done, &written, 0) == 0)
                    {
                        return;
                    }
                }
            }
        }
    }
}

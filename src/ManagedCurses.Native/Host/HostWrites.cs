using System.Buffers.Text;
using ManagedCurses.Terminals;

namespace ManagedCurses.Native.Host;

/// <summary>Tells whether the host has written anything itself, and so may have turned the terminal's reports on.</summary>
/// <remarks>What it wrote cannot be seen. When in doubt the answer is yes, which leaves its input as it is on ncurses.</remarks>
internal static unsafe class HostWrites
{
    private static long? _accountedFor;

    public static void StartCounting() => _accountedFor = CountOfProcess();

    public static void Discount(int ownBytes) => _accountedFor += ownBytes;

    // A FILE gets its orientation at its first output. The count covers write(2), which Python uses, and the host's children.
    public static bool HaveHappened(void* output) =>
        C.fwide(output, 0) != 0 || C.fwide(C.StandardOutput, 0) != 0 || C.fwide(C.StandardError, 0) != 0
        || _accountedFor is null || CountOfProcess() != _accountedFor;

    private static long? CountOfProcess()
    {
        ReadOnlySpan<byte> label = "wchar: "u8;
        Span<byte> text = stackalloc byte[128];
        fixed (byte* path = "/proc/self/io\0"u8)
        {
            int file = Libc.Open(path, UnixAbi.Current.O_CLOEXEC);
            if (file < 0)
            {
                return null;
            }

            text = text[..Math.Max(Descriptor.Read(file, text), 0)];
            _ = Libc.Close(file);
        }

        int at = text.IndexOf(label);
        return at >= 0 && Utf8Parser.TryParse(text[(at + label.Length)..], out long count, out _) ? count : null;
    }
}

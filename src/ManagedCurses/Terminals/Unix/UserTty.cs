using System.Runtime.InteropServices;

namespace ManagedCurses.Terminals;

/// <summary>Finds the user's tty when standard input or output is redirected.</summary>
internal static unsafe class UserTty
{
    private const int LongestPath = 1024;

    /// <summary>A descriptor for both directions, and whether it is the caller's to close.</summary>
    /// <exception cref="TerminalException">There is no tty.</exception>
    public static (int Descriptor, bool IsOwned) Open()
    {
        fixed (byte* controlling = "/dev/tty\0"u8)
        {
            if (Open(controlling) is >= 0 and int opened)
            {
                return (opened, true);
            }
        }

        // After setsid there is no controlling terminal. A standard stream may be open one way only, so its tty is opened
        // anew, unless that is not permitted, as after su.
        string cause = Marshal.GetLastPInvokeErrorMessage();
        byte* path = stackalloc byte[LongestPath];
        foreach (int standard in (int[])[Descriptor.StandardOutput, Descriptor.StandardError, Descriptor.StandardInput])
        {
            if (Libc.IsTty(standard) == 1)
            {
                return Libc.GetTtyName(standard, path, LongestPath) == 0 && Open(path) is >= 0 and int opened
                    ? (opened, true)
                    : (standard, false);
            }
        }

        throw new TerminalException(
            $"There is no terminal: no standard stream is a tty, and /dev/tty cannot be opened ({cause}).");
    }

    private static int Open(byte* path) => Libc.Open(path, Libc.O_RDWR | UnixAbi.Current.O_NOCTTY | UnixAbi.Current.O_CLOEXEC);
}

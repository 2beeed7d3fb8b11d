using System.Runtime.CompilerServices;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Native.Host;

/// <summary>A function of the host's that takes output byte by byte.</summary>
internal readonly unsafe struct Putc(void* function, bool takesScreen = false, SCREEN* screen = null) : IPaddedOutput
{
    /// <summary>putchar, which keeps its place among the host's printf calls.</summary>
    public static Putc StandardOutput => new(C.host_putchar());

    public bool IsNull => function is null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
        {
            C.host_put(function, takesScreen ? 1 : 0, screen, start, bytes.Length);
        }
    }

    public void Pause(TimeSpan delay)
    {
        C.fflush(C.StandardOutput);
        C.napms((int)Math.Ceiling(delay.TotalMilliseconds));
    }
}

using System.Runtime.CompilerServices;

namespace ManagedCurses.Terminals;

/// <summary>Input and output on a Unix file descriptor.</summary>
internal static unsafe class Descriptor
{
    public const int None = -1;
    public const int StandardInput = 0;
    public const int StandardOutput = 1;
    public const int StandardError = 2;

    /// <summary>Writes all the bytes, in one call when the kernel takes them. False when the other end is gone.</summary>
    public static bool Write(int descriptor, ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            nint written;
            fixed (byte* start = bytes)
            {
                written = Libc.Write(descriptor, start, bytes.Length);
            }

            if (written > 0)
            {
                bytes = bytes[(int)written..];
            }
            else if (written == 0 || Libc.Errno == UnixAbi.Current.EAGAIN)
            {
                // Any process that shares the open file can have made it non-blocking.
                Wait(descriptor, None, Libc.POLLOUT, Timeout.Infinite);
            }
            else if (Libc.Errno != Libc.EINTR)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>One <c>read</c>: the count, 0 at the end, or -1 with <see cref="Libc.Errno"/> set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(int descriptor, Span<byte> buffer)
    {
        fixed (byte* start = buffer)
        {
            return (int)Libc.Read(descriptor, start, buffer.Length);
        }
    }

    /// <summary>Waits until a read would not block on one of two descriptors. Either may be <see cref="None"/>.</summary>
    /// <returns>Which are ready: neither after the time-out, or after a signal.</returns>
    public static (bool First, bool Second) WaitForInput(int first, int second, int milliseconds) =>
        Wait(first, second, Libc.POLLIN, milliseconds);

    /// <summary>How many bytes wait to be read, or null if the descriptor cannot tell.</summary>
    public static int? CountUnread(int descriptor)
    {
        int count;
        return Libc.CountUnread(descriptor, &count) == 0 ? count : null;
    }

    public static TerminalSize SizeOf(int descriptor)
    {
        Libc.WindowSize size = default;
        return Libc.GetWindowSize(descriptor, &size) == 0 ? TerminalSize.Reported(size.Rows, size.Columns) : default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static (bool First, bool Second) Poll(int first, int second, short events, int milliseconds)
    {
        var requests = default(InlineArray2<Libc.PollRequest>);
        requests[0] = new() { Descriptor = first, Events = events };
        requests[1] = new() { Descriptor = second, Events = events };

        // A hang-up or an error counts as ready: the call that follows says which it was.
        int ready = Libc.Poll((Libc.PollRequest*)&requests, second == None ? 1u : 2u, milliseconds);
        return ready > 0 ? (requests[0].Results != 0, requests[1].Results != 0) : default;
    }

    internal static (bool First, bool Second) Select(int first, int second, short events, int milliseconds)
    {
        const int SetSize = 1024;
        byte* set = stackalloc byte[SetSize / 8];
        int count = Math.Max(first, second) + 1;
        if (count > SetSize)
        {
            return Poll(first, second, events, milliseconds);
        }

        foreach (int descriptor in (ReadOnlySpan<int>)[first, second])
        {
            if (descriptor != None)
            {
                set[descriptor / 8] |= (byte)(1 << (descriptor % 8));
            }
        }

        var time = new Libc.TimeValue { Seconds = milliseconds / 1000, Microseconds = milliseconds % 1000 * 1000 };
        bool reading = events == Libc.POLLIN;
        if (Libc.Select(count, reading ? set : null, reading ? null : set, null, milliseconds < 0 ? null : &time) < 0)
        {
            return (Libc.Errno != Libc.EINTR && first != None, false);
        }

        return (IsInSet(first), IsInSet(second));

        bool IsInSet(int descriptor) => descriptor != None && (set[descriptor / 8] & (1 << (descriptor % 8))) != 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (bool First, bool Second) Wait(int first, int second, short events, int milliseconds) =>
        UnixAbi.Current.NeedsSelect ? Select(first, second, events, milliseconds) : Poll(first, second, events, milliseconds);
}

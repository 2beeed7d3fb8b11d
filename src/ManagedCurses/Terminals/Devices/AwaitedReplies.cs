using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Terminals;

/// <summary>Watches a device's input for the last reply to the queries, so that none is left for the shell to read.</summary>
/// <remarks>The last reply gives the device attributes: CSI ? numbers c.</remarks>
internal sealed class AwaitedReplies
{
    private const int MostKept = 64 * 1024;

    // Counted from the queries, so only a program that ends within this time can have to wait.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestRoundTrip = TimeSpan.FromSeconds(4);

    private readonly Queue<byte> _kept = new();
    private long? _askedAt;
    private int _matched;
    private bool _isOver = true;

    public delegate ReadResult Receiver(Span<byte> buffer);

    public bool HasKeptBytes => _kept.Count > 0;

    /// <summary>How long the round before took, at most. A terminal that has answered once is given that much longer.</summary>
    public TimeSpan LastRoundTrip { get; private set; }

    private static ReadOnlySpan<byte> Start => "\e[?"u8;

    private TimeSpan SinceAsked => _askedAt is { } askedAt ? Stopwatch.GetElapsedTime(askedAt) : TimeSpan.Zero;

    /// <summary>Takes note that a round of queries goes out now.</summary>
    public void Expect()
    {
        LastRoundTrip = SinceAsked < LongestRoundTrip ? SinceAsked : LongestRoundTrip;
        (_askedAt, _matched, _isOver) = (Stopwatch.GetTimestamp(), 0, false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Watch(ReadOnlySpan<byte> input)
    {
        for (int index = 0; index < input.Length && !_isOver; index++)
        {
            byte next = input[index];
            _isOver = _matched == Start.Length && next == 'c';
            _matched = _matched < Start.Length && next == Start[_matched] ? _matched + 1
                : _matched == Start.Length && next is >= (byte)'0' and <= (byte)';' ? _matched
                : next == Start[0] ? 1
                : 0;
        }
    }

    /// <summary>Reads up to the last reply and no further, and keeps the bytes in case the screen comes back.</summary>
    public void Collect(Receiver receive, int smallestRead)
    {
        Span<byte> buffer = stackalloc byte[smallestRead];
        while (!_isOver)
        {
            ReadResult result = receive(buffer);
            Watch(buffer[..result.Count]);
            foreach (byte value in buffer[..result.Count])
            {
                _kept.Enqueue(value);
            }

            _isOver |= result.End is not null || _kept.Count >= MostKept
                || (result.Count == 0 && SinceAsked > Patience + LastRoundTrip);
            if (result.Count == 0 && !_isOver)
            {
                // Waiting on the device would take the wake-ups of a read that is pending.
                Thread.Sleep(2);
            }
        }
    }

    public int TakeKept(Span<byte> buffer)
    {
        int count = Math.Min(buffer.Length, _kept.Count);
        for (int index = 0; index < count; index++)
        {
            buffer[index] = _kept.Dequeue();
        }

        return count;
    }
}

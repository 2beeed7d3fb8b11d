using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Terminals;

/// <summary>Watches a device's input for the last reply to the queries, so that none is left for the shell to read.</summary>
/// <remarks>A round's last reply gives the device attributes, CSI ? numbers c, or the cursor's place, CSI numbers R.</remarks>
internal sealed class AwaitedReplies
{
    private const int Introducer = 2;
    private const int MostKept = 64 * 1024;

    // Counted from the queries, so only a program that ends within this time can have to wait.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestRoundTrip = TimeSpan.FromSeconds(4);

    private readonly Queue<byte> _kept = new();
    private long? _askedAt;
    private int _matched;
    private bool _awaitsAttributes;
    private bool _awaitsPosition;

    public delegate ReadResult Receiver(Span<byte> buffer);

    public bool HasKeptBytes => _kept.Count > 0;

    /// <summary>How long the round before took, at most. A terminal that has answered once is given that much longer.</summary>
    public TimeSpan LastRoundTrip { get; private set; }

    private static ReadOnlySpan<byte> Start => "\e[?"u8;

    private bool IsOver => !_awaitsAttributes && !_awaitsPosition;

    private TimeSpan SinceAsked => _askedAt is { } askedAt ? Stopwatch.GetElapsedTime(askedAt) : TimeSpan.Zero;

    /// <summary>Takes note that a round of queries goes out now.</summary>
    public void Expect()
    {
        LastRoundTrip = SinceAsked < LongestRoundTrip ? SinceAsked : LongestRoundTrip;
        (_askedAt, _awaitsAttributes) = (Stopwatch.GetTimestamp(), true);
    }

    public void ExpectPosition() => (_askedAt, _awaitsPosition) = (Stopwatch.GetTimestamp(), true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Watch(ReadOnlySpan<byte> input)
    {
        for (int index = 0; index < input.Length && !IsOver; index++)
        {
            byte next = input[index];
            _awaitsAttributes &= _matched != Start.Length || next != 'c';
            _awaitsPosition &= _matched != Introducer || next != 'R';
            _matched = _matched < Start.Length && next == Start[_matched] ? _matched + 1
                : _matched >= Introducer && next is >= (byte)'0' and <= (byte)';' ? _matched
                : next == Start[0] ? 1
                : 0;
        }
    }

    /// <summary>Reads up to the last reply and no further, and keeps the bytes in case the screen comes back.</summary>
    public void Collect(Receiver receive, int smallestRead)
    {
        Span<byte> buffer = stackalloc byte[smallestRead];
        while (!IsOver)
        {
            ReadResult result = receive(buffer);
            Watch(buffer[..result.Count]);
            foreach (byte value in buffer[..result.Count])
            {
                _kept.Enqueue(value);
            }

            if (result.End is not null || _kept.Count >= MostKept || (result.Count == 0 && SinceAsked > Patience + LastRoundTrip))
            {
                _awaitsAttributes = _awaitsPosition = false;
            }
            else if (result.Count == 0)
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

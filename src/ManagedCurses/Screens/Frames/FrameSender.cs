using System.Runtime.CompilerServices;
using ManagedCurses.Rendering;
using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>Sends rendered bytes to a terminal: in one write, or in parts where its description asks for pauses.</summary>
/// <param name="lease">Where the bytes go.</param>
/// <param name="onEnd">Told at the end of an asynchronous send whether it got to its last byte.</param>
internal sealed class FrameSender(TerminalLease lease, Action<bool> onEnd)
{
    private CancellableWait? _wait;
    private volatile bool _isSending;

    /// <summary>Whether an asynchronous send is still awaited.</summary>
    public bool IsSending => _isSending;

    /// <summary>Whether cancellation ends only the wait, and the frame is still written whole.</summary>
    public bool FinishesWrites { get; set; }

    public static int Send(TerminalLease lease, OutputBuffer frame, bool evenIfReleased = false)
    {
        for (int part = 0; part <= frame.PauseCount && frame.Length > 0; part++)
        {
            (ReadOnlyMemory<byte> bytes, TimeSpan pause) = frame.Part(part);
            if (evenIfReleased)
            {
                lease.WriteEvenIfReleased(bytes.Span);
            }
            else
            {
                lease.Write(bytes.Span);
            }

            if (pause > TimeSpan.Zero)
            {
                Thread.Sleep(pause);
            }
        }

        return frame.Length;
    }

    /// <summary>Cancellation ends it at once, even if the terminal goes on with the write.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder))]
    public async ValueTask SendAsync(OutputBuffer frame, CancellationToken cancellation)
    {
        _isSending = true;
        bool isWhole = false;
        try
        {
            for (int part = 0; part <= frame.PauseCount && frame.Length > 0; part++)
            {
                (ReadOnlyMemory<byte> bytes, TimeSpan pause) = frame.Part(part);
                ValueTask<bool> write = FinishesWrites ? lease.WriteWholeAsync(bytes) : lease.WriteAsync(bytes, cancellation);
                await UntilCancelled(write, cancellation).ConfigureAwait(false);
                await Task.Delay(pause, pause > TimeSpan.Zero ? cancellation : default).ConfigureAwait(false);
            }

            isWhole = true;
        }
        finally
        {
            _wait = isWhole ? _wait : null;
            onEnd(isWhole);
            _isSending = false;
        }
    }

    private ValueTask<bool> UntilCancelled(ValueTask<bool> write, CancellationToken cancellation) =>
        write.IsCompleted || !cancellation.CanBeCanceled ? write : (_wait ??= new()).For(write, cancellation);
}

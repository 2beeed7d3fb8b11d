using System.Runtime.CompilerServices;
using ManagedCurses.Rendering;

namespace ManagedCurses.Screens;

/// <summary>Sends rendered bytes to a terminal: in one write, or in parts where its description asks for pauses.</summary>
/// <param name="terminal">Where the bytes go.</param>
/// <param name="onCutShort">Called when an asynchronous send ends before its last byte.</param>
internal sealed class FrameSender(Terminal terminal, Action onCutShort)
{
    /// <summary>Whether an asynchronous send still reads its buffer.</summary>
    public bool IsSending { get; private set; }

    public int Send(OutputBuffer frame, bool evenIfReleased = false)
    {
        for (int part = 0; part <= frame.PauseCount && frame.Length > 0; part++)
        {
            (ReadOnlyMemory<byte> bytes, TimeSpan pause) = frame.Part(part);
            if (evenIfReleased)
            {
                terminal.WriteEvenIfReleased(bytes.Span);
            }
            else
            {
                terminal.Write(bytes.Span);
            }

            if (pause > TimeSpan.Zero)
            {
                Thread.Sleep(pause);
            }
        }

        return frame.Length;
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder))]
    public async ValueTask SendAsync(OutputBuffer frame, CancellationToken cancellationToken)
    {
        IsSending = true;
        bool isWhole = false;
        try
        {
            for (int part = 0; part <= frame.PauseCount; part++)
            {
                (ReadOnlyMemory<byte> bytes, TimeSpan pause) = frame.Part(part);
                await terminal.WriteAsync(bytes, cancellationToken).ConfigureAwait(false);
                await Task.Delay(pause, pause > TimeSpan.Zero ? cancellationToken : default).ConfigureAwait(false);
            }

            isWhole = true;
        }
        finally
        {
            IsSending = false;
            if (!isWhole)
            {
                onCutShort();
            }
        }
    }
}

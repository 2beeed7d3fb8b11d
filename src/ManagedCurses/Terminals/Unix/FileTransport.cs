using System.Runtime.InteropServices;

namespace ManagedCurses.Terminals;

/// <summary>The caller's streams on Unix. Each side goes by its descriptor if it has one to wait on.</summary>
internal sealed class FileTransport : UnixTransport
{
    private readonly Side _input;
    private readonly Side _output;
    private readonly StreamInput? _streamInput;

    public FileTransport(Side input, Side output)
        : base(input.Number, output.Number, handleSignals: true)
    {
        (_input, _output) = (input, output);
        _streamInput = input.Stream is { } stream ? new StreamInput(stream, Wake) : null;

        // Otherwise the stream's finalizer could close the descriptor, and its number be given to another file.
        bool added = false;
        input.Handle?.DangerousAddRef(ref added);
        output.Handle?.DangerousAddRef(ref added);
    }

    public override void DiscardInput()
    {
        base.DiscardInput();
        _streamInput?.Discard();
    }

    protected override ReadResult Receive(Span<byte> buffer) => _streamInput?.Take(buffer) ?? base.Receive(buffer);

    public override void StopReading()
    {
        base.StopReading();
        _streamInput?.Cancel();
    }

    public override void Send(ReadOnlySpan<byte> bytes)
    {
        if (_output.Stream is not { } stream)
        {
            base.Send(bytes);
            return;
        }

        try
        {
            stream.Write(bytes);
            stream.Flush();
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // As on a descriptor, output that nobody takes is dropped.
        }
    }

    protected override void CloseHandles()
    {
        base.CloseHandles();
        _input.Handle?.DangerousRelease();
        _output.Handle?.DangerousRelease();
    }

    /// <summary>One direction: a descriptor with the handle that owns it, if any, or else a stream.</summary>
    internal readonly record struct Side(int Number, SafeHandle? Handle = null, Stream? Stream = null)
    {
        /// <summary>A regular file stays a stream, because .NET keeps its position apart from the descriptor's.</summary>
        public static Side Of(Stream? stream, int standard)
        {
            if (stream is not FileStream file)
            {
                return stream is null ? new(standard) : new(Descriptor.None, Stream: stream);
            }

            SafeHandle handle = file.SafeFileHandle;
            int number = (int)handle.DangerousGetHandle();
            return !file.CanSeek || Libc.IsTty(number) == 1 ? new(number, handle) : new(Descriptor.None, Stream: file);
        }
    }
}

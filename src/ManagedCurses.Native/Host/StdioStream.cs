namespace ManagedCurses.Native.Host;

/// <summary>A FILE of the host's, which stays open.</summary>
internal sealed unsafe class StdioStream(void* file) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public static StdioStream? On(void* file) => file is null ? null : new StdioStream(file);

    public override int Read(byte[] buffer, int offset, int count)
    {
        fixed (byte* start = buffer.AsSpan(offset, count))
        {
            return (int)C.fread(start, 1, count, file);
        }
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        fixed (byte* start = buffer.AsSpan(offset, count))
        {
            if (C.fwrite(start, 1, count, file) < count)
            {
                throw new IOException("The file did not take all the bytes.");
            }
        }
    }

    public override void Flush() => C.fflush(file);

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}

namespace Pager;

/// <summary>Bytes to read in any order: a file, or a temporary copy of as much of a pipe as has been asked for.</summary>
internal sealed class Source : IDisposable
{
    private const int ReadAhead = 1 << 20;

    private readonly object _progress = new();
    private readonly FileStream _file;
    private long _wanted = ReadAhead;

    public Source(string name, Stream stream)
    {
        Name = name;

        // The files of /proc claim to be empty.
        if (stream is FileStream { CanSeek: true, Length: > 0 } file)
        {
            (_file, Length, IsComplete) = (file, file.Length, true);
            return;
        }

        _file = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);
        File.Delete(_file.Name);
        new Thread(() => Copy(stream)) { IsBackground = true }.Start();
    }

    /// <summary>Raised on another thread, when more has come or the pipe has ended.</summary>
    public event Action? Grew;

    public string Name { get; }

    public long Length { get; private set; }

    public bool IsComplete { get; private set; }

    /// <summary>Why the pipe was not read to its end.</summary>
    public string? Failure { get; private set; }

    public static Source Open(string path) => Directory.Exists(path) || path.Length == 0
        ? throw new IOException($"'{path}' is not a file.")
        : new(Path.GetFileName(path), new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));

    public byte[] Read(long offset, long count)
    {
        byte[] bytes = new byte[count];
        int read = RandomAccess.Read(_file.SafeFileHandle, bytes, offset);
        return read == count ? bytes : bytes[..read];
    }

    /// <summary>Lets a pipe be read a little past an offset, and no further, so that an endless one fills no disk.</summary>
    public void Want(long offset)
    {
        lock (_progress)
        {
            _wanted = Math.Min(offset, long.MaxValue - ReadAhead) + ReadAhead;
            Monitor.PulseAll(_progress);
        }
    }

    public void WaitFor(long length, CancellationToken cancellation)
    {
        using var wake = cancellation.Register(() => Want(0));
        lock (_progress)
        {
            while (Length < length && !IsComplete)
            {
                cancellation.ThrowIfCancellationRequested();
                Want(length);
                Monitor.Wait(_progress);
            }
        }
    }

    public void Dispose() => _file.Dispose();

    private void Copy(Stream pipe)
    {
        byte[] buffer = new byte[64 * 1024];
        while (!IsComplete)
        {
            int count = 0;
            try
            {
                count = pipe.Read(buffer);
                RandomAccess.Write(_file.SafeFileHandle, buffer.AsSpan(0, count), Length);
            }
            catch (Exception error) when (error is IOException or ObjectDisposedException)
            {
                (count, Failure) = (0, error.Message);
            }

            lock (_progress)
            {
                (Length, IsComplete) = (Length + count, count == 0);
                Monitor.PulseAll(_progress);
                Grew?.Invoke();
                while (Length >= _wanted && !IsComplete)
                {
                    Monitor.Wait(_progress);
                }
            }
        }
    }
}

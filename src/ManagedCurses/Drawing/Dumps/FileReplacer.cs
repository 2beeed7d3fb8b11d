namespace ManagedCurses.Drawing.Dumps;

/// <summary>Writes a file so that a failure leaves what was there before.</summary>
internal static class FileReplacer
{
    public static void Write(string path, Action<Stream> write)
    {
        if (!File.Exists(path))
        {
            Create(path, mode: null, write);
            return;
        }

        UnixFileMode? mode;

        // Opening it honours its permissions, which a rename would not.
        using (var existing = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0))
        {
            // Pipes and devices must not be replaced, and like an empty file they have nothing to lose.
            if (!existing.CanSeek || existing.Length == 0)
            {
                write(existing);
                return;
            }

            mode = OperatingSystem.IsWindows() ? null : File.GetUnixFileMode(existing.SafeFileHandle);
        }

        path = Path.GetFullPath(path);
        string target = File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;
        string draft = Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}");
        Create(draft, mode, write);
        try
        {
            File.Move(draft, target, overwrite: true);
        }
        catch
        {
            File.Delete(draft);
            throw;
        }
    }

    private static void Create(string path, UnixFileMode? mode, Action<Stream> write)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = mode;
        }

        using var file = new FileStream(path, options);
        try
        {
            if (mode is { } kept && !OperatingSystem.IsWindows())
            {
                // The umask may have taken some of it away.
                File.SetUnixFileMode(file.SafeFileHandle, kept);
            }

            write(file);
            file.Flush(flushToDisk: true);
        }
        catch
        {
            file.Dispose();
            File.Delete(path);
            throw;
        }
    }
}

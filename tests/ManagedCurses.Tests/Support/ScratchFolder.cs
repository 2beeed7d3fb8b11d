namespace ManagedCurses.Tests.Support;

/// <summary>A temporary folder, deleted when disposed.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("terminfo");

    /// <summary>A path inside the folder, whose parent exists.</summary>
    public string PathTo(string relative)
    {
        string path = Path.GetFullPath(relative, _root.FullName);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        return path;
    }

    public void Dispose() => _root.Delete(recursive: true);
}

namespace ManagedCurses.Tests.Project;

/// <summary>What .editorconfig asks and dotnet format does not check.</summary>
public sealed class SourceTests
{
    private const int MaxColumns = 130;

    private static readonly string[] Folders = ["bench", "samples", "src", "tests"];

    [Fact]
    public void NoLineIsTooLong()
    {
        string[] files = [.. Folders.Select(Repository.PathTo).SelectMany(SourcesIn)];

        string faults = string.Join('\n',
            from file in files
            from line in File.ReadLines(file).Index()
            where line.Item.Length > MaxColumns
            select $"{file}:{line.Index + 1} has {line.Item.Length} columns");

        Assert.NotEmpty(files);
        Assert.True(faults == "", faults);
    }

    private static IEnumerable<string> SourcesIn(string folder) => Directory.GetDirectories(folder)
        .Where(inner => Path.GetFileName(inner) is not ("bin" or "obj" or "node_modules"))
        .SelectMany(SourcesIn)
        .Concat(Directory.GetFiles(folder).Where(file => Path.GetExtension(file) is ".cs" or ".c" or ".h" or ".js" or ".sh"));
}

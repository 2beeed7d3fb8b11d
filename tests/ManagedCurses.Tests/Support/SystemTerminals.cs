namespace ManagedCurses.Tests.Support;

/// <summary>The system's terminfo database.</summary>
internal static class SystemTerminals
{
    private static readonly string[] Folders = ["/lib/terminfo", "/usr/share/terminfo"];

    private static readonly Lazy<string[]> Entries = new(() =>
    [
        .. Folders.Where(Directory.Exists)
            .SelectMany(folder => new DirectoryInfo(folder).EnumerateDirectories())
            .SelectMany(folder => folder.EnumerateFiles())
            .Where(file => file.LinkTarget is null)
            .Select(file => file.Name)
            .Distinct()
            .Order(StringComparer.Ordinal),
    ]);

    /// <summary>The name of every entry, without the aliases. Skips the test when the full database is not installed.</summary>
    public static IReadOnlyList<string> Names
    {
        get
        {
            Require();
            return Entries.Value;
        }
    }

    /// <summary>For a test of an entry's details, where an old database would hide the built-in description.</summary>
    public static void RequireRecentOrNone() =>
        Tools.Require(!OperatingSystem.IsMacOS(), "a newer terminfo database than Apple's");

    public static void Require() =>
        Tools.Require(
            OperatingSystem.IsLinux() && File.Exists("/usr/share/terminfo/w/wy50"),
            "Linux's full terminfo database (ncurses-term)");
}

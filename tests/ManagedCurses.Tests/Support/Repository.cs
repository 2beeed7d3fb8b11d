namespace ManagedCurses.Tests.Support;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    private static readonly string Root = FindRoot();

    public static string PathTo(string relative) => Path.Combine(Root, relative);

    /// <summary>The built assembly of the project in a folder, in the configuration of the tests.</summary>
    public static string AssemblyOf(string projectFolder, string assemblyName)
    {
        var framework = new DirectoryInfo(AppContext.BaseDirectory);
        return Path.Combine(Root, projectFolder, "bin", framework.Parent.Name, framework.Name, assemblyName + ".dll");
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "ManagedCurses.slnx")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }
}

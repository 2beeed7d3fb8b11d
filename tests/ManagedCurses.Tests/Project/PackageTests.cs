using System.Diagnostics;
using System.IO.Compression;
using System.Xml.Linq;

namespace ManagedCurses.Tests.Project;

/// <summary>The package, made from a clone and used from a folder as the README says.</summary>
public sealed class PackageTests : IDisposable
{
    // NuGet never reads a version twice, so each run has its own, and takes it out of NuGet's cache afterwards.
    private readonly string _version = $"0.0.0-test{Guid.NewGuid():N}";
    private readonly ScratchFolder _folder = new();
    private string _cached;

    public void Dispose()
    {
        if (Directory.Exists(_cached))
        {
            Directory.Delete(_cached, recursive: true);
        }

        _folder.Dispose();
    }

    [Fact]
    public void AFreshClonePacksAndANewProjectRunsItUnderTheJitAndAsNativeAot()
    {
        Tools.Require(OperatingSystem.IsLinux(), "Linux, for its ptys and its linker");
        Tools.RequireProgram("git");
        Tools.RequireProgram("gcc");
        string clone = Clone();
        Dotnet(clone, "pack", "src/ManagedCurses", "--output", _folder.PathTo("feed"), $"-p:Version={_version}");
        Assert.Superset(
            new HashSet<string> { "README.md", "LICENSE", "lib/net10.0/ManagedCurses.dll", "lib/net10.0/ManagedCurses.xml" },
            Contents("nupkg"));
        Assert.Contains("lib/net10.0/ManagedCurses.pdb", Contents("snupkg"));
        AssertTheSpectreAdapterPacksApart(clone);

        string app = CreateProject();
        Dotnet(app, "build", "--output", "../jit", "-warnaserror", "-warnnotaserror:NU1900,NU1905");
        AssertWorks("dotnet", _folder.PathTo("jit/App.dll"));

        Dotnet(app, "publish", "--output", "../aot", "-p:PublishAot=true", "-warnaserror", "-warnnotaserror:NU1900,NU1905");
        Assert.False(File.Exists(_folder.PathTo("aot/ManagedCurses.dll")));
        AssertWorks(_folder.PathTo("aot/App"));
    }

    private static string Dotnet(string folder, params string[] arguments) => Tools.Run(new ProcessStartInfo("dotnet", arguments)
    {
        WorkingDirectory = folder,
        Environment = { ["MSBUILDDISABLENODEREUSE"] = "1", ["UseSharedCompilation"] = "false" },
    });

    // No database has this name, so only a built-in description can serve.
    private static void AssertWorks(params string[] command)
    {
        using var program = new PtyProcess(command, environment: ("TERM", "xterm-in-no-database"));
        program.WaitFor("Hello, 世界");
        program.Send("\e");

        Assert.Equal(default, program.WaitForExit());
        Assert.Equal(program.OriginalModes, program.Modes);
    }

    private void AssertTheSpectreAdapterPacksApart(string clone)
    {
        const string Adapter = "ManagedCurses.Spectre";
        Dotnet(
            clone, "pack", $"src/{Adapter}", "--output", _folder.PathTo("feed"), $"-p:Version={_version}",
            "-p:BuildProjectReferences=false", "-p:RunAnalyzers=false");

        Assert.Superset(
            new HashSet<string> { "README.md", "LICENSE", $"lib/net10.0/{Adapter}.dll", $"lib/net10.0/{Adapter}.xml" },
            Contents("nupkg", Adapter));
        Assert.Equal(["ManagedCurses", "Spectre.Console"], Dependencies(Adapter));
        Assert.Equal(["Wcwidth"], Dependencies("ManagedCurses"));
    }

    /// <summary>Clones all that git would commit from the checkout now, so that work in progress is tested too.</summary>
    private string Clone()
    {
        string[] git = ["--git-dir", _folder.PathTo("origin"), "--work-tree", Repository.PathTo("")];
        Tools.Run("git", "init", "--bare", _folder.PathTo("origin"));
        Tools.Run("git", [.. git, "add", "--all", ":/"]);
        Tools.Run("git", [.. git, "-c", "user.name=Test", "-c", "user.email=", "commit", "--no-gpg-sign", "-nm", "Test"]);
        Tools.Run("git", "clone", _folder.PathTo("origin"), _folder.PathTo("clone"));
        return _folder.PathTo("clone");
    }

    private string CreateProject()
    {
        File.Copy(Repository.PathTo("samples/Hello/Program.cs"), _folder.PathTo("app/Program.cs"));

        // As a root, the whole library is checked for trimming, and not only what the program calls.
        File.WriteAllText(_folder.PathTo("app/App.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <InvariantGlobalization>true</InvariantGlobalization>
                <TrimmerSingleWarn>false</TrimmerSingleWarn>
                <RestoreAdditionalProjectSources>{_folder.PathTo("feed")}</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="ManagedCurses" Version="{_version}" />
                <TrimmerRootAssembly Include="ManagedCurses" />
              </ItemGroup>
            </Project>
            """);
        string cache = Dotnet(_folder.PathTo("app"), "nuget", "locals", "global-packages", "--list").Split(": ", 2)[1].Trim();
        _cached = Path.Combine(cache, "managedcurses", _version);
        return _folder.PathTo("app");
    }

    private HashSet<string> Contents(string extension, string name = "ManagedCurses")
    {
        using ZipArchive package = OpenPackage(name, extension);
        return [.. package.Entries.Select(entry => entry.FullName)];
    }

    private string[] Dependencies(string name)
    {
        using ZipArchive package = OpenPackage(name, "nupkg");
        using Stream manifest = package.GetEntry($"{name}.nuspec").Open();
        IEnumerable<XElement> elements = XElement.Load(manifest).Descendants();
        return [.. from element in elements where element.Name.LocalName == "dependency" select element.Attribute("id").Value];
    }

    private ZipArchive OpenPackage(string name, string extension) =>
        ZipFile.OpenRead(_folder.PathTo($"feed/{name}.{_version}.{extension}"));
}

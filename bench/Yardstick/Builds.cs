using System.Reflection;

namespace Yardstick;

/// <summary>Builds the programs that are measured, into artifacts/bench of the checkout.</summary>
internal static class Builds
{
    private static readonly string Root = Path.GetFullPath(
        typeof(Builds).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().First(entry => entry.Key == "Checkout").Value!);

    private static readonly string Folder = Directory.CreateDirectory(Path.Combine(Root, "artifacts/bench")).FullName;

    /// <summary>Compiles a C program, against the system's ncurses if it uses curses.</summary>
    public static Command Compile(string source)
    {
        string program = Path.Combine(Folder, Path.GetFileNameWithoutExtension(source));
        new Command("cc", "-O2", Path.Combine(Root, source), "-o", program, $"-I{Folder}")
            .With("-Wl,--as-needed", "-lpanelw", "-lncursesw", "-ltinfo").Run();
        return new Command(program);
    }

    /// <summary>Writes a file that C programs can include.</summary>
    public static void Include(string name, IEnumerable<string> lines) => File.WriteAllLines(Path.Combine(Folder, name), lines);

    public static Command Jit(string project) => Publish(project, "jit");

    public static Command ReadyToRun(string project) =>
        Publish(project, "r2r", "--use-current-runtime", "-p:PublishReadyToRun=true");

    public static Command Aot(string project) =>
        Publish(project, "aot", "--use-current-runtime", "-p:PublishAot=true", "-p:CppCompilerAndLinker=gcc");

    /// <summary>A C program as it runs on our C library, once the loader has confirmed that it takes no other curses.</summary>
    public static Command OnOurLibrary(Command program)
    {
        string folder = Environment.GetEnvironmentVariable("MANAGEDCURSES_C_LIBRARY")
            ?? Path.GetDirectoryName(Publish("src/ManagedCurses.Native", "library").Program)!;
        Command ours = program with { Variables = new() { ["LD_LIBRARY_PATH"] = folder } };
        string loaded = (ours with { Variables = new(ours.Variables) { ["LD_TRACE_LOADED_OBJECTS"] = "1" } }).Run();
        string[] curses = [.. loaded.Split('\n').Where(line => line.Trim() is var name
            && (name.StartsWith("libncurses", StringComparison.Ordinal) || name.StartsWith("libpanel", StringComparison.Ordinal)
                || name.StartsWith("libtinfo", StringComparison.Ordinal)))];
        return curses.Length > 0 && curses.All(line => line.Contains($"=> {folder}/", StringComparison.Ordinal))
            ? ours
            : throw new InvalidOperationException($"{program.Program} does not load our C library:\n{loaded}");
    }

    // Each kind has intermediate files of its own, so it disturbs neither another kind nor the program that is running.
    private static Command Publish(string project, string kind, params string[] options)
    {
        string name = Path.GetFileName(project);
        string output = Path.Combine(Folder, kind, name);
        Console.Error.WriteLine($"Publishing {name} ({kind})...");
        new Command("dotnet", "publish", Path.Combine(Root, project), "-c", "Release", "-o", output, "-p:RunAnalyzers=false")
            .With(["--artifacts-path", Path.Combine(Folder, kind, "build"), .. options]).Run();
        return new Command(Path.Combine(output, name));
    }
}

namespace ManagedCurses.Tests.Native;

/// <summary>Debian's ncurses-examples.</summary>
public sealed class ExampleTests
{
    private static readonly string[] Folders = ["/usr/libexec/ncurses-examples", "/usr/lib/ncurses/examples"];

    private static readonly string[] FileViewers =
        ["inch_wide", "inchs", "padview", "savescreen", "test_instr", "test_inwstr", "view"];

    private static readonly string[] BlankUntilAKey = ["demo_altkeys", "movewindow", "redraw", "test_unget_wch"];

    internal static string Folder
    {
        get
        {
            Tools.Require(Folders.Any(Directory.Exists), "ncurses-examples");
            return Folders.First(Directory.Exists);
        }
    }

    [Fact]
    public void EveryExampleStartsAndDraws()
    {
        string[] examples = [.. Directory.GetFiles(Folder).Where(path => File.ReadAllText(path).Contains("libtinfo.so"))];

        // A skip has to come before Assert.All, which would make it a failure.
        Assert.True(File.Exists(CLibrary.File));
        new VirtualTerminal(1, 1).Dispose();
        Assert.True(examples.Length > 60);
        Assert.All(examples, StartsAndDraws);
    }

    [Theory]
    [InlineData("background")]
    [InlineData("back_ground")]
    public void TheBackgroundExamplesLookAsOnNcurses(string name)
    {
        using var example = new SideBySide(Path.Combine(Folder, name));
        example.Type("", shows: "pair 0 contains");
        example.Type(" ", shows: "Initializing pair 1");
        example.Type(" ", shows: "This line should be white/blue");

        // This row has the whole alternate set. libvterm draws three of its symbols with other glyphs than our Unicode ones.
        example.IgnoreRows(first: 10, count: 1);
        example.Type(" ", shows: "drawing a box");
        example.Type(" ", shows: "Default Colors");
        Assert.Contains("°±▒☃┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·", example.OurText);
        example.Type(" ", shows: "Resetting colors to pair 1");
        for (int pair = 0; pair < 4; pair++)
        {
            example.Type(" ", shows: $"Setting screen to pair {pair}");
        }
    }

    [Theory]
    [InlineData("test_vidputs")]
    [InlineData("test_vid_puts")]
    public void TheAttributeExamplesLookAsOnNcurses(string name)
    {
        using var example = new SideBySide(Path.Combine(Folder, name));
        example.Type("", shows: "Reverse");
    }

    private static void StartsAndDraws(string example)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.PathTo("text"), "some text\n");
        string name = Path.GetFileName(example);
        string[] command = ["env", "-C", folder.PathTo("."), example, .. FileViewers.Contains(name) ? ["text"] : (string[])[]];
        using var library = new CLibrary();
        using var ours = new Watched(library.Start(command));
        if (BlankUntilAKey.Contains(name))
        {
            ours.Process.WaitFor("\e[2J");
            ours.Process.Send("?");
        }

        ours.Process.WaitUntil(() => ours.Process.HasExited || ours.HasDrawn, what: $"{example} to draw");

        if (ours.Process.HasExited)
        {
            using var theirs = new PtyProcess(command);
            Assert.Equal(theirs.WaitForExit(), ours.Process.WaitForExit());
        }
        else
        {
            ours.Process.Send(Signal.Terminate);
            Assert.Contains(ours.Process.WaitForExit().Signal, (Signal[])[Signal.None, Signal.Terminate]);
        }

        library.AssertLoaded();
    }
}

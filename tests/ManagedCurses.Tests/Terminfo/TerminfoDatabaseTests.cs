using ManagedCurses.Terminfo;

namespace ManagedCurses.Tests.Terminfo;

[Collection(nameof(ProcessState))]
public sealed class TerminfoDatabaseTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly EnvironmentScope _environment;

    public TerminfoDatabaseTests() => _environment = new(
        ("TERMINFO", _folder.PathTo("own")),
        ("HOME", _folder.PathTo("home")),
        ("TERMINFO_DIRS", _folder.PathTo("first") + Path.PathSeparator + _folder.PathTo("second")));

    public void Dispose()
    {
        _environment.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public void EachPlaceHidesTheLaterOnesAndTheBuiltIn()
    {
        foreach (string place in new[] { "second", "first", "home/.terminfo", "own" })
        {
            Install($"{place}/v/vt100", $"vt100|{place}");

            Assert.Equal(place, TerminalDescription.Load("vt100").LongName);
        }
    }

    [Fact]
    public void ASubfolderMayBeNamedInHexadecimal()
    {
        Install("own/7a/zed", "zed|As on macOS");

        Assert.Equal("As on macOS", TerminalDescription.Load("zed").LongName);
    }

    [Fact]
    public void AnEmptyElementOfTerminfoDirsStandsForTheSystemFolders()
    {
        SystemTerminals.Require();
        Install("first/w/wy50", "wy50|Mine");
        using var scope = new EnvironmentScope(("TERMINFO_DIRS", ":" + _folder.PathTo("first")));

        Assert.Equal("Wyse 50", TerminalDescription.Load("wy50").LongName);
    }

    [Fact]
    public void AProcessWithBorrowedPrivilegesSearchesOnlyTheSystemFolders()
    {
        var trusting = TerminfoDatabase.SearchOrder(trustEnvironment: true);

        Assert.All(trusting[..4], place => Assert.StartsWith(_folder.PathTo("."), place));
        Assert.Equal(trusting[4..], TerminfoDatabase.SearchOrder(trustEnvironment: false));
    }

    [Theory]
    [InlineData("-Q1")]
    [InlineData("-Q2")]
    public void TerminfoMayHoldTheEntryItselfAsInfocmpPrintsIt(string option)
    {
        Tools.RequireProgram("infocmp");
        Install("own/z/zed", "zed|zee|Inline ~~~???");
        using var scope = new EnvironmentScope(("TERMINFO", Tools.Run("infocmp", "-0", "-q", "-x", option, "zed").Trim()));

        Assert.Equal("\e[4m", TerminalDescription.Load("zee").GetString("Smulx"));
        Assert.Equal("vt100", TerminalDescription.Load("vt100").Name);
    }

    [Theory]
    [InlineData("hex:1A0")]
    [InlineData("b64:!")]
    [InlineData("hex:1A01")]
    public void ADamagedEntryInTerminfoIsRefused(string value)
    {
        using var scope = new EnvironmentScope(("TERMINFO", value));

        Assert.Contains("'$TERMINFO' is damaged", Refusal("vt100"));
    }

    [Theory]
    [InlineData("no-such-terminal", "Unknown terminal type 'no-such-terminal'")]
    [InlineData("../x/xterm", "a slash")]
    [InlineData("x\0term", "a NUL")]
    [InlineData("", "empty")]
    [InlineData("..", "Unknown")]
    [InlineData("+xterm", "Unknown")]
    [InlineData("\e[2J", @"'\x1b[2J'")]
    public void ABadNameIsRefusedWithItsCause(string name, string cause) => Assert.Contains(cause, Refusal(name));

    [Fact]
    public void ALongNameIsRefused()
    {
        Assert.Contains("Unknown", Refusal(new string('x', 512)));
        Assert.Contains("the limit is 512", Refusal(new string('x', 513)));
    }

    [Fact]
    public void ADamagedEntryIsReportedAndNotPassedOver()
    {
        string path = _folder.PathTo("own/x/xterm");
        File.WriteAllBytes(path, SampleEntry.Compile("xterm|Cut short")[..20]);

        Assert.Equal($"The terminfo entry '{path}' is damaged: it ends inside its names.", Refusal("xterm"));
        Assert.Throws<TerminalException>(() => TerminalDescription.LoadNearest("xterm"));
        Assert.Equal("xterm", TerminalDescription.BuiltIn("xterm").Name);
    }

    [Fact]
    public void AHugeFileIsRefused()
    {
        using (var file = File.Create(_folder.PathTo("own/z/zed")))
        {
            file.SetLength(100_000_000);
        }

        Assert.Contains("limit of 32 KiB", Refusal("zed"));
    }

    [Fact]
    public void AFifoIsRefusedWithoutWaiting()
    {
        Tools.RequireProgram("mkfifo");
        Tools.Run("mkfifo", _folder.PathTo("own/z/zed"));
        File.CreateSymbolicLink(_folder.PathTo("own/z/zee"), "zed");

        Assert.Contains("not a regular file", Refusal("zed"));
        Assert.Contains("not a regular file", Refusal("zee"));
    }

    [Fact]
    public void AFolderInAnEntrysPlaceIsPassedOver()
    {
        Directory.CreateDirectory(_folder.PathTo("own/z/zed"));
        Install("first/z/zed", "zed|The file");

        Assert.Equal("The file", TerminalDescription.Load("zed").LongName);
    }

    private static string Refusal(string name) => Assert.Throws<TerminalException>(() => TerminalDescription.Load(name)).Message;

    private void Install(string path, string names) => File.WriteAllBytes(_folder.PathTo(path), SampleEntry.Compile(names));
}

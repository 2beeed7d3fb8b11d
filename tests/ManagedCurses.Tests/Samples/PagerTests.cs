using System.Text;

namespace ManagedCurses.Tests.Samples;

public sealed class PagerTests : IDisposable
{
    private const string Highlight = "\e[30m\e[43m";
    private const string WheelDown = "\e[<65;1;1M";

    private static readonly string Assembly = Repository.AssemblyOf("samples/Pager", "Pager");
    private static readonly string Pager = $"dotnet '{Assembly}'";

    private readonly ScratchFolder _folder = new();

    private string TextFile => _folder.PathTo("text");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void KeysTheWheelAndAResizeMoveThroughAFile()
    {
        File.WriteAllLines(TextFile, Enumerable.Range(1, 100).Select(number => $"{number}"));
        using var tmux = new Tmux($"{Pager} '{TextFile}'", rows: 4, columns: 30);
        Expect(tmux, "1", "2", "3", "text  utf-8  2%");

        tmux.Press("Space", "Down");
        Expect(tmux, "5", "6", "7");
        tmux.Press("-l", WheelDown);
        Expect(tmux, "8", "9", "10");
        tmux.Press("G", "j");
        Expect(tmux, "98", "99", "100", "text  utf-8  end");
        tmux.Resize(5, 30);
        Expect(tmux, "97", "98", "99", "100", "text  utf-8  end");
        tmux.Press("b", "k");
        Expect(tmux, "92");
        tmux.Press("q");
        tmux.WaitFor("exit 0");
        Assert.Equal("0100", tmux.Switches);
    }

    [Fact]
    public void ASearchHighlightsRepeatsTurnsAndScrollsSideways()
    {
        File.WriteAllLines(TextFile, ["a", "世界 Needle", "b", new string('.', 100) + "needle", "c", "d", "e"]);
        using var tmux = new Tmux($"{Pager} '{TextFile}'", rows: 3, columns: 20);
        Expect(tmux, "a");

        tmux.Press("/", "needle", "Enter");
        Expect(tmux, "世界 Needle");
        Assert.Contains($"{Highlight}Needle", tmux.StyledText);
        tmux.Press("n");
        Expect(tmux, ".....needle");
        tmux.Press("n");
        tmux.WaitFor("Not found: needle");
        tmux.Press("N");
        Expect(tmux, "世界 Needle");
    }

    [Fact]
    public void AnEndlessPipeIsReadAsFarAsItIsNeeded()
    {
        using var tmux = new Tmux($"(seq 900000; yes) 2>/dev/null | {Pager}", rows: 3, columns: 40);
        Expect(tmux, "1", "2");

        tmux.Press("/", "899999", "Enter");
        Expect(tmux, "899999", "900000");
        tmux.Press("q");
        tmux.WaitFor("exit 0");
    }

    [Fact]
    public void APipeShowsWhatComesLater()
    {
        using var tmux = new Tmux($"(echo one; until [ -e '{TextFile}' ]; do sleep 0.1; done; echo two) | {Pager}", rows: 3);
        Expect(tmux, "one", "", "standard input  utf-8  byte 4");

        File.WriteAllText(TextFile, "");

        Expect(tmux, "one", "two", "standard input  utf-8  end");
    }

    [Fact]
    public void AGigabyteThatIsNearlyAllOneLineNeedsLittleMemory()
    {
        Tools.RequireProgram("tmux");
        using (FileStream file = File.Create(TextFile))
        {
            file.Write("first\n"u8);
            file.Position = 1 << 30;
            file.Write("\nlast\n"u8);
        }

        (string name, string value) = CappedHost.Cap(32);
        using var tmux = new Tmux($"{name}={value} {Pager} '{TextFile}'", rows: 3, columns: 8);
        Expect(tmux, "first", "^@^@^@^@");

        tmux.Press("G");
        Expect(tmux, "^@^@^@^@", "last");
    }

    [Fact]
    public void TabsControlsAndBytesThatAreNoTextAreShown()
    {
        File.WriteAllBytes(TextFile, [.. "a\tb\r\n\e[2J\b\rc\ncaf"u8, 0xE9, .. "\n12345678901世"u8]);
        using var tmux = new Tmux($"{Pager} '{TextFile}'", rows: 5, columns: 12);

        Expect(tmux, "a       b", "^[[2J^H^Mc", "caf<E9>", "12345678901");
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-16BE", false, "\r\n")]
    [InlineData("utf-32", true, "\n")]
    public void AFileIsReadHoweverItWasSaved(string name, bool hasMark, string newline)
    {
        // U+010A and U+0A0A have a newline's byte in UTF-16.
        string[] lines = ["plain text", "", "café 世界 😀 \u010A\u0A0A"];
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(TextFile, [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(string.Join(newline, lines))]);

        Assert.Equal(lines, Print(TextFile));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void AVeryLongLineIsBrokenBetweenCharacters(string encoding)
    {
        string line = string.Concat(Enumerable.Repeat("😀世", 10_000));
        File.WriteAllText(TextFile, line, Encoding.GetEncoding(encoding));

        string[] parts = Print(TextFile);

        Assert.True(parts.Length > 1);
        Assert.Equal(line, string.Concat(parts));
    }

    [Fact]
    public void ACodePageCanBeNamed()
    {
        File.WriteAllBytes(TextFile, [0x80, 0xE9]);

        Assert.Equal(["€é"], Print("--encoding", "windows-1252", TextFile));
    }

    // The first block of the file ends inside a character, which is no fault.
    [Fact]
    public void TheStatusLineSaysWhenAFileIsNotUtf8()
    {
        File.WriteAllBytes(TextFile, [.. Encoding.UTF8.GetBytes($"a\nb\nc\n{new string('世', 2000)}\nd\ncaf"), 0xE9]);
        using var tmux = new Tmux($"{Pager} '{TextFile}'; {Pager} --encoding latin1 '{TextFile}'", rows: 3, columns: 40);
        Expect(tmux, "a", "b", "text  utf-8  0%");

        tmux.Press("G");
        Expect(tmux, "d", "caf<E9>", "Not UTF-8: try --encoding  text  end");
        tmux.Press("g");
        Expect(tmux, "a", "b", "Not UTF-8: try --encoding  text  0%");
        tmux.Press("q");
        Expect(tmux, "a", "b", "text  iso-8859-1  0%");
    }

    [Fact]
    public void AMissingFileIsNamed()
    {
        using var tmux = new Tmux($"{Pager} /no/such/file");

        tmux.WaitFor("exit 1");
        Assert.Matches("^Pager: .*/no/such/file", tmux.Text);
    }

    private static string[] Print(params string[] arguments) =>
        Tools.Run("dotnet", [Assembly, .. arguments]).Split(Environment.NewLine)[..^1];

    private static void Expect(Tmux tmux, params string[] firstRows) =>
        tmux.WaitUntil(() => tmux.Text.Split('\n').Select(row => row.TrimEnd()).Take(firstRows.Length).SequenceEqual(firstRows));
}

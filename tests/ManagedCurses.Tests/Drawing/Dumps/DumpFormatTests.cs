using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using ManagedCurses.Cells;
using ManagedCurses.Drawing.Dumps;

namespace ManagedCurses.Tests.Drawing.Dumps;

public sealed class DumpFormatTests : IDisposable
{
    private const string Start = "\u0088\u0088\u0088\u0088ncurses 6\n";

    private readonly Screen _screen = Samples.OpenScreen();

    public static TheoryData<string> Fixtures => ["version-1.dump", "ncurses-6.4.dump"];

    public void Dispose() => _screen.Dispose();

    [Fact]
    public void FilesOfVersion1OpenWhole()
    {
        using FileStream file = File.OpenRead(Samples.PathTo("version-1.dump"));

        Assert.Equal(Samples.Colorful(_screen).Describe(), _screen.LoadWindow(file).Describe());
        Assert.Equal(Samples.Pad(_screen).Describe(), _screen.LoadWindow(file).Describe());
    }

    [Fact]
    public void RandomWindowsSurviveARoundTrip() => Gen.Int.Check(seed =>
    {
        var random = new Random(seed);
        using Screen screen = Samples.OpenScreen();
        Window window = screen.CreateWindow(random.Next(1, 6), random.Next(2, 20), random.Next(-5, 5), random.Next(-5, 5));
        window.SetBackground(new Cell("." + Marks(), Style()));
        for (int count = random.Next(30); count > 0; count--)
        {
            string text = random.GetItems(["a", "bc d", "世", "😀界", "\\}", "\u001b", "\n"], 1)[0] + Marks();
            window.Write(random.Next(window.Rows), random.Next(window.Columns), text, Style());
        }

        // Its edges may cut wide characters.
        Window part = window.CreateSubwindow(window.Rows, window.Columns - 1, 0, random.Next(2));

        Assert.Equal(window.Describe(), screen.Load(window.Saved()).Describe());
        Assert.Equal(part.Describe(), screen.Load(part.Saved()).Describe());

        string Marks() =>
            string.Concat(Enumerable.Range(0, random.Next(2) * random.Next(35)).Select(_ => (char)random.Next(0x300, 0x340)));

        Style Style() =>
            new() { Foreground = AnyColor(), Background = AnyColor(), Attributes = (TextAttributes)random.Next(0x10000) };

        Color AnyColor() => random.GetItems(
            [
                Color.Unset, Color.Default, Color.Indexed(random.Next(256)), Color.Rgb(random.Next(256), 0, 9),
                PackedColors.OfPair(65535).Foreground,
            ],
            1)[0];
    }, count: 500);

    [Fact]
    public void AWindowOfManyDifferentClustersLoadsWhole()
    {
        Window window = _screen.CreateWindow(40, 50);
        for (int cell = 0; cell < 2000; cell++)
        {
            window.Write(cell / 50, cell % 50, $"a{(char)(0x300 + (cell / 50))}{(char)(0x300 + (cell % 50))}");
        }

        using Screen other = Samples.OpenScreen();

        Assert.Equal(window.Describe(), other.Load(window.Saved()).Describe());
    }

    [Fact]
    public void WindowsFollowOneAnotherInAStreamThatCannotSeek()
    {
        Window[] windows = [Samples.Colorful(_screen), Samples.Pad(_screen), _screen.Root];
        var packed = new MemoryStream();
        using (var output = new GZipStream(packed, CompressionMode.Compress))
        {
            Array.ForEach(windows, window => window.Save(output));
            output.Write("the program's own"u8);
        }

        using var input = new GZipStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);

        Assert.All(windows, window => Assert.Equal(window.Describe(), _screen.LoadWindow(input).Describe()));
        Assert.Equal("the program's own", new StreamReader(input).ReadToEnd());
    }

    [Theory]
    [MemberData(nameof(Fixtures))]
    public void AFileThatAnEditorSavedAgainGivesTheSameWindow(string fixture)
    {
        string text = Samples.TextOf(fixture);
        string expected = _screen.Load(text).Describe();
        Encoding[] encodings =
        [
            Encoding.Latin1, Encoding.ASCII, new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode,
        ];
        string[] forms =
        [
            text, text.Replace("\n", "\r\n"), text.Replace("\n", " \t\n"), "\n" + text.Replace("\n", "\n\n"),
            text.Replace('\u0088', '\ufffd'), text.Replace('\u0088', 'ˆ'), text.Replace("\u0088", "", StringComparison.Ordinal),
        ];

        Assert.All(
            from encoding in encodings from form in forms select (byte[])[.. encoding.GetPreamble(), .. encoding.GetBytes(form)],
            bytes => Assert.Equal(expected, _screen.LoadWindow(new MemoryStream(bytes)).Describe()));
    }

    [Fact]
    public void TheLastLineFeedMayBeMissingOnlyWhereAChecksumRulesOutACut()
    {
        Window window = Samples.Colorful(_screen);

        Assert.Equal(window.Describe(), _screen.Load(window.Saved()[..^1]).Describe());
        Assert.Contains("lacks its line feed", Refusal(Samples.TextOf("ncurses-6.4.dump")[..^1]));
    }

    [Fact]
    public void EveryTruncationIsRefused()
    {
        foreach (string dump in (string[])[Samples.Colorful(_screen).Saved()[..^1], Samples.TextOf("ncurses-6.4.dump")])
        {
            Assert.All(Enumerable.Range(0, dump.Length), length => Assert.StartsWith("Line ", Refusal(dump[..length])));
        }
    }

    [Fact]
    public void ACorruptedFileIsRefusedOrUnharmed()
    {
        Window window = Samples.Colorful(_screen);
        (string dump, string expected, var random) = (window.Saved(), window.Describe(), new Random(1));
        for (int trial = 0; trial < 5000; trial++)
        {
            if (TryLoad(Corrupt(dump, random)) is { } loaded)
            {
                Assert.Equal(expected, loaded.Describe());
            }
        }
    }

    [Theory]
    [MemberData(nameof(Fixtures))]
    public void WithoutAChecksumCorruptionStillGivesASoundWindowOrNone(string fixture)
    {
        (string dump, var random) = (WithoutChecksum(Samples.TextOf(fixture)), new Random(2));
        for (int trial = 0; trial < 5000; trial++)
        {
            using Window window = TryLoad(Corrupt(Corrupt(dump, random), random));
            if (window is { Canvas: var canvas })
            {
                Assert.True(canvas.Contains(canvas.Row, canvas.Column) && canvas.ScrollTop < canvas.ScrollEnd);
                Assert.Equal(window.Describe(), _screen.Load(window.Saved()).Describe());
                window.Refresh();
            }
        }
    }

    [Theory]
    [InlineData("_cury=1\nrows:\n1:a\n", "Line 2 of the window dump: _cury is '1', and must be from 0 to 0.")]
    [InlineData("_curx=-1\nrows:\n1:a\n", "_curx is '-1'")]
    [InlineData("_maxy=1\n_regtop=1\nrows:\n1:a\n2:a\n", "_regbottom is '0'")]
    [InlineData("_maxx=32767\nrows:\n", "from 0 to 32766")]
    [InlineData("_maxy=99999999999\nrows:\n", "from 0 to 32766")]
    [InlineData("_maxy=9000\n_maxx=9000\nrows:\n", "64 million")]
    [InlineData("_maxy=1\n_maxy=2\nrows:\n", "Line 3 of the window dump: '_maxy' is given twice.")]
    [InlineData("_maxy=1\nrows:\n1:a\n3:a\n", "Line 5 of the window dump: row 2 is missing.")]
    [InlineData("rows:\n1:ab\n", "more than its 1 columns")]
    [InlineData("_maxx=1\nrows:\n1:\\s\n", "1 of its 2 columns")]
    [InlineData("rows:\n1:\\{SHINY}a\n", "'SHINY' is not an attribute")]
    [InlineData("rows:\n1:\\{C65536}a\n", "a pair is '65536'")]
    [InlineData("rows:\n1:\\ud800\n", "is not a character")]
    [InlineData("rows:\n1:\\U00110000\n", "is not a character")]
    [InlineData("rows:\n1:a\\+\\033\n", "a control character is joined")]
    [InlineData("rows:\n1:\u001b\n", "the code 0x1B")]
    [InlineData("mc.version=2\nanything", "needs a later release")]
    [InlineData("mc.version=1\nmc.cells=0,0,1 width=2\nrows:\n1:\\u4e16\n", "half a character")]
    [InlineData("mc.version=1\nmc.cells=0,0,2 fg=default\nrows:\n1:a\n", "the count is '2'")]
    [InlineData("mc.version=1\nmc.cells=0,0,1 fg=#12345\nrows:\n1:a\n", "'#12345' is not a colour")]
    [InlineData("mc.version=1\nmc.cells=0,0,1 fg=default\nmc.cells=0,0,1 bg=default\nrows:\n1:a\n", "Line 4")]
    public void ARefusalNamesItsCauseAndLine(string dump, string message) => Assert.Contains(message, Refusal(Start + dump));

    [Fact]
    public void ASmallFileThatClaimsAHugeWindowAllocatesLittle()
    {
        string dump =
            Start + "_maxy=7999\n_maxx=7999\nrows:\n" + string.Concat(Enumerable.Range(1, 8000).Select(row => $"{row}:a\n"));
        long before = GC.GetAllocatedBytesForCurrentThread();

        Refusal(dump);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void AnEndlessLineIsRefused() => Assert.Contains("16 MiB", Refusal(Start + new string('a', 17 << 20)));

    [Fact]
    public void AnEditedFileLoadsOnceItsChecksumIsDeleted()
    {
        string edited = Samples.Pad(_screen).Saved().Replace("1:pad", "1:new");

        Assert.Contains("delete this line", Refusal(edited));
        Assert.Equal("new", TextOf(_screen.Load(WithoutChecksum(edited))));
    }

    [Fact]
    public void LinesAndPropertiesOfLaterReleasesAreSkipped()
    {
        Window window = _screen.Load(
            Start + "mc.version=1\n_maxx=3\nmc.link=1\nmc.link=2\nmc.cells=0,0,1 underline=zigzag fg=index:1 font=1\n"
            + "mc.cells=0,1,2 image=\\u2764 width=2\nrows:\n1:a\\u3000b\n");

        Assert.Equal(Color.Red, window.Canvas[0, 0].Style.Foreground);
        Assert.Equal("a\u3000b", TextOf(window));
    }

    [Fact]
    public void ACharacterWhoseWidthHasChangedKeepsItsColumns() => Assert.Equal(
        "a \ufffd \u0301z",
        TextOf(_screen.Load(Start + "mc.version=1\n_maxx=4\nmc.cells=0,0,2 width=2\nrows:\n1:a\\u4e16\\u0301z\n")));

    [Theory]
    [InlineData(3, "a☰z")]
    [InlineData(4, "a☰ z")]
    public void ARowFromNcursesLoadsWhicheverWidthsItsCLibraryHad(int columns, string expected) =>
        Assert.Equal(expected, TextOf(_screen.Load($"{Start}_maxx={columns - 1}\nrows:\n1:a\\u2630z\n")));

    [Fact]
    public void ALoadedWindowLiesBelowTheRippedLinesOfItsNewScreen() =>
        Assert.Equal(0, _screen.Load(Start + "_yoffset=2\nrows:\n1:a\n").RowOffset);

    [Fact]
    public void TheBackgroundOfTheNarrowLibraryIsRead() => Assert.Equal(
        new Cell('x', new Style { Attributes = TextAttributes.Bold }),
        _screen.Load(Start + "_bkgd=\\{BOLD|C30720}\nrows:\n1:a\n").Background);

    [Fact]
    public void ControlCharactersInADumpNeverReachTheTerminal()
    {
        var terminal = new MemoryTerminal(2, 12);
        using var screen = Screen.Open(terminal);

        screen.Load(Start + "_maxx=8\nrows:\n1:\\033\\+\\u0301]0;\\033]\\007\\233\\000\n").Refresh();

        string output = Encoding.UTF8.GetString(terminal.TakeOutput());
        Assert.Contains("]0;", output, StringComparison.Ordinal);
        Assert.DoesNotMatch("\u001b[]\u0301]|[\u0007\u009b\0]", output);
    }

    [Fact]
    public void TheChecksumIsCrc32C()
    {
        var checksum = new Checksum();
        checksum.Add("123456789");

        Assert.Equal("a8dab577", checksum.ToString());
    }

    private static string TextOf(Window window) =>
        ManagedCurses.Drawing.CellArrays.ReadText(window.Canvas, 0, 0, int.MaxValue, asShown: false);

    private static string WithoutChecksum(string dump) => Regex.Replace(dump, "mc.check=.*\n", "");

    private static string Corrupt(string dump, Random random)
    {
        int at = random.Next(dump.Length);
        string inserted =
            random.Next(3) switch { 0 => "", 1 => $"{(char)random.Next(256)}", _ => $"{dump[random.Next(dump.Length)]}" };
        return dump.Remove(at, Math.Min(random.Next(3), dump.Length - at)).Insert(at, inserted);
    }

    private string Refusal(string dump) => Assert.Throws<InvalidDataException>(() => _screen.Load(dump)).Message;

    private Window TryLoad(string dump)
    {
        try
        {
            return _screen.Load(dump);
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }
}

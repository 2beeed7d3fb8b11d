namespace ManagedCurses.Tests.Text;

public sealed class AnsiReaderTests
{
    private static Style Plain => default;

    private static Style Red => new() { Foreground = Color.Red };

    [Theory]
    [InlineData("\e[K\e[2J\e[10;20H\e[?25l\e[2 q\e[!p\e[>c\e[@\e[~")]
    [InlineData("\e7\e8\e=\ec\eM\e\\")]
    [InlineData("\e(B\e)0\e#8\e%G\e$(C\e([")]
    [InlineData("\e]0;títle\a")]
    [InlineData("\e]52;c;YQ==\nYQ==\e\\")]
    [InlineData("\e]88;;a:\a\e]8\a\e]\a")]
    [InlineData("\ePq#0;2;0;0;0\a~~\n-\e\\")]
    [InlineData("\ePtmux;\e\e]52;c;YQ==\a\e\\")]
    [InlineData("\e_Ga=T;AAAA\e\\\e^private\e\\\eXstring\e\\")]
    [InlineData("\ekname\e\\")]
    [InlineData("\u009b2J\u009d0;title\u009c\u0090q\u009c\u009fG\e\\\u0084")]
    [InlineData("\0\a\u000e\u000f\u001c\u007f")]
    [InlineData("\e[32\u0018\e[32\u001a\e]8;;a:\u0018\ePq\u001a")]
    [InlineData("\e[32\e[K\e\e[K\e]0;title\e[K")]
    public void EveryOtherSequenceAndControlIsDropped(string dropped) => AssertRuns($"\e[31ma{dropped}b", ("ab", Red));

    [Theory]
    [InlineData("\u009b31m")]
    [InlineData("\e[3\0\u007f1m")]
    [InlineData("\e[1\e[31m")]
    [InlineData("\e]0;never ended\e[31m")]
    public void AStyleIsFoundWhereATerminalFindsIt(string sequence) => AssertRuns(sequence + "a", ("a", Red));

    [Fact]
    public void AQuotationMarkInTheWrongEncodingHidesOnlyTheRestOfItsLine() =>
        AssertRuns("say â\u0080\u009dhi\nnext\n", ("say â\nnext\n", Plain));

    [Fact]
    public void ACharacterThatNoSequenceHoldsEndsTheSequenceAndIsKept() => AssertRuns("\e[31é\e😀m", ("é😀m", Plain));

    [Theory]
    [InlineData("\e]8;;https://example.com/\a", "https://example.com/")]
    [InlineData("\e]8;id=1:x=y;https://example.com/\e\\", "https://example.com/")]
    [InlineData("\u009d8;;a:b\u009c", "a:b")]
    [InlineData("\e]8;;a:b;c;d=e\a", "a:b;c;d=e")]
    [InlineData("\e]8;;file:///é 世😀\a", "file:///é 世😀")]
    [InlineData("\e]8;;a:\r\n\t\u007f\u009bb\a", "a:b")]
    [InlineData("\e]8;;\e\\", "")]
    [InlineData("\e]8;id=1;\a", "")]
    [InlineData("\e]8;a:b\a", "")]
    public void ALinkReplacesTheOneBefore(string sequence, string address) =>
        AssertRuns($"\e]8;;old:\a{sequence}a", ("a", new Style { Link = address }));

    [Theory]
    [InlineData(0, 'a', 2048, true)]
    [InlineData(0, 'a', 2049, false)]
    [InlineData(0, 'é', 1024, true)]
    [InlineData(0, 'é', 1025, false)]
    [InlineData(0, 'a', 10_000, false)]
    [InlineData(4000, 'a', 200, false)]
    public void ALinkPastTheLimitIsDroppedAndNeverCut(int options, char letter, int count, bool isKept)
    {
        string address = new(letter, count);

        var text = StyledText.FromAnsi($"\e]8;;old:\a\e]8;{new string('o', options)};{address}\aa");

        Assert.Equal([("a", new Style { Link = isKept ? address : null })], text.Runs);
    }

    [Fact]
    public void ALinkAndTheOtherStylesEndApart() => AssertRuns(
        "\e[31m\e]8;;a:\a1\e[m2\e[31m\e]8;;\a3", ("1", Red with { Link = "a:" }), ("2", new Style { Link = "a:" }), ("3", Red));

    [Theory]
    [InlineData("a\nb\r\nc\rd\fe\vf\u0085g\th", "a\nb\nc\nd\ne\nf\ng\th")]
    [InlineData("a\r\n\r\n\nb", "a\n\n\nb")]
    [InlineData("a\r\e[m\r\nb", "a\nb")]
    [InlineData("\r10%\r20%\r\n", "10%\n20%\n")]
    [InlineData("a\e[\nKb", "a\nb")]
    public void EveryLineEndIsOneNewline(string output, string expected) => AssertRuns(output, (expected, Plain));

    [Theory]
    [InlineData("N\bNA\bA _\bx", "NA x")]
    [InlineData("[10%\b\b\b20%", "[20%")]
    [InlineData("\ba\n\b\bb", "a\nb")]
    [InlineData("ae\u0301\bb", "ab")]
    [InlineData("a世\b界", "a界")]
    [InlineData("a世\b\b界", "a界")]
    [InlineData("ab😀\b\b\bc", "ac")]
    [InlineData("a\e[31mb\b\e[mc", "ac")]
    public void ABackspaceErasesACharacterOfItsLine(string output, string expected) => AssertRuns(output, (expected, Plain));

    [Fact]
    public void OutputNeitherErasesNorStylesWhatTheProgramAddsBetweenPieces()
    {
        StyledText text = new StyledText("1:").AppendAnsi("\b\e[31ma\r").Append("2:").AppendAnsi("\b\nb");

        Assert.Equal([("1:", Plain), ("a\n", Red), ("2:", Plain), ("\nb", Red)], text.Runs);
    }

    [Theory]
    [InlineData("\e[31m\e]8;;a:\aa\r")]
    [InlineData("a\e[3")]
    [InlineData("a\e]0;")]
    public void ClearingForgetsTheStyleAndASequenceUnderWay(string before) =>
        Assert.Equal([("\n1m", Plain)], new StyledText("label").AppendAnsi(before).Clear().AppendAnsi("\n1m").Runs);

    [Theory]
    [InlineData("\e[", '1', "m")]
    [InlineData("\e(", ' ', "B")]
    [InlineData("\e]8;;", 'a', "\a")]
    [InlineData("\eP", 'a', "\e\\")]
    public void AnEndlessSequenceTakesLittleMemory(string start, char filler, string end)
    {
        string piece = new(filler, 10_000);
        StyledText text = StyledText.FromAnsi(start + piece);

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int count = 0; count < 100; count++)
        {
            text.AppendAnsi(piece);
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, piece.Length);
        Assert.Equal([("a", Plain)], text.AppendAnsi(end + "a").Runs);
    }

    [Fact]
    public void LsGivesColoredLinks() => AssertRuns(
        "\e[0m\e[01;34m\e]8;;file://host/d/src\asrc\e]8;;\a\e[0m  \e]8;;file://host/d/a%3bb\aa;b\e]8;;\a\r\n",
        ("src", new Style { Foreground = Color.Blue, Attributes = TextAttributes.Bold, Link = "file://host/d/src" }),
        ("  ", Plain),
        ("a;b", new Style { Link = "file://host/d/a%3bb" }),
        ("\n", Plain));

    /// <summary>Reads the output whole, and a UTF-16 unit at a time.</summary>
    private static void AssertRuns(string output, params (string Text, Style Style)[] expected)
    {
        Assert.Equal(expected, StyledText.FromAnsi(output).Runs);
        Assert.Equal(expected, output.Aggregate(new StyledText(), (text, unit) => text.AppendAnsi([unit])).Runs);
    }
}

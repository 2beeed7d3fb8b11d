using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Editing;

/// <summary>Editing, by the bytes that terminals send. In a stated line, "|" is the caret.</summary>
public sealed class TextFieldTests
{
    private const string Family = "👨\u200D👩\u200D👧";

    [Theory]
    [InlineData("a|c", "b", "ab|c")]
    [InlineData($"a{Family}|b", "\x7f", "a|b")]
    [InlineData("a|e\u0301b", "\e[3~", "a|b")]
    [InlineData("🇩🇪🇯🇵|", "\e[D\b", "|🇯🇵")]
    [InlineData("|🇯🇵", "🇩🇪", "🇩🇪|🇯🇵")]
    [InlineData($"|{Family}x", "\e[C", $"{Family}|x")]
    [InlineData("ab|", "\e[H1\e[F2\u00013\u00054", "31ab24|")]
    [InlineData("ab|cd", "\u0015", "|cd")]
    [InlineData("ab|cd", "\u000B", "ab|")]
    [InlineData("ab|cd", "\u0004", "ab|d")]
    [InlineData("cd /usr/bin |", "\u0017", "cd |")]
    [InlineData("cd /usr/bin |", "\e\x7f", "cd /usr/|")]
    [InlineData("one two|", "\e[127;5u", "one |")]
    [InlineData("one two|", "\e[27;5;127~", "one |")]
    [InlineData("| one two", "\e[3;5~", "| two")]
    [InlineData("|one two", "\e[3;3~", "| two")]
    [InlineData("|one two", "\ed", "| two")]
    [InlineData("a cafe\u0301s, 世界|", "\e[1;5D\e[1;3D", "a |cafe\u0301s, 世界")]
    [InlineData("|a b c d", "\e[1;5C\e[1;3C\ef\eb", "a b |c d")]
    [InlineData("ab|", "\e[127;2u\e[32;2u", "a |")]
    [InlineData("|", "\e[113;1;64u\e[113;1:3u\e[0;;101:769u\e[97:65;2;65u\e[97;65u\e[57400u", "@e\u0301AA1|")]
    [InlineData("[|]", "\e[200~a\r\nb\rc\n\t\e[m\e[201~", "[a b c \t\e[m|]")]
    public void KeysEdit(string before, string input, string after) => Assert.Equal(after, Stated(Type(Field(before), input)));

    [Theory]
    [InlineData("\t")]
    [InlineData("\e[Z")]
    [InlineData("\r")]
    [InlineData("\e[27u")]
    [InlineData("\e[A")]
    [InlineData("\e[B")]
    [InlineData("\e[5~")]
    [InlineData("\e[2~")]
    [InlineData("\eOP")]
    [InlineData("\u0013")]
    [InlineData("\ex")]
    [InlineData("\e[1;5H")]
    [InlineData("\e[1;7D")]
    [InlineData("\e[97;6u")]
    [InlineData("\e[97;9u")]
    [InlineData("\e[127;1:3u")]
    public void OtherEventsStayTheProgramsOwn(string input)
    {
        using var headless = new Headless(new ScreenOptions { KeyReleases = true });
        TextField field = Field("a|b");

        Assert.False(field.Handle(Assert.Single(headless.Answer(input))));
        Assert.Equal("a|b", Stated(field));
    }

    [Fact]
    public void AnEditingKeyIsUsedEvenIfItChangesNothing()
    {
        var field = new TextField { MaxLength = 0 };

        Assert.True(field.Handle(new KeyEvent(Key.Backspace)));
        Assert.True(field.Handle(new KeyEvent(Key.Character, Text: "a")));
        Assert.Equal("", field.Text);
    }

    [Theory]
    [InlineData(9, "a\r", "\nb", "a b")]
    [InlineData(2, "ae", "\u0301", "a")]
    [InlineData(4, "a👨\u200D👩", "\u200D👧", "a")]
    [InlineData(3, $"a{Family}", "b", "a")]
    [InlineData(3, "🇩🇪🇯", "🇵", "🇩🇪")]
    public void APasteInPiecesEndsAsIfItWereOne(int limit, string first, string second, string text)
    {
        var field = new TextField { MaxLength = limit };

        field.Handle(new PasteEvent(first, IsFinal: false));
        field.Handle(new PasteEvent("", IsFinal: false));
        field.Handle(new PasteEvent(second));
        Assert.Equal(text, field.Text);

        field.Handle(new PasteEvent("\n"));
        Assert.Equal(text + " ", field.Text);
    }

    [Fact]
    public void AFieldThatIsSetDuringAPasteKeepsItsNewText()
    {
        var field = new TextField { MaxLength = 2 };
        field.Handle(new PasteEvent("x", IsFinal: false));

        field.Text = "ab";
        field.Handle(new PasteEvent("\u0301"));

        Assert.Equal("ab|", Stated(field));
    }

    [Fact]
    public void AMegabyteIsPastedIntoTheMiddleAndDrawn()
    {
        string piece = string.Concat(Enumerable.Repeat("a long line 世界\r\n", 4096));
        TextField field = Field("[|]");
        field.MaxLength = int.MaxValue;
        Window window = Blank(1, 8);

        for (int count = 1; count <= 16; count++)
        {
            field.Handle(new PasteEvent(piece, IsFinal: count == 16));
            field.Draw(window.Area);
        }

        Assert.Equal(2 + (15 * 4096 * 16), field.Text.Length);
        AssertRows(window, "e 世界 ]");
    }

    [Fact]
    public void TextOverTheLimitIsKeptAndOnlyShrinks()
    {
        var field = new TextField { MaxLength = 3, Text = "abcde" };

        Assert.Equal("abcd|", Stated(Type(field, "x\by")));
        Assert.Equal("ab😀|", Stated(Type(field, "\b\b😀z")));
    }

    [Fact]
    public void LoneSurrogatesThatMeetCountAsOneCodePoint()
    {
        var field = new TextField { MaxLength = 2, Text = "\uD83Dx\uDE00", Caret = 2 };

        Assert.Equal("😀a|", Stated(Type(field, "\bab")));
    }

    [Theory]
    [InlineData("\e[1;5D", "|ab cd ef gh")]
    [InlineData("\ef", "ab cd ef gh|")]
    [InlineData("\u0017", "| ef gh")]
    [InlineData("\e\x7f", "| ef gh")]
    [InlineData("\ed", "ab cd|")]
    public void AMaskedTextIsOneWord(string input, string after)
    {
        TextField field = Field("ab cd| ef gh");
        field.Mask = '*';

        Assert.DoesNotContain("ab", field.ToString());
        Assert.Equal(after, Stated(Type(field, input)));
    }

    [Fact]
    public void TheCaretIsNeverInsideACluster()
    {
        var field = new TextField { Text = $"a{Family}" };
        Assert.Equal(field.Text.Length, field.Caret);

        field.Caret = 0;
        field.Caret = 4;

        Assert.Equal(1, field.Caret);
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        var field = new TextField { Text = "a" };

        Assert.Throws<ArgumentNullException>(() => field.Text = null);
        Assert.Throws<ArgumentNullException>(() => field.Handle(null));
        Assert.Throws<ArgumentOutOfRangeException>(() => field.Caret = -1);
        Assert.Throws<ArgumentOutOfRangeException>(() => field.Caret = 2);
        Assert.Throws<ArgumentOutOfRangeException>(() => field.MaxLength = -1);
    }

    [Theory]
    [InlineData("one two\e[1;5Dx", "one xtwo")]
    [InlineData("ab\e[1;5Hx\e[1;7Cy", "xayb")]
    [InlineData($"a{Family}\x7f", "a")]
    public void ReadLineHasTheFieldsKeysAndTakesOtherChordsAsTheirKey(string input, string line)
    {
        using var headless = new Headless();
        headless.Terminal.Send(input + "\r");

        Assert.Equal(line, headless.Screen.ReadLine(headless.Root));
        Assert.Equal(line, headless.Root.GetText(0).TrimEnd());
    }

    [Fact]
    public void ReadLineTakesAsMuchOfAPasteAsItsWindowHolds()
    {
        using var headless = new Headless(rows: 1, columns: 8);
        headless.Terminal.Send($"[]\e[D\e[200~ab{Family}c\e[201~\r");

        Assert.Equal("[ab]", headless.Screen.ReadLine(headless.Root));
        AssertRows(headless.Root, "[ab]    ");
    }

    internal static TextField Field(string stated) => new() { Text = stated.Replace("|", ""), Caret = stated.IndexOf('|') };

    internal static string Stated(TextField field) => field.Text.Insert(field.Caret, "|");

    private static TextField Type(TextField field, string input)
    {
        using var headless = new Headless(new ScreenOptions { KeyReleases = true });
        Assert.All(headless.Answer(input), next => Assert.Equal(next is not KeyReleaseEvent, field.Handle(next)));
        return field;
    }
}

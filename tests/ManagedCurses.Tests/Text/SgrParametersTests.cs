using static ManagedCurses.TextAttributes;

namespace ManagedCurses.Tests.Text;

public sealed class SgrParametersTests
{
    private const string AllAttributes = "1;2;3;4;5;7;8;9;53";
    private const TextAttributes All = Bold | Dim | Italic | Underline | Blink | Reverse | Invisible | Strikethrough | Overline;

    [Theory]
    [InlineData("1", "22", Bold)]
    [InlineData("2", "22", Dim)]
    [InlineData("3", "23", Italic)]
    [InlineData("4", "24", Underline)]
    [InlineData("5", "25", Blink)]
    [InlineData("6", "25", Blink)]
    [InlineData("7", "27", Reverse)]
    [InlineData("8", "28", Invisible)]
    [InlineData("9", "29", Strikethrough)]
    [InlineData("53", "55", Overline)]
    public void EachAttributeIsTurnedOnAndOffAlone(string on, string off, TextAttributes attribute)
    {
        Assert.Equal(new Style { Attributes = attribute }, After(on));
        Assert.Equal(new Style { Attributes = All & ~(off == "22" ? Bold | Dim : attribute) }, After($"{AllAttributes};{off}"));
    }

    [Theory]
    [InlineData("", None)]
    [InlineData("0", None)]
    [InlineData("00", None)]
    [InlineData("3;", None)]
    [InlineData(";1", Bold)]
    [InlineData("3;;01", Bold)]
    public void ZeroOrAnEmptyParameterResetsEverything(string parameters, TextAttributes left) =>
        Assert.Equal(new Style { Attributes = left }, After($"{AllAttributes};4:3;31;42;58;5;3", parameters));

    [Theory]
    [InlineData("4", UnderlineStyle.Single)]
    [InlineData("4:", UnderlineStyle.Single)]
    [InlineData("4:0", UnderlineStyle.None)]
    [InlineData("4:1", UnderlineStyle.Single)]
    [InlineData("4:2", UnderlineStyle.Double)]
    [InlineData("4:3", UnderlineStyle.Curly)]
    [InlineData("4:5", UnderlineStyle.Dashed)]
    [InlineData("4:6", UnderlineStyle.Dotted)]
    [InlineData("21", UnderlineStyle.Double)]
    [InlineData("24", UnderlineStyle.None)]
    [InlineData("1;22", UnderlineStyle.Dotted)]
    [InlineData("1;22;4:0", UnderlineStyle.None)]
    public void AnUnderlineReplacesADottedOneIfItsShapeIsKnown(string parameters, UnderlineStyle shape) =>
        Assert.Equal(new Style { Underline = shape }, After("4:4", parameters));

    [Fact]
    public void TheSixteenColorsHaveCodesOfTheirOwn()
    {
        for (int index = 0; index < 16; index++)
        {
            int code = index < 8 ? 30 + index : 90 + index - 8;
            Assert.Equal(new Style { Foreground = Color.Indexed(index) }, After($"{code}"));
            Assert.Equal(new Style { Background = Color.Indexed(index) }, After($"{code + 10}"));
        }
    }

    [Theory]
    [InlineData(";5;200", "200")]
    [InlineData(":5:200", "200")]
    [InlineData(";5:200", "200")]
    [InlineData(";05;000", "0")]
    [InlineData(";5;", "0")]
    [InlineData(";2;1;2;255", "#0102ff")]
    [InlineData(";2;;2;", "#000200")]
    [InlineData(":2:1:2:3", "#010203")]
    [InlineData(":2::1:2:3", "#010203")]
    [InlineData(";2::1:2:3", "#010203")]
    [InlineData(":2:9:1:2:3", "#010203")]
    [InlineData(":2::1:2:3::0:1", "#010203")]
    [InlineData(";5;256", "red")]
    [InlineData(";5;4294967297", "red")]
    [InlineData(";2;1;256;3", "red")]
    [InlineData(":5", "red")]
    [InlineData(":2:1:2", "red")]
    [InlineData(":", "red")]
    [InlineData(":3::1:2:3", "red")]
    [InlineData(";1", "red")]
    public void AColorReplacesRedIfItIsValidAndTheNextParameterStillCounts(string form, string expected)
    {
        Color color = Color.Parse(expected);

        Assert.Equal(new Style { Foreground = color, Attributes = Italic }, After($"31;38{form};3"));
        Assert.Equal(new Style { Background = color, Attributes = Italic }, After($"41;48{form};3"));
        Assert.Equal(new Style { UnderlineColor = color, Attributes = Italic }, After($"58:5:1;58{form};3"));
    }

    [Fact]
    public void ADefaultColorIsUnsetSoThatTheWindowsShows()
    {
        const string Colored = "31;42;58;5;3";
        Style colored = After(Colored);

        Assert.Equal(colored with { Foreground = Color.Unset }, After(Colored, "39"));
        Assert.Equal(colored with { Background = Color.Unset }, After(Colored, "49"));
        Assert.Equal(colored with { UnderlineColor = Color.Unset }, After(Colored, "59"));
    }

    [Theory]
    [InlineData("38")]
    [InlineData("38;")]
    [InlineData("38;5")]
    [InlineData("38;2")]
    [InlineData("38;2;1;4")]
    [InlineData("10;11;20;26;51;73;98;108")]
    [InlineData("65536")]
    [InlineData("4294967296")]
    [InlineData("99999999999999999999999999")]
    [InlineData(">4;2")]
    [InlineData("?4")]
    [InlineData("0%")]
    public void WhatIsCutShortOrUnknownChangesNothing(string parameters) =>
        Assert.Equal(new Style { Foreground = Color.Red, Attributes = Italic }, After("3;31", parameters));

    [Fact]
    public void ASequenceCountsUpToItsLimitAndNotAtAllPastIt()
    {
        Assert.Equal(Bold, After("1".PadLeft(4096, ';')).Attributes);
        Assert.Equal(Italic, After("3", "1".PadLeft(4097, ';')).Attributes);
    }

    private static Style After(params string[] sequences) =>
        Assert.Single(StyledText.FromAnsi(string.Concat(sequences.Select(parameters => $"\e[{parameters}m")) + "x").Runs).Style;
}

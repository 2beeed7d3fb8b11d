using System.Globalization;
using CsCheck;

namespace ManagedCurses.Tests.Cells;

public sealed class ColorTests
{
    private static readonly string[] Names = ["Black", "Red", "Green", "Yellow", "Blue", "Magenta", "Cyan", "White"];

    [Fact]
    public void TheSixteenNamesAreThePalettesFirstColorsAsPropertiesAndAsText()
    {
        foreach ((int index, string name) in Names.Concat(Names.Select(name => "Bright" + name)).Index())
        {
            Assert.Equal(Color.Indexed(index), typeof(Color).GetProperty(name).GetValue(null));
            Assert.Equal(Color.Indexed(index), Color.Parse(name));
        }
    }

    [Theory]
    [InlineData("RED", "Indexed(1)")]
    [InlineData("bright-red", "Indexed(9)")]
    [InlineData("BRIGHT_WHITE", "Indexed(15)")]
    [InlineData("Bright Black", "Indexed(8)")]
    [InlineData("gray", "Indexed(8)")]
    [InlineData("Grey", "Indexed(8)")]
    [InlineData(" \tblue\r\n", "Indexed(4)")]
    [InlineData("default", "Default")]
    [InlineData("0", "Indexed(0)")]
    [InlineData("007", "Indexed(7)")]
    [InlineData("255", "Indexed(255)")]
    [InlineData("indexed(17)", "Indexed(17)")]
    [InlineData("#5a143C", "#5A143C")]
    [InlineData("#f80", "#FF8800")]
    [InlineData(" #000 ", "#000000")]
    public void TheUsualSpellingsAreRead(string text, string expected)
    {
        Assert.True(Color.TryParse(text, out Color color));
        Assert.Equal(expected, color.ToString());
        Assert.Equal(color, Color.Parse(text));
    }

    [Theory]
    [InlineData("")]
    [InlineData(" ")]
    [InlineData("reddish")]
    [InlineData("r ed")]
    [InlineData("bright")]
    [InlineData("bright-")]
    [InlineData("bright--red")]
    [InlineData("bright-default")]
    [InlineData("-red")]
    [InlineData("256")]
    [InlineData("-1")]
    [InlineData("+1")]
    [InlineData("1\0")]
    [InlineData("٣")]
    [InlineData("000080")]
    [InlineData("ff8800")]
    [InlineData("#")]
    [InlineData("#ff88")]
    [InlineData("#ff8800ff")]
    [InlineData("#ff880g")]
    [InlineData("# f8")]
    [InlineData("#f8\0")]
    [InlineData("Indexed()")]
    [InlineData("Indexed(256)")]
    [InlineData("Indexed(4")]
    [InlineData("Pair(1)")]
    public void AnythingElseIsRefused(string text)
    {
        Assert.False(Color.TryParse(text, out Color color));
        Assert.Equal(Color.Unset, color);
        Assert.Throws<FormatException>(() => Color.Parse(text));
    }

    [Fact]
    public void NullIsNoColor()
    {
        Assert.False(Color.TryParse(null, out _));
        Assert.Throws<ArgumentNullException>(() => Color.Parse(null));
    }

    [Fact]
    public void ARefusalNamesTheTextAndTheFormsButRepeatsNoControl()
    {
        string message = Assert.Throws<FormatException>(() => Color.Parse("\e[2Jrde" + new string('x', 1000))).Message;

        Assert.Matches(@"^'\?\[2Jrdex{33}\.\.\.' is not a colour\. .*bright-red.*#rrggbb", message);
    }

    [Fact]
    public void WhatAColorPrintsIsReadBackAlsoByGenericCode()
    {
        Color[] colors =
        [
            Color.Unset, Color.Default, .. Enumerable.Range(0, 256).Select(Color.Indexed),
            .. Gen.Select(Gen.Byte, Gen.Byte, Gen.Byte, (red, green, blue) => Color.Rgb(red, green, blue)).Draw(200),
        ];

        Assert.All(colors, color => Assert.Equal([color, color, color, color], ReadInEveryWay<Color>(color.ToString())));
    }

    private static T[] ReadInEveryWay<T>(string text)
        where T : ISpanParsable<T>
    {
        CultureInfo culture = CultureInfo.InvariantCulture;
        Assert.True(T.TryParse(text, culture, out T fromString));
        Assert.True(T.TryParse(text.AsSpan(), culture, out T fromSpan));
        return [fromString, fromSpan, T.Parse(text, culture), T.Parse(text.AsSpan(), culture)];
    }
}

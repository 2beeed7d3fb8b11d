using CsCheck;
using ManagedCurses.Cells;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Rendering;

[Collection(nameof(ProcessState))]
public sealed class LegibilityTests
{
    private static readonly Gen<Color> AnyRgb = Gen.Select(Gen.Byte, Gen.Byte, Gen.Byte, (r, g, b) => Color.Rgb(r, g, b));

    // Far colours are seldom reduced to the same one, so most pairs are near each other.
    private static readonly Gen<(Color, Color)> AnyPair = Gen.OneOf(
        Gen.Select(AnyRgb, AnyRgb),
        Gen.Select(AnyRgb, Gen.Int[0, 255].Select(Color.Indexed)),
        Gen.Select(AnyRgb, Gen.Int[0, 0xFFFFFF]).Select((color, bits) =>
            (color, new Color(ColorKind.Rgb, color.Value ^ (bits & 0x1F1F1F)))));

    public static TheoryData<string> Terminals => ["linux", "xterm", "xterm-16color", "xterm-88color", "xterm-256color"];

    [Theory]
    [InlineData("linux", 240, 0, "Indexed(7) on Indexed(0)")]
    [InlineData("linux", 15, 7, "bold Indexed(0) on Indexed(7)")]
    [InlineData("linux", 243, 7, "bold Indexed(0) on Indexed(7)")]
    [InlineData("linux", 15, 4, "bold Indexed(7) on Indexed(4)")]
    [InlineData("linux", 196, 0, "bold Indexed(1) on Indexed(0)")]
    [InlineData("xterm", 12, 255, "bold Indexed(4) on Indexed(7)")]
    [InlineData("xterm-16color", 243, 0, "Indexed(8) on Indexed(0)")]
    [InlineData("xterm-16color", 196, 21, "Indexed(9) on Indexed(4)")]
    [InlineData("linux", 240, 240, "bold Indexed(0) on Indexed(0)")]
    public void AColourThatTheTerminalLacksIsShownBy(string terminal, int foreground, int background, string expected)
    {
        Style shown = Show(terminal, [(Color.Indexed(foreground), Color.Indexed(background))])[0];

        string weight = shown.Attributes == TextAttributes.Bold ? "bold " : "";
        Assert.Equal(expected, $"{weight}{shown.Foreground} on {shown.Background}");
    }

    [Fact]
    public void DarkTextOnTheDefaultBackgroundBecomesTheDefaultText() =>
        Assert.Equal(Colors(Color.Default, Color.Default), Show("linux", [(Color.Indexed(236), Color.Unset)])[0]);

    [Theory]
    [MemberData(nameof(Terminals))]
    public void EveryPairOfThePaletteStaysLegible(string terminal) => AssertLegible(
        terminal, [.. Enumerable.Range(0, 1 << 16).Select(both => (Color.Indexed(both >> 8), Color.Indexed(both & 0xFF)))]);

    [Theory]
    [MemberData(nameof(Terminals))]
    public void EveryPairOfRgbColoursStaysLegible(string terminal) =>
        AnyPair.Array[1000].Check(pairs => AssertLegible(terminal, pairs), count: 20);

    [Theory]
    [MemberData(nameof(Terminals))]
    public void AGreyStaysWithoutHue(string terminal)
    {
        Color[] greys = [.. Enumerable.Range(0, 52).Select(step => Color.Rgb(5 * step, 5 * step, 5 * step))];

        Style[] shown = Show(terminal, [.. greys.SelectMany(text => greys.Select(behind => (text, behind)))]);

        Assert.All(
            shown.SelectMany(style => new[] { RgbOf(style.Foreground), RgbOf(style.Background) }).Distinct(),
            rgb => Assert.Equal((rgb & 0xFF) * 0x010101, rgb));
    }

    // Bold is not counted on, since many terminals do not brighten it.
    private static void AssertLegible(string terminal, (Color Text, Color Behind)[] pairs)
    {
        foreach (((Color text, Color behind), Style shown) in pairs.Zip(Show(terminal, pairs)))
        {
            double wanted = Ratio(RgbOf(text), RgbOf(behind)), got = Ratio(RgbOf(shown.Foreground), RgbOf(shown.Background));
            bool staysApart = RgbOf(text) == RgbOf(behind) || RgbOf(shown.Foreground) != RgbOf(shown.Background);
            if (!staysApart || (wanted > 3.01 && got < 1.99))
            {
                Assert.Fail($"{text} on {behind} ({wanted:F2}) is {shown.Foreground} on {shown.Background} ({got:F2}).");
            }
        }
    }

    private static Style[] Show(string terminal, (Color Text, Color Behind)[] pairs)
    {
        const int Columns = 250;
        using var emulated = new Emulated((pairs.Length / Columns) + 1, Columns, terminal);
        foreach ((Color text, Color behind) in pairs)
        {
            emulated.Screen.Root.Write("x", Colors(text, behind));
        }

        emulated.Refresh();
        return [.. pairs.Select((_, index) => emulated.Terminal[index / Columns, index % Columns].Style)];
    }

    private static int RgbOf(Color color) => color.Kind == ColorKind.Rgb ? color.Value : StandardPalette.RgbOf(color.Index);

    private static double Ratio(int first, int second) =>
        Math.Max(Light(first), Light(second)) / Math.Min(Light(first), Light(second));

    private static double Light(int rgb) =>
        0.05 + (0.2126 * Linear(rgb >> 16)) + (0.7152 * Linear((rgb >> 8) & 0xFF)) + (0.0722 * Linear(rgb & 0xFF));

    private static double Linear(int level) =>
        level <= 10 ? level / 255.0 / 12.92 : Math.Pow(((level / 255.0) + 0.055) / 1.055, 2.4);
}

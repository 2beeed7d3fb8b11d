namespace ManagedCurses.Cells;

/// <summary>The 256 colours of xterm's palette, and the nearest of them to an RGB value (0xRRGGBB).</summary>
internal static class StandardPalette
{
    /// <summary>The number of colours that have names: eight, and their bright forms.</summary>
    public const int Named = 16;

    private const int CubeStart = Named;
    private const int GreyStart = 232;

    // The parts of what counts as a grey differ by no more than this.
    private const int GreySpread = 32;
    private const int PastAnyDistance = 3 * 256 * 256;

    private static readonly int[] NamedValues =
    [
        0x000000, 0xCD0000, 0x00CD00, 0xCDCD00, 0x0000EE, 0xCD00CD, 0x00CDCD, 0xE5E5E5,
        0x7F7F7F, 0xFF0000, 0x00FF00, 0xFFFF00, 0x5C5CFF, 0xFF00FF, 0x00FFFF, 0xFFFFFF,
    ];

    public static int RgbOf(int index) => index switch
    {
        < CubeStart => NamedValues[index],
        < GreyStart => RgbInCube(index - CubeStart),
        _ => (8 + (10 * (index - GreyStart))) * 0x010101,
    };

    /// <summary>The nearest of colours 16 to 255. The first sixteen are left out, since users change them.</summary>
    public static int NearestOf256(int rgb)
    {
        (int red, int green, int blue) = Split(rgb);
        int cube = CubeStart + (36 * Step(red)) + (6 * Step(green)) + Step(blue);
        int grey = GreyStart + Math.Clamp((((red + green + blue) / 3) - 3) / 10, 0, 23);
        return Distance(rgb, RgbOf(grey)) < Distance(rgb, RgbOf(cube)) ? grey : cube;
    }

    /// <summary>The nearest of the first few colours, at most sixteen.</summary>
    public static int NearestNamed(int rgb, int count)
    {
        (int best, int least) = (0, int.MaxValue);
        for (int index = 0; index < count; index++)
        {
            int distance = DistanceKeepingGrey(rgb, index);
            (best, least) = distance < least ? (index, distance) : (best, least);
        }

        return best;
    }

    /// <summary>How far a colour of the palette is. From a grey, every grey is nearer than any colour with a hue.</summary>
    public static int DistanceKeepingGrey(int rgb, int index) =>
        Distance(rgb, RgbOf(index)) + (SpreadOf(rgb) <= GreySpread && SpreadOf(RgbOf(index)) > 0 ? PastAnyDistance : 0);

    private static int SpreadOf(int rgb)
    {
        (int red, int green, int blue) = Split(rgb);
        return Math.Max(red, Math.Max(green, blue)) - Math.Min(red, Math.Min(green, blue));
    }

    private static int Level(int step) => step == 0 ? 0 : 55 + (40 * step);

    private static int Step(int level) => level < 48 ? 0 : Math.Max(1, (level - 35) / 40);

    private static (int Red, int Green, int Blue) Split(int rgb) => (rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);

    private static int Distance(int first, int second)
    {
        var (a, b) = (Split(first), Split(second));
        return Square(a.Red - b.Red) + Square(a.Green - b.Green) + Square(a.Blue - b.Blue);

        static int Square(int value) => value * value;
    }

    private static int RgbInCube(int place) => (Level(place / 36) << 16) | (Level(place / 6 % 6) << 8) | Level(place % 6);
}

using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>Chooses a text's colours among those that a terminal has, so that the text stays legible.</summary>
/// <remarks>
/// The background is the nearest colour whatever the text is, so that an area of one colour stays even. The text gives way.
/// The terminal's default colours are taken for white on black.
/// </remarks>
internal sealed class ColorReducer(ColorSupport support)
{
    private const int Black = 0;
    private const int White = 7;
    private const int Bright = 8;

    // Contrast ratios, as WCAG measures them. Text that had the first keeps at least the second.
    private const double GoodContrast = 3;
    private const double LeastContrast = 2;

    /// <summary>The colours as shown, with bold where that makes a bright foreground on a terminal of eight colours.</summary>
    /// <param name="foreground">The default colour, an indexed one or an RGB one.</param>
    /// <param name="background">The same.</param>
    /// <param name="mayUseBold">Whether bold may be added.</param>
    public Rendition Reduce(Color foreground, Color background, bool mayUseBold)
    {
        (int text, int behind) = (support.Reduce(foreground), support.Reduce(background));
        if (support.Count == 0 || (support.Has(foreground) && support.Has(background)))
        {
            return new Rendition(TextAttributes.None, text, behind);
        }

        bool brightens = mayUseBold && support.StandardColors == Bright && !support.Has(foreground);
        text = brightens ? NearestOfSixteen(foreground) : text;
        (int wantedText, int wantedBehind) = (RgbOf(foreground, White), RgbOf(background, Black));
        var legibility = new Legibility(wantedText, wantedBehind, LookOf(behind, Black));
        if (wantedText != wantedBehind && !IsLegible(text, legibility))
        {
            // The terminal's own text colour is legible on its own background, whether that is dark or light.
            text = behind == Rendition.DefaultColor ? behind : NearestLegible(wantedText, legibility, brightens);
        }

        return brightens && text >= Bright
            ? new Rendition(TextAttributes.Bold, text - Bright, behind)
            : new Rendition(TextAttributes.None, text, behind);
    }

    private static int NearestOfSixteen(Color color) => color.Kind == ColorKind.Indexed && color.Value < StandardPalette.Named
        ? color.Value
        : StandardPalette.NearestNamed(RgbOf(color, White), StandardPalette.Named);

    private static int RgbOf(Color color, int usual) => color.Kind switch
    {
        ColorKind.Rgb => color.Value,
        ColorKind.Indexed => StandardPalette.RgbOf(color.Value),
        _ => StandardPalette.RgbOf(usual),
    };

    private static int LookOf(int shown, int usual) => StandardPalette.RgbOf(shown < 0 ? usual : shown);

    // Many terminals show bold as a weight and not as a colour, so a colour made with it has to be legible both ways.
    private bool IsLegible(int text, in Legibility legibility) => legibility.Allows(LookOf(text, White))
        && (text < support.StandardColors || legibility.Allows(LookOf(text - Bright, White)));

    private int NearestLegible(int wanted, in Legibility legibility, bool brightens)
    {
        // Where there are 256 colours, the first sixteen are left out, since users change them.
        int count = brightens ? StandardPalette.Named : support.StandardColors;
        (int best, int least) = (Rendition.DefaultColor, int.MaxValue);
        for (int index = count > StandardPalette.Named ? StandardPalette.Named : 0; index < count; index++)
        {
            int distance = StandardPalette.DistanceKeepingGrey(wanted, index);
            (best, least) = distance < least && IsLegible(index, legibility) ? (index, distance) : (best, least);
        }

        return best;
    }

    /// <summary>What a text's colour needs on the background as shown, given the two colours that were asked for.</summary>
    private readonly struct Legibility(int wantedText, int wantedBehind, int shownBehind)
    {
        public bool Allows(int text) => text != shownBehind
            && (Contrast.Of(text, shownBehind) >= LeastContrast || Contrast.Of(wantedText, wantedBehind) < GoodContrast);
    }
}

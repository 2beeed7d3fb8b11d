using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>Works out what a terminal can show of a cell's attributes and colours.</summary>
internal sealed class RenditionResolver
{
    private readonly ColorPairs _pairs;
    private readonly ColorSupport _support;
    private readonly ColorReducer _reducer;
    private readonly bool _swapsForReverse;
    private readonly TextAttributes _withoutColor;
    private readonly TextAttributes _withColor;

    /// <param name="description">The terminal.</param>
    /// <param name="pairs">Its colours.</param>
    /// <param name="keepsLayout">Whether to leave out the attributes that take up screen cells (xmc).</param>
    public RenditionResolver(TerminalDescription description, ColorPairs pairs, bool keepsLayout)
    {
        (_pairs, _support, _reducer) = (pairs, pairs.Support, new ColorReducer(pairs.Support));
        _withoutColor = DescribedRenditions.AttributesOf(description);
        if (keepsLayout && description.Number(NumberCapability.MagicCookieGlitch) > 0)
        {
            _withoutColor &= TextAttributes.AlternateCharacterSet;
        }

        // The bits of ncv are in the order of the attributes.
        var forbidden = (TextAttributes)Math.Max(description.Number(NumberCapability.NoColorVideo), 0);
        _withColor = _withoutColor & ~forbidden;
        _swapsForReverse = (forbidden & TextAttributes.Reverse) != 0 && !_support.SetsByPair;
    }

    public bool ColorExcludesAttributes => _withColor != _withoutColor;

    public Rendition Resolve(PackedCell cell)
    {
        TextAttributes wanted = cell.Attributes;
        (Color foreground, Color background) = (cell.Colors.Foreground, cell.Colors.Background);
        bool isPair = _support.SetsByPair || (FromPair(foreground) && FromPair(background));
        Rendition colors = isPair ? OfPairs(cell.Colors) : OfColors(cell);

        // As in ncurses, any pair but 0 counts as colour, even one of the default colours.
        bool isColored = (colors.Foreground & colors.Background) != Rendition.DefaultColor
            || (_pairs.AreOn && cell.Colors.Pair != 0);
        if (!isColored)
        {
            return colors with { Attributes = wanted & _withoutColor };
        }

        TextAttributes shown = (wanted | colors.Attributes) & _withColor;
        return isPair && IsSwapped(wanted)
            ? new Rendition(shown, colors.Background, colors.Foreground)
            : colors with { Attributes = shown };
    }

    // An unset colour is that of pair 0, and has the value 0.
    private static bool FromPair(Color color) => color.Kind is ColorKind.Pair or ColorKind.Unset;

    private bool IsSwapped(TextAttributes attributes) => _swapsForReverse && (attributes & TextAttributes.Reverse) != 0;

    private Rendition OfPairs(PackedColors colors)
    {
        if (_support.SetsByPair)
        {
            int pair = _pairs.AreOn && colors.Pair != 0 ? colors.Pair : Rendition.DefaultColor;
            return new Rendition(TextAttributes.None, pair, pair);
        }

        return new Rendition(
            TextAttributes.None,
            _support.FromNumber(_pairs.Shown(colors.Foreground.Value).Foreground),
            _support.FromNumber(_pairs.Shown(colors.Background.Value).Background));
    }

    private Rendition OfColors(PackedCell cell)
    {
        (Color foreground, Color background) = (cell.Colors.Foreground, cell.Colors.Background);
        int? pairBackground = FromPair(background) ? _pairs.Shown(background.Value).Background : null;
        foreground = FromPair(foreground) ? _support.Describe(_pairs.Shown(foreground.Value).Foreground) : foreground;
        background = pairBackground is { } number ? _support.Describe(number) : background;
        if (IsSwapped(cell.Attributes) && (foreground, background) != (Color.Default, Color.Default))
        {
            // A default colour cannot change sides, so white on black stands for the defaults.
            pairBackground = null;
            (foreground, background) = (
                background == Color.Default ? Color.Black : background, foreground == Color.Default ? Color.White : foreground);
        }

        // Under reverse video terminals disagree on which colour bold brightens.
        const TextAttributes AgainstBold = TextAttributes.Reverse | TextAttributes.Standout | TextAttributes.Dim;
        bool mayUseBold = (_withColor & TextAttributes.Bold) != 0 && (cell.Attributes & _withColor & AgainstBold) == 0;
        Rendition reduced = _reducer.Reduce(foreground, background, mayUseBold);

        // A pair's number is the terminal's own, even in a palette that is not the standard one.
        return pairBackground is { } exact ? reduced with { Background = _support.FromNumber(exact) } : reduced;
    }
}

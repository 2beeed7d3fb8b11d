using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>Works out what a terminal can show of a cell's attributes and colours.</summary>
internal sealed class RenditionResolver
{
    private readonly ColorPairs _pairs;
    private readonly ColorSupport _support;
    private readonly TextAttributes _withoutColor;
    private readonly TextAttributes _withColor;

    /// <param name="description">The terminal.</param>
    /// <param name="pairs">Its colours.</param>
    /// <param name="keepsLayout">Whether to leave out the attributes that take up screen cells (xmc).</param>
    public RenditionResolver(TerminalDescription description, ColorPairs pairs, bool keepsLayout)
    {
        (_pairs, _support) = (pairs, pairs.Support);
        _withoutColor = DescribedRenditions.AttributesOf(description);
        if (keepsLayout && description.Number(NumberCapability.MagicCookieGlitch) > 0)
        {
            _withoutColor &= TextAttributes.AlternateCharacterSet;
        }

        // The bits of ncv are in the order of the attributes.
        var forbidden = (TextAttributes)Math.Max(description.Number(NumberCapability.NoColorVideo), 0);
        _withColor = _withoutColor & ~forbidden;
    }

    public bool ColorExcludesAttributes => _withColor != _withoutColor;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rendition Resolve(PackedCell cell)
    {
        (Color foreground, Color background) = (cell.Colors.Foreground, cell.Colors.Background);
        int shownForeground, shownBackground;
        if (foreground == background && FromPair(foreground))
        {
            (shownForeground, shownBackground) = _pairs.Shown(foreground.Value);
            (shownForeground, shownBackground) = (_support.FromNumber(shownForeground), _support.FromNumber(shownBackground));
        }
        else
        {
            shownForeground = FromPair(foreground)
                ? _support.FromNumber(_pairs.Shown(foreground.Value).Foreground)
                : _support.Reduce(foreground);
            shownBackground = FromPair(background)
                ? _support.FromNumber(_pairs.Shown(background.Value).Background)
                : _support.Reduce(background);
        }

        // As in ncurses, pair 0 does not count as colour.
        bool isColored = !cell.Colors.IsUnset && (shownForeground & shownBackground) != Rendition.DefaultColor;
        return new Rendition(cell.Attributes & (isColored ? _withColor : _withoutColor), shownForeground, shownBackground);
    }

    // An unset colour is that of pair 0, and has the value 0.
    private static bool FromPair(Color color) => color.Kind is ColorKind.Pair or ColorKind.Unset;
}

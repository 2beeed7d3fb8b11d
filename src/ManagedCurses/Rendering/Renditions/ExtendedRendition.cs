using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>What a terminal can show of the parts of a style that curses does not know. The default value is none.</summary>
/// <remarks>They are sent after the <see cref="Rendition"/>, and all but the link end with its reset.</remarks>
internal readonly record struct ExtendedRendition(TextAttributes Lines, UnderlineStyle Shape, int? Color, string? Link)
{
    public bool HasModes => Lines != default || Shape != default || Color is not null;

    /// <param name="attributes">The attributes that were asked for.</param>
    /// <param name="decoration">The decoration that was asked for.</param>
    /// <param name="shown">The rest of the style, as the terminal shows it.</param>
    /// <param name="features">What the terminal has.</param>
    /// <param name="colors">Its colours.</param>
    public static ExtendedRendition Resolve(
        TextAttributes attributes, Decoration decoration, Rendition shown, TerminalFeatures features, ColorSupport colors)
    {
        bool isUnderlined = (shown.Attributes & TextAttributes.Underline) != 0;
        int color =
            isUnderlined && Has(TerminalFeatures.UnderlineColor) ? colors.Reduce(decoration.Color) : Rendition.DefaultColor;
        TextAttributes lines = (Has(TerminalFeatures.Strikethrough) ? TextAttributes.Strikethrough : 0)
            | (Has(TerminalFeatures.Overline) ? TextAttributes.Overline : 0);
        return new ExtendedRendition(
            attributes & lines,
            isUnderlined && Has(TerminalFeatures.UnderlineStyles) ? decoration.Shape : default,
            color == Rendition.DefaultColor ? null : color,
            Has(TerminalFeatures.Links) ? decoration.Link : null);

        bool Has(TerminalFeatures feature) => (features & feature) != 0;
    }

    /// <summary>Turns on everything but the link.</summary>
    public void WriteModes(OutputBuffer output)
    {
        output.Write((Lines & TextAttributes.Strikethrough) != 0 ? "\e[9m"u8 : []);
        output.Write((Lines & TextAttributes.Overline) != 0 ? "\e[53m"u8 : []);
        if (Shape != default)
        {
            WriteSgr(output, "\e[4"u8, (int)Shape);
        }

        if (Color is int rgb and >= Rendition.RgbFlag)
        {
            WriteSgr(output, "\e[58:2:"u8, (rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF);
        }
        else if (Color is int index)
        {
            WriteSgr(output, "\e[58:5"u8, index);
        }
    }

    private static void WriteSgr(OutputBuffer output, ReadOnlySpan<byte> start, params ReadOnlySpan<int> subparameters)
    {
        output.Write(start);
        foreach (int number in subparameters)
        {
            output.Write((byte)':');
            output.Advance(Ecma48.WriteNumber(output.GetSpan(4), 0, number));
        }

        output.Write(Ecma48.SelectGraphicRendition);
    }
}

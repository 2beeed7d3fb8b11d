using System.Text;
using Spectre.Console;
using Spectre.Console.Rendering;
using SpectreColor = Spectre.Console.Color;

namespace ManagedCurses.Renderables;

/// <summary>Turns Spectre's colours, decorations and links into a <see cref="Style"/>.</summary>
internal static class SegmentStyles
{
    private const int PaletteSize = 256;
    private const int MaxLinkBytes = 2048;

    // Only its name tells a palette colour from an RGB colour with the same parts.
    private static readonly Dictionary<string, Color> Palette =
        Enumerable.Range(0, PaletteSize).ToDictionary(index => SpectreColor.FromInt32(index).ToMarkup(), Color.Indexed);

    private static readonly (Decoration Spectre, TextAttributes Ours)[] Decorations =
    [
        (Decoration.Bold, TextAttributes.Bold),
        (Decoration.Dim, TextAttributes.Dim),
        (Decoration.Italic, TextAttributes.Italic),
        (Decoration.Underline, TextAttributes.Underline),
        (Decoration.Invert, TextAttributes.Reverse),
        (Decoration.Conceal, TextAttributes.Invisible),
        (Decoration.SlowBlink | Decoration.RapidBlink, TextAttributes.Blink),
        (Decoration.Strikethrough, TextAttributes.Strikethrough),
    ];

    public static Style Of(Segment segment) => new()
    {
        Foreground = ColorOf(segment.Style.Foreground),
        Background = ColorOf(segment.Style.Background),
        Attributes = AttributesOf(segment.Style.Decoration),
        Link = segment.Link?.Url is { } address && Encoding.UTF8.GetByteCount(address) <= MaxLinkBytes ? address : null,
    };

    private static Color ColorOf(SpectreColor color) => color == SpectreColor.Default ? Color.Unset
        : Palette.TryGetValue(color.ToMarkup(), out Color indexed) ? indexed
        : Color.Rgb(color.R, color.G, color.B);

    private static TextAttributes AttributesOf(Decoration decoration)
    {
        TextAttributes attributes = TextAttributes.None;
        foreach ((Decoration spectre, TextAttributes ours) in Decorations)
        {
            attributes |= (decoration & spectre) != 0 ? ours : TextAttributes.None;
        }

        return attributes;
    }
}

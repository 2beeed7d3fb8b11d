using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using ManagedCurses.Cells;

namespace ManagedCurses;

/// <summary>A foreground or background colour. A terminal that lacks it shows the nearest one that it has.</summary>
/// <remarks>The default value is <see cref="Unset"/>.</remarks>
public readonly record struct Color : ISpanParsable<Color>
{
    internal const int KindShift = 24;
    internal const uint ValueMask = (1 << KindShift) - 1;

    internal Color(ColorKind kind, int value) => Bits = ((uint)kind << KindShift) | (uint)value;

    private Color(uint bits) => Bits = bits;

    /// <summary>No colour of its own: text takes the colour of the window's background.</summary>
    public static Color Unset => default;

    /// <summary>The terminal's default colour, whatever the window's background is.</summary>
    public static Color Default => new(ColorKind.Default, 0);

    /// <summary>Palette colour 0.</summary>
    public static Color Black => Indexed(0);

    /// <summary>Palette colour 1.</summary>
    public static Color Red => Indexed(1);

    /// <summary>Palette colour 2.</summary>
    public static Color Green => Indexed(2);

    /// <summary>Palette colour 3.</summary>
    public static Color Yellow => Indexed(3);

    /// <summary>Palette colour 4.</summary>
    public static Color Blue => Indexed(4);

    /// <summary>Palette colour 5.</summary>
    public static Color Magenta => Indexed(5);

    /// <summary>Palette colour 6.</summary>
    public static Color Cyan => Indexed(6);

    /// <summary>Palette colour 7.</summary>
    public static Color White => Indexed(7);

    /// <summary>Palette colour 8, a grey.</summary>
    public static Color BrightBlack => Indexed(8);

    /// <summary>Palette colour 9.</summary>
    public static Color BrightRed => Indexed(9);

    /// <summary>Palette colour 10.</summary>
    public static Color BrightGreen => Indexed(10);

    /// <summary>Palette colour 11.</summary>
    public static Color BrightYellow => Indexed(11);

    /// <summary>Palette colour 12.</summary>
    public static Color BrightBlue => Indexed(12);

    /// <summary>Palette colour 13.</summary>
    public static Color BrightMagenta => Indexed(13);

    /// <summary>Palette colour 14.</summary>
    public static Color BrightCyan => Indexed(14);

    /// <summary>Palette colour 15.</summary>
    public static Color BrightWhite => Indexed(15);

    /// <summary>How this value names its colour.</summary>
    public ColorKind Kind => (ColorKind)(Bits >> KindShift);

    /// <summary>The palette index, or the pair's number. It is -1 for the other kinds.</summary>
    public int Index => Kind is ColorKind.Indexed or ColorKind.Pair ? Value : -1;

    /// <summary>The red part of an RGB colour. It is 0 for the other kinds.</summary>
    public byte R => Part(16);

    /// <summary>The green part of an RGB colour. It is 0 for the other kinds.</summary>
    public byte G => Part(8);

    /// <summary>The blue part of an RGB colour. It is 0 for the other kinds.</summary>
    public byte B => Part(0);

    internal uint Bits { get; }

    internal int Value => (int)(Bits & ValueMask);

    /// <summary>A colour of the 256-colour palette: 0 to 7 are the named ones, 8 to 15 their bright forms.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="index"/> is not from 0 to 255.</exception>
    public static Color Indexed(int index) => new(ColorKind.Indexed, CheckByte(index, nameof(index)));

    /// <summary>A colour from its parts, each from 0 to 255.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A part is not from 0 to 255.</exception>
    public static Color Rgb(int red, int green, int blue) => new(
        ColorKind.Rgb,
        (CheckByte(red, nameof(red)) << 16) | (CheckByte(green, nameof(green)) << 8) | CheckByte(blue, nameof(blue)));

    /// <summary>Reads a colour from text, such as a setting. Letter case and blanks around it do not matter.</summary>
    /// <param name="text">
    /// One of the sixteen names (<c>red</c>, <c>BrightRed</c>, <c>bright-red</c>, <c>bright_red</c>, <c>bright red</c>);
    /// <c>gray</c> or <c>grey</c> for bright black; <c>default</c> or <c>unset</c>; a palette number from 0 to 255, alone or as
    /// <c>Indexed(4)</c>; or <c>#rrggbb</c> or <c>#rgb</c>.
    /// </param>
    /// <exception cref="FormatException">The text is none of these.</exception>
    public static Color Parse(ReadOnlySpan<char> text) => ColorParser.Parse(text) ?? throw ColorParser.Refusal(text);

    /// <inheritdoc cref="Parse(ReadOnlySpan{char})"/>
    /// <exception cref="ArgumentNullException"><paramref name="text"/> is null.</exception>
    public static Color Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Parse(text.AsSpan());
    }

    /// <summary>As <see cref="Parse(string)"/>, but gives false and <see cref="Unset"/> for text that is no colour.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Color color)
    {
        Color? parsed = ColorParser.Parse(text);
        color = parsed ?? Unset;
        return parsed is not null;
    }

    /// <inheritdoc cref="TryParse(ReadOnlySpan{char}, out Color)"/>
    public static bool TryParse([NotNullWhen(true)] string? text, out Color color) => TryParse(text.AsSpan(), out color);

    // No culture changes how a colour is written, so only generic code sees the overloads that take one.
    static Color IParsable<Color>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static Color ISpanParsable<Color>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<Color>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Color result) =>
        TryParse(s, out result);

    static bool ISpanParsable<Color>.TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Color result) =>
        TryParse(s, out result);

    /// <summary>Describes the colour, as in <c>Indexed(4)</c> or <c>#5A143C</c>.</summary>
    /// <remarks><see cref="Parse(string)"/> reads it back, unless it is a pair's.</remarks>
    public override string ToString() => Kind switch
    {
        ColorKind.Rgb => string.Create(CultureInfo.InvariantCulture, $"#{Value:X6}"),
        ColorKind.Indexed or ColorKind.Pair => string.Create(CultureInfo.InvariantCulture, $"{Kind}({Value})"),
        _ => Kind.ToString(),
    };

    internal static Color FromBits(uint bits) => new(bits);

    private static int CheckByte(int value, string name) =>
        (uint)value <= byte.MaxValue ? value : throw new ArgumentOutOfRangeException(name, value, "Must be from 0 to 255.");

    private byte Part(int shift) => Kind == ColorKind.Rgb ? (byte)(Bits >> shift) : (byte)0;
}

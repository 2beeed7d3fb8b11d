using System.Globalization;

namespace ManagedCurses;

/// <summary>A foreground or background colour. A terminal that lacks it shows the nearest one that it has.</summary>
/// <remarks>The default value is <see cref="Unset"/>.</remarks>
public readonly record struct Color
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

    /// <summary>Describes the colour, as in <c>Indexed(4)</c> or <c>#5A143C</c>.</summary>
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

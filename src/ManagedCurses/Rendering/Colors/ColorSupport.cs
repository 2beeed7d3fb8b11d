using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>The colours that a terminal has, and the nearest of them to any colour.</summary>
internal sealed class ColorSupport
{
    private const int DirectColors = 1 << 24;

    /// <param name="description">The terminal.</param>
    /// <param name="followsEnvironment">
    /// Whether NO_COLOR and COLORTERM count. They speak of the process's own terminal only.
    /// </param>
    public ColorSupport(TerminalDescription description, bool followsEnvironment)
    {
        bool hasAnsiColors = Describes(StringCapability.SetAForeground) && Describes(StringCapability.SetABackground);
        bool setsEach = hasAnsiColors || (Describes(StringCapability.SetForeground) && Describes(StringCapability.SetBackground));
        bool hasColors = (setsEach || Describes(StringCapability.SetColorPair))
            && description.Number(NumberCapability.MaxPairs) > 0
            && !(followsEnvironment && Environment.GetEnvironmentVariable("NO_COLOR") is { Length: > 0 });
        Count = hasColors ? Math.Max(description.Number(NumberCapability.MaxColors), 0) : 0;
        PairCount = Count > 0 ? Math.Min(description.Number(NumberCapability.MaxPairs), PackedColors.MaxPair + 1) : 0;
        IsDirect = Count >= DirectColors;
        PaletteSize = IsDirect ? Math.Clamp(description.GetNumber("CO") ?? 8, 0, 256) : Count;
        SetsByPair = Count > 0 && !setsEach;

        // Past its first sixteen colours, an 88-colour palette is not the 256-colour one.
        StandardColors = SetsByPair ? 0 : PaletteSize >= 256 ? 256 : Math.Min(PaletteSize, StandardPalette.Named);
        bool claimsRgb = description.GetFlag("Tc") || description.GetFlag("RGB")
            || description.ExtendedText("setrgbf") is not null
            || (followsEnvironment && Environment.GetEnvironmentVariable("COLORTERM") is "truecolor" or "24bit");
        HasRgb = IsDirect || (Count > 0 && claimsRgb && hasAnsiColors && SetsColorsByCsi());

        bool SetsColorsByCsi() => description.Text(StringCapability.SetAForeground)!.Bytes.IndexOf(Ecma48.Csi) >= 0;
        bool Describes(StringCapability capability) => description.Text(capability) is not null;
    }

    /// <summary>The number of colours that curses reports, or 0.</summary>
    public int Count { get; }

    public int PairCount { get; }

    /// <summary>Whether the colour numbers past the palette are RGB values.</summary>
    public bool IsDirect { get; }

    public int PaletteSize { get; }

    /// <summary>How many colours, from the first on, are those of the <see cref="StandardPalette"/>.</summary>
    public int StandardColors { get; }

    /// <summary>Whether the terminal keeps the pairs itself (<c>scp</c>), and so has no colours but those of pairs.</summary>
    public bool SetsByPair { get; }

    /// <summary>
    /// Whether RGB colours are sent as they are. A reply or the program can change it, before a new renderer is made.
    /// </summary>
    public bool HasRgb { get; set => field = value && Count > 0 && !SetsByPair; }

    /// <summary>What the terminal shows for a colour number of curses, which is negative for the default colour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FromNumber(int number) =>
        number < 0 ? Rendition.DefaultColor : number < PaletteSize ? number : Rendition.RgbFlag | number;

    /// <summary>The colour that a colour number of curses stands for.</summary>
    public Color Describe(int number) =>
        number < 0 ? Color.Default : new Color(number < PaletteSize ? ColorKind.Indexed : ColorKind.Rgb, number);

    /// <summary>Whether the terminal shows a colour as it is.</summary>
    public bool Has(Color color) =>
        HasRgb || color.Kind switch { ColorKind.Indexed => color.Value < StandardColors, ColorKind.Rgb => false, _ => true };

    /// <summary>The nearest colour that the terminal has.</summary>
    public int Reduce(Color color)
    {
        if (Count == 0 || SetsByPair || color.Kind is not (ColorKind.Indexed or ColorKind.Rgb))
        {
            return Rendition.DefaultColor;
        }

        if (color.Kind == ColorKind.Indexed && color.Value < StandardColors)
        {
            return color.Value;
        }

        int rgb = color.Kind == ColorKind.Indexed ? StandardPalette.RgbOf(color.Value) : color.Value;
        return HasRgb ? Rendition.RgbFlag | rgb
            : StandardColors == 256 ? StandardPalette.NearestOf256(rgb)
            : color.Kind == ColorKind.Indexed && color.Value - 8 is >= 0 and < 8 and var dim && dim < StandardColors ? dim
            : StandardPalette.NearestNamed(rgb, StandardColors);
    }
}

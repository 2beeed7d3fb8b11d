namespace ManagedCurses.Rendering;

/// <summary>Attributes and colours as a terminal can show them.</summary>
/// <param name="Attributes">Only attributes that the terminal has.</param>
/// <param name="Foreground">
/// <see cref="DefaultColor"/>, a number of the terminal's palette, or 0xRRGGBB with <see cref="RgbFlag"/>.
/// On a terminal that selects colours only by pair, it is the pair's number.
/// </param>
/// <param name="Background">The same, for the background.</param>
internal readonly record struct Rendition(TextAttributes Attributes, int Foreground, int Background)
{
    public const int DefaultColor = -1;
    public const int RgbFlag = 1 << 24;

    private const TextAttributes HiddenOnBlank = TextAttributes.Bold | TextAttributes.Dim | TextAttributes.Italic;

    public static Rendition Plain => new(TextAttributes.None, DefaultColor, DefaultColor);

    /// <summary>Whether a space in this rendition shows nothing but its background colour.</summary>
    public bool IsBareOnBlank => (Attributes & ~HiddenOnBlank) == 0;

    /// <summary>This rendition without the attributes that a space would show, on another background.</summary>
    public Rendition ForBlankOn(int background) => new(Attributes & HiddenOnBlank, Foreground, background);
}

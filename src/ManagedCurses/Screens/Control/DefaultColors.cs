using System.Globalization;
using ManagedCurses.Cells;

namespace ManagedCurses.Screens;

/// <summary>What is known of the colours that a terminal shows for <see cref="Color.Default"/>. Any thread may ask.</summary>
/// <remarks>Each colour is RGB or unset. The first reply that can be read counts, however late it comes.</remarks>
/// <param name="followsEnvironment">Whether COLORFGBG speaks of this terminal.</param>
internal sealed class DefaultColors(bool followsEnvironment)
{
    public const string Queries = "\e]10;?\e\\\e]11;?\e\\";

    private const int Black = 0x000000;
    private const int White = 0xFFFFFF;

    private readonly bool? _isDarkByEnvironment = followsEnvironment ? ReadEnvironment() : null;
    private volatile uint _foreground;
    private volatile uint _background;

    public Color Foreground => Color.FromBits(_foreground);

    public Color Background => Color.FromBits(_background);

    /// <summary>Whether white stands out from the background more than black does.</summary>
    public bool? IsDark => Background is { Kind: ColorKind.Rgb, Value: int rgb }
        ? Contrast.Of(rgb, White) > Contrast.Of(rgb, Black)
        : _isDarkByEnvironment;

    /// <summary>Takes in a whole control sequence that is no key, and ignores all but the replies to the queries.</summary>
    public void Read(ReadOnlySpan<byte> sequence)
    {
        if (_foreground == 0 && sequence.StartsWith("\e]10;"u8))
        {
            _foreground = ColorOf(sequence).Bits;
        }
        else if (_background == 0 && sequence.StartsWith("\e]11;"u8))
        {
            _background = ColorOf(sequence).Bits;
        }
    }

    // The variable ends in the background's palette number, as in "15;0" and "0;default;15".
    private static bool? ReadEnvironment() => Environment.GetEnvironmentVariable("COLORFGBG") switch
    {
        [.., ';', (>= '0' and <= '6') or '8'] => true,
        [.., ';', '7' or '9'] or [.., ';', '1', >= '0' and <= '5'] => false,
        _ => null,
    };

    /// <summary>Reads "rgb:r/g/b" or "rgba:r/g/b/a" between a reply's number and its BEL or ST. The opacity is dropped.</summary>
    private static Color ColorOf(ReadOnlySpan<byte> reply)
    {
        ReadOnlySpan<byte> text = reply[(reply.IndexOf((byte)';') + 1)..^(reply[^1] == '\a' ? 1 : 2)];
        int parts = text.StartsWith("rgb:"u8) ? 3 : text.StartsWith("rgba:"u8) ? 4 : 0;
        if (text.Count((byte)'/') != parts - 1)
        {
            return Color.Unset;
        }

        text = text[(text.IndexOf((byte)':') + 1)..];
        Span<int> levels = stackalloc int[parts];
        int count = 0;
        foreach (Range part in text.Split((byte)'/'))
        {
            levels[count++] = LevelOf(text[part]);
        }

        return levels.Contains(-1) ? Color.Unset : Color.Rgb(levels[0], levels[1], levels[2]);
    }

    // Some terminals widen a level by repeating its digits and some by adding zeros. The first two digits are right for both.
    private static int LevelOf(ReadOnlySpan<byte> digits) =>
        digits.Length <= 4 && int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value)
            ? digits.Length == 1 ? value * 0x11 : value >> (4 * (digits.Length - 2))
            : -1;
}

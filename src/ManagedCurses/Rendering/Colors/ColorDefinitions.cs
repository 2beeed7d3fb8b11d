using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>
/// What the terminal's palette colours are, in curses's thousandths, and the ones that the program has changed.
/// </summary>
internal sealed class ColorDefinitions(ColorSupport support)
{
    public const int Full = 1000;

    // What ncurses reports for the first eight colours.
    private const int Normal = 680;

    private Dictionary<int, ((int Red, int Green, int Blue) Parts, byte[] Sequence)>? _changed;

    public bool AreChanged => _changed is not null;

    public (int Red, int Green, int Blue) this[int color]
    {
        get
        {
            if (_changed is not null && _changed.TryGetValue(color, out var changed))
            {
                return changed.Parts;
            }

            int level = color < 8 ? Normal : Full;
            return support.IsDirect
                ? ((color >> 16) * Full / 255, ((color >> 8) & 0xFF) * Full / 255, (color & 0xFF) * Full / 255)
                : ((color & 1) * level, ((color >> 1) & 1) * level, ((color >> 2) & 1) * level);
        }

    }

    /// <summary>Changes a colour, and leaves in the output's buffer just the bytes that tell the terminal.</summary>
    public void Define(CommandOutput output, int color, (int Red, int Green, int Blue) parts)
    {
        bool takesHls = output.Description.Has(BooleanCapability.HueLightnessSaturation);
        (int first, int second, int third) = takesHls ? ToHls(parts) : parts;
        output.Buffer.Clear();
        output.Send(StringCapability.InitializeColor, color, first, second, third);
        (_changed ??= [])[color] = (parts, output.Buffer.Bytes.ToArray());
    }

    // Each change of a colour comes here, so the others are not expanded again.
    public void SendAll(OutputBuffer output)
    {
        if (_changed is null)
        {
            return;
        }

        foreach ((_, byte[] sequence) in _changed.Values)
        {
            output.Write(sequence);
        }
    }

    // Tektronix's model: blue is at 0 degrees, red at 120 and green at 240; lightness and saturation are percentages.
    private static (int Hue, int Lightness, int Saturation) ToHls((int Red, int Green, int Blue) color)
    {
        (int red, int green, int blue) = color;
        (int least, int most) = (Math.Min(red, Math.Min(green, blue)), Math.Max(red, Math.Max(green, blue)));
        (int spread, int sum) = (most - least, most + least);
        if (spread == 0)
        {
            return (0, sum / 20, 0);
        }

        int hue = most == red ? 120 + (60 * (green - blue) / spread)
            : most == green ? 240 + (60 * (blue - red) / spread)
            : 360 + (60 * (red - green) / spread);
        return (hue % 360, sum / 20, 100 * spread / (sum < Full ? sum : (2 * Full) - sum));
    }
}

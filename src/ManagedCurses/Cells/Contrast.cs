namespace ManagedCurses.Cells;

/// <summary>The contrast ratio of two RGB values (0xRRGGBB) as WCAG 2 defines it: from 1 for none to 21.</summary>
internal static class Contrast
{
    private const float Flare = 0.05f;

    private static readonly float[] Linear = Tabulate();

    public static float Of(int first, int second)
    {
        (float one, float other) = (LuminanceOf(first) + Flare, LuminanceOf(second) + Flare);
        return Math.Max(one, other) / Math.Min(one, other);
    }

    private static float LuminanceOf(int rgb) =>
        (0.2126f * Linear[(byte)(rgb >> 16)]) + (0.7152f * Linear[(byte)(rgb >> 8)]) + (0.0722f * Linear[(byte)rgb]);

    // The light that each level of sRGB gives.
    private static float[] Tabulate()
    {
        float[] table = new float[256];
        for (int level = 0; level < table.Length; level++)
        {
            float part = level / 255f;
            table[level] = part <= 0.04045f ? part / 12.92f : MathF.Pow((part + 0.055f) / 1.055f, 2.4f);
        }

        return table;
    }
}

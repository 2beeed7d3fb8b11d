namespace ManagedCurses.Tests.Support;

/// <summary>Text with all that makes layout hard.</summary>
internal static class RandomText
{
    // No two of these join into one cluster.
    private static readonly string[] Whole =
    [
        "a", "b", "c", "d", "e", " ", " ", ".", "é", "Ж", "世", "界", "。", "「", "한", "─", "😀", "e\u0301", " \u0308", "世\u0301",
        "🇯🇵", "👍🏽", "❤\uFE0F", "1\uFE0F\u20E3", "👩\u200D🚀", "👨\u200D👩\u200D👧", "ก\u0E31\u0E49", "क\u093F",
        "\u1112\u1161\u11AB", "\t", "\e", "\u009B", "\uD83D",
    ];

    private static readonly string[] Fragments =
    [
        "\n", "\r", "\r\n", "\u2028", "\b", "\0", "\u200B", "\u200D", "\u0301", "\uFE0F", "\u00A0", "\u3000", "\u0600",
        "\uDE00", "🇯", "🏽", "word ", "   ", "o" + new string('\u0301', 40),
    ];

    /// <summary>Up to a number of clusters and controls, none of which moves a cursor back or down.</summary>
    public static string[] Clusters(Random random, int most)
    {
        // Long runs of ASCII have fast paths of their own.
        int ascii = random.Next(3) == 0 ? random.Next(most + 1) : 0;
        return [.. random.GetItems(Whole[..8], ascii), .. random.GetItems(Whole, random.Next(most - ascii + 1))];
    }

    public static string Any(Random random, int most) =>
        string.Concat(random.GetItems<string>([.. Whole, .. Fragments], random.Next(most + 1)));
}

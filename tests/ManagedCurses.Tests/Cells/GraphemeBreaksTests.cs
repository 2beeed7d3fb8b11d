using System.Globalization;
using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Tests.Cells;

public sealed class GraphemeBreaksTests
{
    private static readonly string[] Plain = ["a", "😀", "가", "각", "क"];

    private static readonly string[] Clusters =
        ["e\u0301", "😀\u200D", "😀\U0001F3FD", "क्", "\u1100\u1100", "\u0600\u0600", "🇯🇵", "가\u11A8"];

    [Fact]
    public void APlainCharacterJoinsNeitherAnotherNorAClusterThatIsNotOpen()
    {
        string[] before = [.. Plain, .. Clusters.Where(cluster => !GraphemeBreaks.IsOpen(cluster))];
        IEnumerable<string> joined =
            from codePoint in Enumerable.Range(' ', 0x20000).Concat(Enumerable.Range(0xE0000, 0x1000))
            where Rune.IsValid(codePoint) && GraphemeBreaks.IsPlain(codePoint)
            let text = char.ConvertFromUtf32(codePoint)
            where before.Any(other => AreOne(other + text)) || Plain.Any(other => AreOne(text + other))
            select text;

        Assert.All(Plain, text => Assert.True(GraphemeBreaks.IsPlain(char.ConvertToUtf32(text, 0))));
        Assert.Contains("e\u0301", before);
        Assert.Empty(joined);
    }

    private static bool AreOne(string text) => StringInfo.GetNextTextElementLength(text) == text.Length;
}

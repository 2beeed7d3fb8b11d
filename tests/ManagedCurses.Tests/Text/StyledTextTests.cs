using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Text;

public sealed class StyledTextTests
{
    private static readonly Style Red = Colors(Color.Red);

    private static Style Plain => default;

    [Fact]
    public void NeighboursInOneStyleAreOneRun()
    {
        StyledText text = new StyledText("a", Red).Append("").Append("b", Red).Append("\e[1m").Append(new StyledText("c"));

        Assert.Equal([("ab", Red), ("\e[1mc", Plain)], text.Runs);
        Assert.Equal((7, "ab\e[1mc"), (text.Length, text.ToString()));
    }

    [Fact]
    public void ATextCanBeAppendedToItself()
    {
        StyledText text = new StyledText("a", Red).Append("b").Append("c", Red);

        text.Append(text);

        Assert.Equal([("a", Red), ("b", Plain), ("ca", Red), ("b", Plain), ("c", Red)], text.Runs);
    }

    [Fact]
    public void ClearingForgetsTheStyleAndAnUnfinishedSequence()
    {
        StyledText text = StyledText.FromAnsi("\e[31ma\e]8;;");

        Assert.Empty(text.Clear().Runs);
        Assert.Equal([("b", Plain)], text.AppendAnsi("b").Runs);
    }

    [Fact]
    public void LinesKeepTheirStyles()
    {
        StyledText text = new StyledText("a").Append("b\r", Red).Append("\n\nc", Plain).Append("\u2028d\n", Red);

        Assert.Equal(
            [[("a", Plain), ("b", Red)], [], [("c", Plain)], [("d", Red)]],
            text.SplitLines().Select(line => line.Runs.ToArray()));
        Assert.Empty(new StyledText().SplitLines());
    }
}

namespace ManagedCurses.Tests.Native;

/// <summary>The fields of C's structures, of which each call copies only those that it can change.</summary>
public sealed class FieldTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AfterEachRandomCallTheyAreAsInNcurses(int seed)
    {
        string[] command = [NativeProgram.Build("fields"), $"{seed}", "1500"];

        string expected = CLibrary.RunOnNcurses(command);

        Assert.Contains("update_panels()", expected);
        Assert.Equal(expected, CLibrary.Run(command));
    }

    [Theory]
    [InlineData("threads", "lost 0")]
    [InlineData("handler", "cut 0")]
    [InlineData("variables", "settings 25 4\ntab 3")]
    [InlineData("terminal", "\e(B\e[0;1m errno kept")]
    [InlineData("immediate", "4,5 0 5,6")]
    [InlineData("large-pair", "cursor 3: 61/300 62/300 63/300 20/300")]
    public void WhatIsPutOffOrLeftUncopiedNeverShows(string topic, string expected) =>
        Assert.Equal(expected + "\n", CLibrary.Run(NativeProgram.Build("put-off"), topic));

    [Fact]
    public void ABlankAmongCollectedCharactersTakesOneColumnWhateverTheBackground() => Assert.Equal(
        "cursor 4: 61/0 e9/0 63/0 64/0\n",
        CLibrary.Run([.. Locales.Variables("zh_CN.GBK"), NativeProgram.Build("put-off"), "blank"]));
}

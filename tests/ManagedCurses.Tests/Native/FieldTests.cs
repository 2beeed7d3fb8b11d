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
}

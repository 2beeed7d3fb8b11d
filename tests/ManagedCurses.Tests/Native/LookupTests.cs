namespace ManagedCurses.Tests.Native;

public sealed class LookupTests
{
    [Fact]
    public void CapabilitiesExpansionsAndKeyStringsAreThoseOfNcursesEachTimeTheyAreAskedFor()
    {
        string program = NativeProgram.Build("lookups");

        Assert.Equal(CLibrary.RunOnNcurses(program), CLibrary.Run(program));
    }
}

namespace ManagedCurses.Tests.Native;

public sealed class ShortStringTests
{
    [Fact]
    public void AnyBytesGiveTheSameCellsInAShortStringAsInALongOne() =>
        Assert.Equal("20000", CLibrary.Run(NativeProgram.Build("short-strings")).Trim());
}

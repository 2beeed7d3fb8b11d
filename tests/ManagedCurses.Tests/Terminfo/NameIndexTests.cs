using ManagedCurses.Terminfo;

namespace ManagedCurses.Tests.Terminfo;

public sealed class NameIndexTests
{
    [Theory]
    [InlineData("cup", 4)]
    [InlineData("eightlen", 1)]
    [InlineData("Xeightlen", 2)]
    [InlineData("日", 3)]
    [InlineData("Yeightlen", -1)]
    [InlineData("\0cup", -1)]
    [InlineData("cu\u0170", -1)]
    [InlineData("cu", -1)]
    [InlineData("", -1)]
    public void OnlyTheWholeNameIsFoundAndOfTwoTheLast(string name, int place) =>
        Assert.Equal(place, new NameIndex(["cup", "eightlen", "Xeightlen", "日", "cup"]).IndexOf(name));

    [Fact]
    public void EveryStandardNameHasItsPlace() => Assert.All(
        CapabilityNames.Strings.ShortNames, (name, place) => Assert.Equal(place, CapabilityNames.Strings.IndexOf(name)));
}

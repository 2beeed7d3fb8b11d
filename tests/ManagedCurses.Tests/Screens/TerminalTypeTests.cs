using ManagedCurses.Input;
using ManagedCurses.Screens;

namespace ManagedCurses.Tests.Screens;

/// <summary>What screens share, and that none of them can change it for another.</summary>
[Collection(nameof(ProcessState))]
public sealed class TerminalTypeTests
{
    [Theory]
    [InlineData(@"bel=^G,", @"bel=^G,", true)]
    [InlineData(@"bel=^G,", @"bel=^H,", false)]
    [InlineData(@"cols#80,", @"cols#81,", false)]
    [InlineData(@"am,", @"bce,", false)]
    [InlineData(@"Smulx=a,", @"Smulx=b,", false)]
    [InlineData(@"setaf=%p1%Pa,", @"setaf=%p1%Pa,", true)]
    [InlineData(@"setaf=%p1%PA,", @"setaf=%p1%PA,", false)]
    public void OnlyEqualDescriptionsThatRememberNothingAreShared(string first, string second, bool areShared)
    {
        TerminalType earlier = TerminalType.Of(TerminalDescription.Parse($"made-up|a test, {first}"));

        Assert.Equal(areShared, earlier == TerminalType.Of(TerminalDescription.Parse($"made-up|a test, {second}")));
    }

    [Fact]
    public void DeletingOneScreenLeavesAnothersTerminalCurrent()
    {
        using var one = new Headless();
        using var other = new Headless();
        Curses.set_term(other.Screen);

        Curses.delscreen(one.Screen);

        Assert.Equal(256, Curses.tigetnum("colors"));
        Curses.delscreen(other.Screen);
    }

    [Fact]
    public void ChangingTheKeysOfOneScreenLeavesAnothersAlone()
    {
        using var one = new Headless();
        using var other = new Headless();
        Assert.Same(one.Screen.Keys.BindingOf((int)KeyCode.Up), other.Screen.Keys.BindingOf((int)KeyCode.Up));

        Assert.True(one.Screen.Keys.Enable((int)KeyCode.Up, enable: false));
        Assert.True(one.Screen.Keys.Undefine((int)KeyCode.Down));
        Assert.True(one.Screen.Keys.Define("\eQ"u8, 700));

        int[] codes = [(int)KeyCode.Up, (int)KeyCode.Down, 700];
        Assert.Equal([false, false, true], codes.Select(one.Screen.Keys.Has));
        Assert.Equal([true, true, false], codes.Select(other.Screen.Keys.Has));
    }
}

using System.Text.RegularExpressions;

namespace ManagedCurses.Tests.Rendering;

public sealed class StackedScrollTests
{
    [Theory]
    [InlineData(1, 1, 1, 1)]
    [InlineData(-2, -2, -2, 1)]
    [InlineData(1, 1, 2, 2)]
    [InlineData(1, -1, 1, 3)]
    [InlineData(5, 5, 5, 3)]
    public void WindowsOneAboveAnotherThatScrollAlikeByAFewLinesTakeOneScroll(int top, int middle, int bottom, int scrolls)
    {
        using var terminal = new PaneTerminal(32, 40, hasMargins: false);
        (int Top, int Rows)[] places = [(1, 9), (10, 12), (22, 9)];
        TextPane[] panes =
        [
            .. places.Select(place => new TextPane(
                terminal.Screen, PaneKind.Window, (place.Rows, 40, place.Top, 0),
                line => PaneScrollTests.Words((1000 * place.Top) + line).Prepend(($"{place.Top}: ", default)))),
        ];
        PaneScrollTests.Scroll(terminal.Screen, panes, _ => 50);
        terminal.Show();

        PaneScrollTests.Scroll(terminal.Screen, panes, index => index switch { 0 => top, 1 => middle, _ => bottom });

        Assert.Equal(scrolls, Regex.Count(terminal.Show(), @"\e\[\d*L"));
        Assert.Null(terminal.Fault());
    }
}

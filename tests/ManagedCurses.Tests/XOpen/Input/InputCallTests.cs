using System.Reflection;
using System.Text;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen;

[Collection(nameof(ProcessState))]
public sealed class InputCallTests
{
    [Fact]
    public void ScanwFillsResultsOfTheTypesGiven()
    {
        using var screen = new ClassicScreen(5, 40);
        screen.Terminal.Send("ff 2.5 word 世\r1 x\r7\r8 9 a b c\r3\r");

        Assert.Equal(4, mvscanw(1, 2, "%x %f %s %c", out int number, out double real, out string word, out Rune rune));
        Assert.Equal((255, 2.5, "word", new Rune('世')), (number, real, word, rune));
        Assert.StartsWith("  ff 2.5 word 世", stdscr.GetText(1));
        Assert.Equal((1, 1L, 0, 0), (scanw("%d%d%d", out long first, out int second, out int third), first, second, third));
        Assert.Equal(ERR, scanw("%s", out int _));

        object[] results = [0, null, 'x', null, null];
        Assert.Equal(5, scanw("%d %d %c %s %s", results));
        Assert.Equal([8, 9L, 'a', "b", "c"], results);
        Assert.Equal(ERR, scanw("%d%n", out int _, out int _));
    }

    [Fact]
    public void ABadWindowOrPositionReadsNothing()
    {
        using var screen = new ClassicScreen(3, 10);
        Window deleted = newwin(1, 1, 0, 0);
        delwin(deleted);
        screen.Terminal.Send("a");
        (int y, int x) = (0, 0);

        foreach (Window win in (Window[])[null, deleted])
        {
            Assert.All(
                [
                    wgetch(win), wget_wch(win, out _), wgetstr(win, out _), wget_wstr(win, out _), wscanw(win, "%d", out int _),
                    keypad(win, true), nodelay(win, true), notimeout(win, true),
                ],
                result => Assert.Equal(ERR, result));
            Assert.False(wmouse_trafo(win, ref y, ref x, true));
        }

        Assert.All(
            [mvgetch(3, 0), mvget_wch(0, -1, out _), mvgetnstr(int.MaxValue, 0, out _, 5), ungetmouse(null), unget_wch(-5)],
            result => Assert.Equal(ERR, result));
        Assert.Equal('a', getch());
    }

    [Fact]
    public void WithoutAScreenTheCallsFail()
    {
        Assert.All(
            [
                getch(), getstr(out _), ungetch('a'), unget_wch('a'), flushinp(), cbreak(), raw(), echo(), nl(), halfdelay(1),
                meta(null, true), intrflush(null, true), typeahead(0), erasechar(), killwchar(out _), define_key("a", 600),
                keyok(KEY_UP, false), key_defined("a"), getmouse(out _), ungetmouse(new MEVENT()),
            ],
            result => Assert.Equal(ERR, result));
        Assert.Equal((0u, 166, "KEY_UP"), (mousemask(ALL_MOUSE_EVENTS, null), mouseinterval(1), keyname(KEY_UP)));
    }

    [Theory]
    [InlineData(null, 1000)]
    [InlineData("25", 25)]
    [InlineData("soon", 1000)]
    [InlineData("-4", 1000)]
    public void TheEscapeDelayStartsFromTheEnvironment(string? exported, int delay)
    {
        using var environment = new EnvironmentScope(("ESCDELAY", exported));
        using var screen = new ClassicScreen(3, 10);

        Assert.Equal(delay, ESCDELAY);
    }

    [Fact]
    public void PushingBackIsRefusedPastTheLimitAndNeverInPart()
    {
        using var screen = new ClassicScreen(3, 10);

        Assert.Equal(4096, Enumerable.Range(0, 5000).Count(_ => ungetch('a') == OK));
        getch();
        Assert.Equal(ERR, unget_wch('é'));
        Assert.Equal('a', getch());
    }

    [Fact]
    public void InvalidBytesAreReadAsTheReplacementCharacter()
    {
        using var screen = new ClassicScreen(3, 10);
        screen.Terminal.Send([0xFF, (byte)'a']);

        Assert.Equal((OK, 0xFFFD, 'a'), (get_wch(out int wide), wide, (char)getch()));
    }

    [Fact]
    public void AWindowIsReadFromItsOwnScreen()
    {
        using var first = new ClassicScreen(3, 10);
        using var second = new ClassicScreen(3, 10);
        first.Terminal.Send("1");
        second.Terminal.Send("2");

        Assert.Equal(('1', '2'), ((char)wgetch(first.Screen.Root), (char)getch()));
    }

    [Fact]
    public void TheMouseConstantsAreThoseOfTheInstalledHeader()
    {
        NativeProgram.Build("input");
        FieldInfo[] constants =
            [.. typeof(Curses).GetFields().Where(field => field.Name.Contains("BUTTON") || field.Name.Contains("_MOUSE_"))];
        string source = Path.Combine(AppContext.BaseDirectory, "mouse-constants.c");
        File.WriteAllLines(source, [
            "#include <curses.h>",
            .. constants.Select(field => $"_Static_assert({field.Name} == {field.GetValue(null)}, \"{field.Name}\");"),
        ]);

        Tools.Run("cc", "-fsyntax-only", source);

        Assert.Equal(31, constants.Length);
        Assert.True(BUTTON_DOUBLE_CLICK(BUTTON3_DOUBLE_CLICKED, 3) && !BUTTON_PRESS(BUTTON1_PRESSED, 2));
    }
}

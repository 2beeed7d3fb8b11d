using System.Text.RegularExpressions;
using ManagedCurses.Drawing;

namespace ManagedCurses.Tests.Rendering;

/// <summary>The bytes that it takes to scroll panes that lie side by side.</summary>
public sealed class PaneScrollTests
{
    private const int Rows = 45;
    private const int Columns = 160;

    private static readonly Cell Blue = new(' ', new Style { Background = Color.Blue });

    public static MatrixTheoryData<PaneKind, int, bool> KindsPlacesAndBorders =>
        new(Enum.GetValues<PaneKind>(), [0, 1, 2], [false, true]);

    [Theory]
    [MemberData(nameof(KindsPlacesAndBorders))]
    public void APaneScrollsByALineInATenthOfTheBytes(PaneKind kind, int place, bool hasBorder)
    {
        (int with, int without) = Bytes(screen =>
        {
            TextPane[] panes = SideBySide(screen, 3, kind, hasBorder: hasBorder);
            return frame => Scroll(screen, panes, index => index != place ? 0 : frame < 8 ? 1 : -1);
        });

        Assert.InRange(with, 1, without / 10);
    }

    [Theory]
    [InlineData("xterm-256color", 1, 0, 180)]
    [InlineData("xterm-256color", 0, 3, 340)]
    [InlineData("xterm-256color", 20, 0, 1300)]
    [InlineData("xterm-256color", 1, 2, 380)]
    [InlineData("xterm-256color", 2, -1, 370)]
    [InlineData("xterm-256color", 1, 1, 380)]
    [InlineData("nobce,bce@,use=xterm-256color,", 1, 0, 180)]
    [InlineData("nobce,bce@,use=xterm-256color,", -3, 1, 470)]
    public void ColouredPanesUnderAClockTakeLittleMoreThanTheirNewLines(string terminal, int left, int right, int most)
    {
        (int with, _) = Bytes(
            screen =>
            {
                TextPane[] panes = SideBySide(screen, 2, PaneKind.Window, Blue, hasBorder: true);
                Array.ForEach(panes, pane => pane.ScrollBy(pane == panes[0] && left > 0 ? 0 : 50));
                Window clock = screen.CreateWindow(1, 10, 0, 140);
                return frame =>
                {
                    Stage(panes, index => frame > 6 ? 0 : index == 0 ? left : right);
                    clock.Write(0, 0, $"12:00:{frame:00}");
                    clock.Invalidate();
                    clock.Refresh();
                };
            },
            terminal);

        Assert.InRange(with, 1, most);
    }

    [Fact]
    public void WithoutMarginsAWidePaneScrollsWholeRowsAndItsNarrowNeighbourIsMended()
    {
        (_, int without) = Bytes(screen =>
        {
            TextPane[] panes =
            [
                new(screen, PaneKind.Window, (Rows, 150, 0, 0), Words, null, false),
                new(screen, PaneKind.Window, (Rows, 10, 0, 150), line => [($"user{line}", default)], null, false),
            ];
            return _ => Scroll(screen, panes, index => 1 - index);
        });

        // Painting the wide pane again takes over 3,000.
        Assert.InRange(without, 1, 700);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(20)]
    public void WithoutMarginsAMarkerAndAScrollbarDoNotBreakAScrollUp(int marked)
    {
        (_, int without) = Bytes(screen => frame =>
        {
            screen.Root.Erase();
            for (int row = 0; row < Rows; row++)
            {
                screen.Root.Write(row, 0, (row == marked ? "> " : "  ") + string.Concat(Words(frame + row).Select(w => w.Item1)));
                screen.Root.Write(row, Columns - 2, row is >= 30 and < 35 ? "#" : "|");
            }

            screen.Root.Refresh();
        });

        // The new line takes about 130, and each of the four rows that do not just move would take 80 more.
        Assert.InRange(without, 1, 220);
    }

    [Fact]
    public void AListWhoseRowsDifferOnlyInTheirNumbersScrolls()
    {
        var number = new Style { Foreground = Color.Red };
        (_, int without) = Bytes(screen => frame =>
        {
            screen.Root.SetBackground(Blue);
            for (int row = 5; row < 38; row++)
            {
                screen.Root.Write(row, 0, new string('.', Columns - 1));
                screen.Root.Write(row, 60, $"{100 + frame + row}", number);
                screen.Root.Write(row, 90, $"{100 + frame + row}", number);
            }

            screen.Root.Refresh();
        });

        // Moving to each number takes over 400.
        Assert.InRange(without, 1, 260);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void APaneScrollsWhileItsNeighboursGetNewPages(int place)
    {
        (int with, int without) = BytesIfItMoves(1);
        int repainted = BytesIfItMoves(100).Without;

        Assert.InRange(with, 1, repainted * 3 / 4);
        Assert.InRange(without, 1, repainted * 3 / 4);

        (int With, int Without) BytesIfItMoves(int lines) => Bytes(screen =>
        {
            TextPane[] panes = SideBySide(screen, 3, PaneKind.Redrawn);
            return frame => Scroll(screen, panes, index => index == place ? lines : frame % 2 == 0 ? 100 : -100);
        });
    }

    [Theory]
    [InlineData(1, 40)]
    [InlineData(7, 100)]
    public void LinesThatDifferOnlyInANumberAreScrolledByTheRightCount(int count, int most)
    {
        (int with, _) = Bytes(screen =>
        {
            TextPane[] panes =
            [
                new(screen, PaneKind.Window, (Rows, 80, 0, 0), Words),
                new(screen, PaneKind.Window, (Rows, 80, 0, 80), line => [($"request {1000 + line} is done", default)]),
            ];
            return _ => Scroll(screen, panes, index => index * count);
        });

        Assert.InRange(with, 1, most);
    }

    [Theory]
    [InlineData(0, 230)]
    [InlineData(20, 300)]
    [InlineData(44, 230)]
    public void TextScrollsUnderASelectionBar(int row, int most)
    {
        (int with, _) = Bytes(screen =>
        {
            TextPane[] panes = SideBySide(screen, 2, PaneKind.Redrawn);
            panes[1].Selected = row;
            return _ => Scroll(screen, panes, index => index);
        });

        Assert.InRange(with, 1, most);
    }

    [Fact]
    public void APaneBesideAShortListIsScrolledWhole()
    {
        (int with, _) = Bytes(screen =>
        {
            TextPane[] panes =
            [
                new(screen, PaneKind.Window, (Rows, 80, 0, 0), line => line < 10 ? Words(line + 500) : []),
                new(screen, PaneKind.Window, (Rows, 80, 0, 80), Words),
            ];
            return _ => Scroll(screen, panes, index => index);
        });

        Assert.InRange(with, 1, 120);
    }

    [Fact]
    public void TextWithEveryOtherLineEmptyIsScrolledByTwo()
    {
        (int with, int without) = Bytes(screen =>
        {
            TextPane[] panes =
            [
                new(screen, PaneKind.Window, (Rows, 80, 0, 0), line => Words(line + 500)),
                new(screen, PaneKind.Window, (Rows, 80, 0, 80), line => line % 2 == 0 ? Words(line) : []),
            ];
            return _ => Scroll(screen, panes, index => 2 * index);
        });

        Assert.InRange(with, 1, without / 10);
    }

    [Fact]
    public void APaneIsScrolledAboveOneThatShowsTheSameText()
    {
        (int with, _) = Bytes(screen =>
        {
            TextPane[] panes =
            [
                new(screen, PaneKind.Window, (22, 80, 0, 0), Words),
                new(screen, PaneKind.Window, (22, 80, 23, 0), line => Words(line + 5)),
                new(screen, PaneKind.Window, (Rows, 80, 0, 80), line => Words(line + 500)),
            ];
            return _ => Scroll(screen, panes, index => index == 0 ? 1 : 0);
        });

        Assert.InRange(with, 1, 140);
    }

    [Fact]
    public void WholeRowsAreScrolledWithoutMargins()
    {
        (int with, int without) = Bytes(screen =>
        {
            TextPane[] panes = SideBySide(screen, 1, PaneKind.Redrawn, hasBorder: true);
            return _ => Scroll(screen, panes, _ => 1);
        });

        Assert.InRange(with, 1, without);
    }

    [Fact]
    public void APaneWithOnlyABorderBesideItIsScrolledPastASelectionBarInWholeRows()
    {
        using var terminal = new PaneTerminal(Rows, Columns);
        terminal.Screen.Root.DrawVerticalLine(0, 0, Rows);
        terminal.Screen.Root.Stage();
        TextPane[] panes = [new(terminal.Screen, PaneKind.Redrawn, (Rows - 1, Columns - 1, 0, 1), FullLine) { Selected = 20 }];
        Scroll(terminal.Screen, panes, _ => 0);
        terminal.Show();

        Scroll(terminal.Screen, panes, _ => 1);

        Assert.Equal(["\e[M", "\e[L"], Regex.Matches(terminal.Show(), @"\e\[\d*[MLST]").Select(match => match.Value));
        Assert.Null(terminal.Fault());

        static IEnumerable<(string, Style)> FullLine(int line) =>
            new Random(line).GetItems(["a", "b", "c", "d"], Columns).Select(letter => (letter, default(Style)));
    }

    [Fact]
    public void AScrollPutsTheMarginsAndTheModeBackAndPlacesTheCursorAfresh()
    {
        using var terminal = new PaneTerminal(8, 60);
        TextPane[] panes =
        [
            new(terminal.Screen, PaneKind.Window, (8, 30, 0, 0), Words),
            new(terminal.Screen, PaneKind.Window, (7, 26, 1, 30), line => [(Letters(line), default)]),
        ];
        Scroll(terminal.Screen, panes, _ => 0);
        terminal.Show();

        Scroll(terminal.Screen, panes, index => index);

        Assert.Equal($"\e[?69h\e[31;55s\e[2;8r\e[S\e[1;8r\e[s\e[?69l\e[8;31H{Letters(7)}", terminal.Show());

        static string Letters(int line) =>
            string.Concat(Enumerable.Range(0, 25).Select(at => (char)('a' + ((line + (at * at)) % 26))));
    }

    [Fact]
    public void AMarginDoesNotFollowACharacterThatTheTerminalMayTakeForWide()
    {
        using var terminal = new PaneTerminal(Rows, Columns);
        TextPane[] panes = SideBySide(terminal.Screen, 2, PaneKind.Window);
        Window heart = terminal.Screen.CreateWindow(1, 1, 20, 79);
        heart.Write("❤️");
        Stage(panes, _ => 0);
        heart.Refresh();
        terminal.Show();

        panes[1].ScrollBy(1);
        panes[1].Stage();
        heart.Refresh();

        Assert.Contains("\e[?69h\e[80;", terminal.Show(), StringComparison.Ordinal);
    }

    [Fact]
    public void StaleCellsArePaintedWhereTheScrollTakesThem()
    {
        using var terminal = new PaneTerminal(Rows, Columns);
        TextPane[] panes = SideBySide(terminal.Screen, 2, PaneKind.Window);
        Scroll(terminal.Screen, panes, _ => 0);
        terminal.Screen.Terminal.Lease.Write("\e7\e[21;85Hnoise\e8"u8);
        terminal.Screen.Display.Distrust(new Rect(20, 84, 1, 5));

        Scroll(terminal.Screen, panes, index => 2 * index);

        Assert.Contains("\e[2S", terminal.Show(), StringComparison.Ordinal);
        Assert.Null(terminal.Fault());
    }

    [Fact]
    public void ASteadyFrameAllocatesNothing()
    {
        var options = new ScreenOptions { EnabledFeatures = TerminalFeatures.LeftRightMargins };
        using var screen = Screen.Open(new StreamTerminal(Stream.Null, Rows, Columns, "xterm-256color"), options);
        TextPane[] panes = SideBySide(screen, 2, PaneKind.Pad, hasBorder: true);
        long before = 0;
        for (int frame = 0; frame < 60; frame++)
        {
            before = frame == 20 ? GC.GetAllocatedBytesForCurrentThread() : before;
            Scroll(screen, panes, index => index + 1);
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    internal static TextPane[] SideBySide(
        Screen screen, int count, PaneKind kind, Cell? background = null, bool hasBorder = false) =>
    [
        .. Enumerable.Range(0, count).Select(index => new TextPane(
            screen, kind, (screen.Rows, screen.Columns / count, 0, index * (screen.Columns / count)),
            line => Words((1000 * index) + line), background, hasBorder)),
    ];

    internal static void Stage(TextPane[] panes, Func<int, int> count)
    {
        for (int index = 0; index < panes.Length; index++)
        {
            panes[index].ScrollBy(count(index));
            panes[index].Stage();
        }
    }

    internal static void Scroll(Screen screen, TextPane[] panes, Func<int, int> count)
    {
        Stage(panes, count);
        screen.SendFrame();
    }

    internal static IEnumerable<(string, Style)> Words(int line)
    {
        var random = new Random(line * 7919);
        return Enumerable.Range(0, random.Next(4, 16))
            .Select(_ => (new string(random.GetItems("etaoinshrdlu".AsSpan(), random.Next(2, 9))) + " ", default(Style)));
    }

    /// <summary>The largest of a program's frames after its first, with margins and without.</summary>
    private static (int With, int Without) Bytes(Func<Screen, Action<int>> program, string terminal = "xterm-256color")
    {
        return (Largest(hasMargins: true), Largest(hasMargins: false));

        int Largest(bool hasMargins)
        {
            using var emulated = new PaneTerminal(Rows, Columns, hasMargins, terminal);
            Action<int> draw = program(emulated.Screen);
            int largest = 0;
            for (int frame = 0; frame < 12; frame++)
            {
                draw(frame);
                int length = emulated.Show().Length;
                largest = frame == 0 ? 0 : Math.Max(largest, length);
                Assert.Null(emulated.Fault());
            }

            return largest;
        }
    }
}

using ManagedCurses.Cells;

namespace ManagedCurses.Tests.Layout;

/// <summary>Random calls on random areas, against what <see cref="Window.Write(Cell)"/> and its kin make of the same.</summary>
public sealed class AreaProperties
{
    private const int Rows = 5;
    private const int Columns = 24;

    private static readonly int[] Extremes = [int.MinValue, int.MinValue + 1, -40_000, 40_000, int.MaxValue - 1, int.MaxValue];

    private static readonly Style[] Styles =
    [
        default,
        new() { Foreground = Color.Red },
        new() { Background = Color.Rgb(1, 2, 3), Attributes = TextAttributes.Bold },
        new() { Link = "https://example.com/", Underline = UnderlineStyle.Curly },
    ];

    [Theory]
    [InlineData(TerminalFeatures.None)]
    [InlineData(TerminalFeatures.GraphemeClusters)]
    public void AClippedLineIsTheWholeClustersOfAnUnclippedOne(TerminalFeatures features)
    {
        using var headless = new Headless(features, Rows, Columns);
        (Screen screen, Window window, var random) = (headless.Screen, headless.Root, new Random(15));
        Window model = screen.CreatePad(1, 300);
        for (int step = 0; step < 10 * Effort.Scripts; step++)
        {
            var background = new Cell(random.Next(3) == 0 ? '.' : ' ', Styles[random.Next(Styles.Length)]);
            Style? style = random.Next(3) == 0 ? null : Styles[random.Next(Styles.Length)];
            (string[] clusters, int start) = (RandomText.Clusters(random, 30), random.Next(-6, 8));
            Area area = window.Area.Slice(1, random.Next(4), 1, random.Next(1, Columns + 2));
            foreach (Window each in (Window[])[window, model])
            {
                each.SetBackground(background);
                each.Erase();
            }

            // A space in a run with a style would not show the background's character.
            int used = random.Next(2) == 0 || background.Text != " "
                ? area.Write(0, start, string.Concat(clusters), style)
                : area.Write(0, start, InPieces(string.Concat(clusters), random), style);

            foreach (string cluster in clusters)
            {
                int from = model.CursorColumn;
                model.Write(cluster, style);
                if (start + from < 0 || start + model.CursorColumn > area.Columns)
                {
                    model.Write(0, from, new string(' ', model.CursorColumn - from), style);
                }
            }

            Assert.Equal(Math.Max(Math.Min(model.CursorColumn, area.Columns - start), 0), used);
            for (int column = 0; column < area.Columns; column++)
            {
                Assert.Equal(column < start ? window.Background : model[0, column - start], window[1, area.Left + column]);
            }
        }
    }

    [Theory]
    [InlineData(TerminalFeatures.None)]
    [InlineData(TerminalFeatures.GraphemeClusters)]
    public void NoCallThrowsOrReachesOutsideAndEveryChangeIsShown(TerminalFeatures features)
    {
        using var headless = new Headless(features, Rows, Columns);
        (Window window, var random) = (headless.Screen.CreateWindow(Rows, Columns), new Random(16));
        for (int step = 0; step < 5 * Effort.Scripts; step++)
        {
            window.Resize(Rows, Columns);
            Area area = RandomArea(window, random);
            if (random.Next(8) == 0)
            {
                window.Resize(random.Next(1, Rows + 1), random.Next(1, Columns + 1));
            }

            window.Move(random.Next(window.Rows), random.Next(window.Columns));
            window.Style = Styles[random.Next(Styles.Length)];
            window.Invalidate();
            window.Refresh();
            var state = (window.CursorRow, window.CursorColumn, window.Style);
            PackedCell[][] before = CellsOf(window);

            Draw(area, random);

            Assert.Equal(state, (window.CursorRow, window.CursorColumn, window.Style));
            Assert.Null(RowStates.FaultIn([window]));
            AssertSameOutside(area, before, CellsOf(window));
            window.Refresh();
            Assert.Equal(CellsOf(window), CellsOf(window.Desktop.Shown).Take(window.Rows).Select(row => row[..window.Columns]));
            headless.TakeOutput();
        }
    }

    [Fact]
    public void ASteadyFrameAllocatesNothing()
    {
        using var headless = new Headless(Headless.Everything, 24, 80);
        var log = StyledText.FromAnsi(string.Concat(Enumerable.Repeat("\e[1;31merror\e[m: 世界 cafe\u0301 👍🏽\tx\n", 300)));
        var (line, click) = (new StyledText(), new MouseEvent(3, 3, MouseAction.Press));
        Frame(0);
        Frame(1);

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int frame = 0; frame < 200; frame++)
        {
            Frame(frame);
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Frame(int frame)
        {
            var (title, body, status) = headless.Root.Area.SplitRows(1, Length.Fill(), 1);
            var (left, right) = body.SplitColumns(Length.Percent(30), Length.Fill(minimum: 10));
            Span<Area> cells = [default, default, default, default, default];
            title.SplitColumns([5, 5, 5, 5, Length.Fill()], cells);
            body.Erase();
            status.Fill(new Cell('─', Styles[1]));
            cells[4].Write(0, 0, $"{frame} of {frame / 3.0:F1}", Styles[2], Alignment.Right);
            cells[0].Write(0, 0, line.Clear().Append("世界", Styles[3]).AppendAnsi("\e[4mabc"), ellipsis: true);
            left.DrawBorder("A long title of a narrow pane").WriteWrapped("some words 世界 that wrap and wrap and wrap");
            right.Inset(left: -1).DrawBorder(join: true).WriteWrapped(log, firstLine: frame);
            left.Center(1, 9).Restyle(Styles[left.Contains(click) ? 3 : 0]);
            headless.Root.Stage();
        }
    }

    private static Area RandomArea(Window window, Random random) => random.Next(12) switch
    {
        0 => default,
        1 => window.Area,
        2 => window.Area.Inset(Number(random), Number(random), Number(random), Number(random)),
        3 => window.Area.Center(Number(random), Number(random)),
        _ => window.Area.Slice(Number(random), Number(random), random.Next(Rows + 1), random.Next(Columns + 1)),
    };

    private static void Draw(Area area, Random random)
    {
        string text = random.Next(2) == 0 ? RandomText.Any(random, 30) : string.Concat(RandomText.Clusters(random, 30));
        (Style style, bool flag) = (Styles[random.Next(Styles.Length)], random.Next(2) == 0);
        var (lines, alignment) = ((LineStyle)random.Next(4), (Alignment)random.Next(3));
        Action[] calls =
        [
            () => area.Write(Number(random), Number(random), text),
            () => area.Write(Number(random), Number(random), text, style, alignment, flag),
            () => area.Write(Number(random), Number(random), InPieces(text, random, Styles), null, alignment, flag),
            () => area.WriteWrapped(text, Number(random), style, alignment),
            () => area.WriteWrapped(InPieces(text, random, Styles), Number(random), style, alignment),
            () => area.Fill(new Cell(RandomText.Clusters(random, 1).SingleOrDefault(""), style)),
            () => area.Restyle(style),
            () => area.DrawBorder(text, lines, style, Styles[1], flag),
            () => area.DrawHorizontalLine(Number(random), lines, style, flag),
            () => area.DrawVerticalLine(Number(random), lines, style, flag),
            area.Erase,
        ];
        calls[random.Next(calls.Length)]();
    }

    // Only the other half of a wide character that the area cuts may change, to the background.
    private static void AssertSameOutside(Area area, PackedCell[][] before, PackedCell[][] after)
    {
        foreach ((int row, PackedCell[] cells) in after.Index())
        {
            foreach ((int column, PackedCell cell) in cells.Index())
            {
                PackedCell former = before[row][column];
                bool isCut = former.IsHalf && Holds(row, column + (former.IsLeftHalf ? 1 : -1)) && cell == PackedCell.Blank;
                Assert.True(Holds(row, column) || isCut || cell == former);
                Assert.Equal(cell.IsLeftHalf, column + 1 < cells.Length && cells[column + 1].IsRightHalf);
                Assert.False(!cell.IsCluster && CharacterWidth.Of(cell.Code) == CharacterWidth.Control);
            }
        }

        bool Holds(int row, int column) => area.Contains(new MouseEvent(row, column, MouseAction.Press));
    }

    private static PackedCell[][] CellsOf(Window window) =>
        [.. Enumerable.Range(0, window.Rows).Select(row => window.Canvas[row].ToArray().Select(cell => cell.Fresh()).ToArray())];

    private static int Number(Random random) =>
        random.Next(10) == 0 ? Extremes[random.Next(Extremes.Length)] : random.Next(-2, 5);

    // With no styles to choose from, the pieces differ in an attribute that no cell stores.
    private static StyledText InPieces(string text, Random random, Style[] styles = null)
    {
        styles ??= [default, new Style { Attributes = (TextAttributes)(1 << 20) }];
        var styled = new StyledText();
        foreach (char[] piece in text.Chunk(random.Next(1, 6)))
        {
            styled.Append(piece, styles[random.Next(styles.Length)]);
        }

        return styled;
    }
}

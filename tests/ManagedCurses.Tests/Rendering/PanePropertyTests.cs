using System.Text.RegularExpressions;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses.Tests.Rendering;

public sealed class PanePropertyTests
{
    private const int Frames = 15;
    private const string WholeScroll = @"\e\[\?69h\e\[\d+;\d+s(\e\[\d*[ST]|\e\[\d+;\d+r\e\[\d*[ST]\e\[1;\d+r)\e\[s\e\[\?69l";

    [Theory]
    [InlineData("xterm-256color")]
    [InlineData("kitty")]
    [InlineData("nobce,bce@,use=xterm-256color,")]
    [InlineData("wraps,xenl@,use=xterm-256color,")]
    [InlineData("retains,db,use=xterm-256color,")]
    public void TheEmulatorShowsPanesThatScrollInFewerBytesThanPaintingThemAgain(string terminal)
    {
        (int scrolled, int longer, long bytes, long bytesByRows, long bytesWithout) = (0, 0, 0, 0, 0);
        for (int seed = 0; seed < Effort.Scenes; seed++)
        {
            (int rows, int columns) = (8 + (seed % 17), 24 + (seed * 7 % 70));
            using var with = new PaneTerminal(rows, columns, hasMargins: true, terminal);
            using var byRows = new PaneTerminal(rows, columns, hasMargins: false, terminal);
            using var without = new PaneTerminal(rows, columns, hasMargins: false, terminal);
            without.Screen.Display.Renderer.ScrollsPanes = false;
            Scene[] scenes = [new(with.Screen, seed), new(byRows.Screen, seed), new(without.Screen, seed)];
            for (int frame = 0; frame < Frames; frame++)
            {
                Array.ForEach(scenes, scene => scene.DrawFrame());
                (string output, string rowsOnly, string plain) = (with.Show(), byRows.Show(), without.Show());
                string outsideScrolls = Regex.Replace(output, WholeScroll, "") + rowsOnly + plain;
                string fault = with.Fault() ?? byRows.Fault()
                    ?? (Regex.IsMatch(outsideScrolls, @"\e\[(\?69|[\d;]*s)") ? "margins" : null);
                if (fault is not null)
                {
                    Assert.Fail($"Seed {seed}, frame {frame}, {rows}x{columns}: {fault}\n{output.Replace('\e', '␛')}");
                }

                scrolled += Regex.IsMatch(output, WholeScroll) ? 1 : 0;
                longer += Math.Max(output.Length, rowsOnly.Length) > plain.Length ? 1 : 0;
                bytesByRows += rowsOnly.Length;
                (bytes, bytesWithout) = (bytes + output.Length, bytesWithout + plain.Length);
            }
        }

        // The choice rests on an estimate, which may be a few bytes out.
        Assert.InRange(longer, 0, Effort.Scenes * Frames / 2000);
        Assert.InRange(bytes, 1, bytesWithout * 6 / 10);
        Assert.InRange(bytesByRows, 1, bytesWithout * 95 / 100);
        Assert.InRange(scrolled, Effort.Scenes * Frames / 3, Effort.Scenes * Frames);
    }

    /// <summary>Two or three random panes, a clock, and a note that comes and goes over them.</summary>
    private sealed class Scene
    {
        private static readonly string[] Wide = ["世", "界", "日本語", "é", "e\u0301", "░", "世\u0301"];

        private readonly Screen _screen;
        private readonly Random _random;
        private readonly List<TextPane> _panes = [];
        private readonly Window _note;

        public Scene(Screen screen, int seed)
        {
            (_screen, _random) = (screen, new Random(seed));
            for (int count = _random.Next(2, 4), left = 0; count > 0; count--)
            {
                int columns = count == 1 ? screen.Columns - left : ((screen.Columns - left) / count) + _random.Next(-2, 3);
                (int top, int textSeed, int sort) = (_random.Next(3), _random.Next(1 << 20), _random.Next(6));
                Style[] styles = OneIn(2) ? [default] : [default, default, AnyStyle(), AnyStyle()];
                _panes.Add(new TextPane(
                    screen, (PaneKind)_random.Next(4), (screen.Rows - top - _random.Next(2), columns, top, left),
                    line => Line(new Random((textSeed + line) * 761), line, sort, styles),
                    new Cell(OneIn(8) ? '.' : ' ', new Style { Background = OneIn(2) ? default : AnyColor() }), OneIn(2)));
                left += columns;
            }

            _note = screen.CreateWindow(2, 7);
            _note.Write("世界 note 日本");
        }

        public void DrawFrame()
        {
            _screen.Root.Write(0, _screen.Columns - 4, OneIn(2) ? $"{_random.Next(1000)}" : "");
            _screen.Root.Invalidate();
            _screen.Root.Stage();
            foreach (TextPane pane in _panes)
            {
                pane.Selected = OneIn(3) ? _random.Next(-8, 8) : pane.Selected;
                pane.ScrollBy(OneIn(2) ? 0 : OneIn(8) ? _random.Next(-12, 30) : _random.Next(-2, 4));
                pane.Stage();
            }

            if (OneIn(4))
            {
                _note.Reposition(_random.Next(_screen.Rows), _random.Next(_screen.Columns));
                _note.Invalidate();
                _note.Stage();
            }

            if (OneIn(5))
            {
                int start = _random.Next(_screen.Columns);
                var columns = new ColumnRange(start, _random.Next(start, _screen.Columns) + 1);
                _screen.Display.Distrust(new Rect(_random.Next(_screen.Rows), columns.Start, 1, columns.End - columns.Start));
            }

            _screen.SendFrame();
        }

        // Lines that differ only in a number, a few lines at the top, words, and words among wide characters.
        private static IEnumerable<(string, Style)> Line(Random random, int line, int sort, Style[] styles) => sort switch
        {
            0 => [("line ", default), ($"{line}", styles[^1])],
            1 when line > 5 => [],
            _ => Enumerable.Range(0, random.Next(16)).Select(_ => (
                sort > 3 && random.Next(3) > 0
                    ? Wide[random.Next(Wide.Length)]
                    : new string(random.GetItems("etaoinsh".AsSpan(), random.Next(1, 7))) + " ",
                styles[random.Next(styles.Length)])),
        };

        private Style AnyStyle() => new()
        {
            Foreground = AnyColor(),
            Background = OneIn(3) ? AnyColor() : default,
            Attributes = OneIn(2) ? 0 : OneIn(2) ? TextAttributes.Bold : TextAttributes.Reverse,
            Link = OneIn(4) ? "https://example.com/" : null,
        };

        private Color AnyColor() => Color.Indexed(_random.Next(20));

        private bool OneIn(int count) => _random.Next(count) == 0;
    }
}

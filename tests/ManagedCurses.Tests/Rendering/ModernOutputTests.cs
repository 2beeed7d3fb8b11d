using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using ManagedCurses.Cells;
using static ManagedCurses.Tests.Support.XtermJs;

namespace ManagedCurses.Tests.Rendering;

public sealed class ModernOutputTests
{
    private static readonly string[] Pieces =
        ["a", "word ", "  ", "=========", "\n", "世", "😀", "👍🏽", "🇯🇵", "❤️", "👨‍👩‍👧", "e\u0301"];

    private static readonly Style Fancy = new()
    {
        Underline = UnderlineStyle.Curly,
        UnderlineColor = Color.Red,
        Attributes = TextAttributes.Strikethrough | TextAttributes.Overline,
        Link = "https://example.com/",
    };

    private static readonly Gen<string> AnyText = Gen.OneOf(
        Gen.OneOf(
            "\e", "\a", "\e\\", "\u009c", "\u009b", "\e]0;", "\x18", "\0", "\x7f", "$<9>", ";", "\ud800", "\u0600", "👨‍", "\n"),
        Gen.Char['\0', '\u0400'].Select(character => $"{character}")).Array[1, 12].Select(pieces => string.Concat(pieces));

    // kitty gives a skin tone no room, and tmux none to what follows a joiner. The second row ends in the emoji.
    [Theory]
    [InlineData("👍", "🏽", "xterm-256color")]
    [InlineData("👩\u200D", "🚀", "xterm-256color")]
    [InlineData("👩\u200D", "🚀", "tmux-256color")]
    public void BothCellsOfAnEmojiThatMayJoinTheOneBeforeAreBlanked(string first, string second, string name)
    {
        using var headless = new Headless(name: name, columns: 40);
        using var terminal = new VirtualTerminal(4, 40);
        headless.Root.Write($"{new string('x', 14)}\n{new string('y', 14)}");
        terminal.Feed(headless.Refresh());

        headless.Root.Write(0, 0, $"{first}{second} and more.");
        headless.Root.Write(1, 0, $"{first}{second}");
        terminal.Feed(headless.Refresh().Replace(second, ""));

        Assert.Equal([$"{first}   and more.", $"{first}  yyyyyyyyyy"], terminal.Text[..2].Select(row => row.TrimEnd()));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void XtermJsShowsWhatTheWindowHolds(bool byCluster)
    {
        var scenes = Enumerable.Range(0, 60).Select(seed => Record(new Random(seed), byCluster)).ToList();

        View[][] views = Play(scenes.Select(scene => scene.Recording));

        foreach ((int seed, var scene) in scenes.Index())
        {
            foreach ((int frame, ShownCell[] expected) in scene.Expected.Index())
            {
                Assert.False(views[seed][frame].IsSynchronizing);
                foreach ((int index, ShownCell shown) in views[seed][frame].Cells.SelectMany(row => row).Index())
                {
                    if (expected[index] is { } wanted && wanted != shown)
                    {
                        string output = Encoding.UTF8.GetString(scene.Recording.Frames[frame]).Replace('\e', '␛');
                        Assert.Fail($"Seed {seed}, frame {frame}, cell {index}: {wanted} shows as {shown}\n{output}");
                    }
                }
            }
        }
    }

    [Fact]
    public void TmuxShowsEveryUnderlineAndLine()
    {
        using var headless = new Headless(name: "tmux-256color");
        using var folder = new ScratchFolder();
        headless.Root.Write("dots", Fancy with { Underline = UnderlineStyle.Dotted, UnderlineColor = Color.Indexed(99) });
        headless.Root.Write("plain");
        headless.TakeOutput();
        File.WriteAllText(folder.PathTo("frame"), headless.Refresh());

        using var tmux = new Tmux($"cat '{folder.PathTo("frame")}'");

        tmux.WaitFor("exit 0");

        // tmux 3.3 writes overline as 5:3.
        Assert.Matches(@"^\e\[9;4:4;5:?3m\e\[58;5;99mdots\e\[0m(\e\[[345]9m)*plain", tmux.StyledText);
    }

    [Theory]
    [InlineData("vt220")]
    [InlineData("linux")]
    public void AnOldTerminalGetsNoneOfTheNewBytes(string name)
    {
        Assert.Equal(
            Session(new Style { Attributes = TextAttributes.Underline }, isModern: false), Session(Fancy, isModern: true));
        Assert.DoesNotMatch(@"\e\](2|8|52);|\eP|\e\[[<>]|202[67]|\$p| q", Session(Fancy, isModern: true));

        string Session(Style style, bool isModern)
        {
            using var headless = new Headless(name: name);
            if (isModern)
            {
                (headless.Screen.Title, headless.Screen.CursorShape) = ("title", CursorShape.Bar);
                Assert.False(headless.Screen.CopyToClipboard("text"));
            }

            headless.Root.Write("text", style);
            headless.Root.Refresh();
            headless.Screen.Dispose();
            return headless.TakeOutput();
        }
    }

    [Fact]
    public void TheFirstFrameAndLargeOnesAreSynchronized()
    {
        using var headless = new Headless(rows: 24, columns: 80);
        headless.TakeOutput();
        const string Synchronized = @"^\e\[\?2026h(?s:.)*\e\[\?2026l$";

        Assert.Matches(Synchronized, headless.Refresh());
        headless.Root.Write("x");
        Assert.Equal("x", headless.Refresh());
        headless.Root.Write(string.Join(' ', Enumerable.Range(0, 300)));
        Assert.Matches(Synchronized, headless.Refresh());

        headless.Answer("\e[?2026;0$y\e[?62c");
        headless.Screen.Invalidate();
        Assert.DoesNotContain("2026", headless.Refresh(), StringComparison.Ordinal);
    }

    [Fact]
    public void NoStringCanEndItsSequenceOrStartAnother() => AnyText.Check(text =>
    {
        using var headless = new Headless(Headless.Everything, columns: 80);
        headless.Refresh();

        headless.Screen.Title = text;
        Assert.Matches(@"^\e\[22;2t\e\]2;\P{Cc}+\e\\\z", headless.TakeOutput());

        headless.Screen.CopyToClipboard(text);
        string base64 = Regex.Match(headless.TakeOutput(), @"^\e\]52;c;([\w+/=]+)\e\\\z").Groups[1].Value;
        Assert.Equal(Encoding.UTF8.GetBytes(text), Convert.FromBase64String(base64));

        headless.Root.Write("x", new Style { Link = text });
        Assert.Matches(@"^\e\]8;id=c;[!-~]+\e\\x\e\]8;;\e\\\z", headless.Refresh());
        byte[] encoded = new StyleEncoder(headless.Screen.Description).Encode(new Style { Link = text }).ToArray();
        Assert.Matches(@"m\e\]8;id=c;[!-~]+\e\\\z", Encoding.Latin1.GetString(encoded));

        // Only moves and erasures may be there beside the text. It starts clear of the link, which a mark would join.
        headless.Root.Write(0, 20, text);
        Assert.DoesNotMatch(@"\p{Cc}", Regex.Replace(headless.Refresh(), @"\e\[[\d;]*[A-DGHXd]|[\r\n\b]", ""));
    });

    [Fact]
    public void XtermJsTakesATitleWithControlsAsText()
    {
        using var headless = new Headless();
        headless.Screen.Title = "a\a\e[2Jb\u009c $<5> 世";

        Assert.Equal("a??[2Jb? $<5> 世", Play(new Recording(4, 20, false, [headless.Terminal.TakeOutput()]))[0][0].Title);
    }

    [Fact]
    public void TheStyleEncoderSendsExtendedRenditionsAndEndsItsLink()
    {
        var encoder = new StyleEncoder(TerminalDescription.BuiltIn("kitty"));

        byte[] output = [.. encoder.Encode(Fancy).ToArray(), (byte)'a', .. encoder.Encode(default).ToArray(), (byte)'b'];

        ShownCell[] row = Play(new Recording(1, 4, false, [output]))[0][0].Cells[0];
        Assert.Equal([Look(new Cell('a', Fancy), 1), Look(new Cell('b'), 1)], row[..2]);
    }

    private static (Recording Recording, List<ShownCell[]> Expected) Record(Random random, bool byCluster)
    {
        (int rows, int columns) = (random.Next(2, 7), random.Next(8, 40));
        using var headless =
            new Headless(Headless.Everything & ~(byCluster ? 0 : TerminalFeatures.GraphemeClusters), rows, columns);
        (Window root, var recording, var expected) =
            (headless.Root, new Recording(rows, columns, byCluster, []), new List<ShownCell[]>());
        for (int frame = 0; frame < 15; frame++)
        {
            Draw(headless.Screen, random);
            Draw(headless.Screen, random);
            root.Refresh();
            recording.Frames.Add(headless.Terminal.TakeOutput());
            expected.Add([.. Enumerable.Range(0, rows * columns).Select(index => Expected(index / columns, index % columns))]);
        }

        return (recording, expected);

        // By code point this emulator disagrees on every emoji, and all the cells around them must still be right.
        ShownCell Expected(int row, int column)
        {
            (PackedCell stored, Cell cell) = (root.Canvas[row, column], root[row, column]);
            bool isSkipped = stored.IsRightHalf || (!byCluster && cell.Text.Any(char.IsSurrogate));
            return isSkipped ? null : Look(cell, stored.IsLeftHalf ? 2 : 1);
        }
    }

    private static ShownCell Look(Cell cell, int width)
    {
        Style style = cell.Style;
        int color = style.Underline == UnderlineStyle.None || style.UnderlineColor.Kind == ColorKind.Unset ? -1
            : style.UnderlineColor.Value | (style.UnderlineColor.Kind == ColorKind.Rgb ? 1 << 24 : 0);
        return new ShownCell(
            cell.Text, width, style.Underline, color, style.Attributes.HasFlag(TextAttributes.Strikethrough),
            style.Attributes.HasFlag(TextAttributes.Overline), style.Link);
    }

    private static void Draw(Screen screen, Random random)
    {
        Window root = screen.Root;
        Style style = random.Next(3) == 0 ? default : new Style
        {
            Foreground = random.Next(2) == 0 ? Color.Green : default,
            Attributes = (TextAttributes)(random.Next() & random.Next()) & (Fancy.Attributes | TextAttributes.Bold),
            Underline = (UnderlineStyle)random.Next(6),
            UnderlineColor = random.GetItems([default, Color.Indexed(random.Next(256)), Color.Rgb(1, random.Next(256), 3)], 1)[0],
            Link = random.Next(2) == 0 ? null : $"https://example.com/{random.Next(3)}",
        };
        string text = string.Concat(random.GetItems(Pieces, random.Next(1, 8)));
        root.Move(random.Next(root.Rows), random.Next(root.Columns));
        switch (random.Next(10))
        {
            case 0: root.Insert(text, style); break;
            case 1: root.DeleteCharacter(); break;
            case 2: root.Scroll(random.Next(-2, 3)); break;
            case 3: root.Restyle(root.CursorRow, root.CursorColumn, 5, style); break;
            case 4: root.CopyTo(root, random.Next(-1, 2), random.Next(-3, 4)); break;
            case 5: root.SetBackground(new Cell(' ', random.Next(3) == 0 ? style : default)); break;
            default: root.Write(text, style); break;
        }
    }
}

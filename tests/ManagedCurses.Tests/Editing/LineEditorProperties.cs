using System.Text;
using CsCheck;
using ManagedCurses.Editing;

namespace ManagedCurses.Tests.Editing;

public sealed class LineEditorProperties
{
    // "<" and ">" move the caret, and "#" erases.
    private static readonly Gen<string> Keys = Gen.String[Gen.Char["ab 世\u0001<<>#"], 0, 40];

    private static readonly string[] Pieces =
    [
        "a", "1", " ", "世", "\t", "\b", "\u0001", "\u0085", "\u0301", new('\u0301', 70), "\u200D", "\uFE0F", "\u20E3", "❤", "👩",
        "👩\u200D", "🏽", "🇩", "\u1100", "\u1161", "\u0600", "\u0915\u094D", "\u093F", "<", "<", ">", "#", "wider", "narrower",
    ];

    private static readonly Gen<string> AnyPiece = Gen.Int[0, Pieces.Length - 1].Select(index => Pieces[index]);

    [Fact]
    public void TheWindowShowsWhatWritingTheLineWouldShow() =>
        Gen.Select(Keys, Gen.Int[1, 4], Gen.Int[1, 9]).Check((keys, rows, columns) =>
        {
            using var screen = Screen.Open(new MemoryTerminal(rows, columns));
            Window written = screen.CreateWindow(rows, columns);

            string line = Edit(screen.Root, keys);
            written.Write(line);

            Assert.All(Enumerable.Range(0, rows), row => Assert.Equal(written.GetText(row), screen.Root.GetText(row)));
        });

    [Fact]
    public void AWindowThatScrollsRefusesNothing() =>
        Gen.Select(Keys, Gen.Int[1, 4], Gen.Int[2, 9]).Check((keys, rows, columns) =>
        {
            using var screen = Screen.Open(new MemoryTerminal(rows, columns));
            screen.Root.AutoScroll = true;

            Assert.Equal(Edit(null, keys), Edit(screen.Root, keys));
        });

    [Theory]
    [InlineData(TerminalFeatures.GraphemeClusters)]
    [InlineData(TerminalFeatures.None)]
    public void MarksPastTheLimitOfAClusterAreDropped(TerminalFeatures features)
    {
        using var headless = new Headless(features);
        headless.Terminal.Send($"a{new string('\u0301', 70)}b\r");

        Assert.Equal($"a{new string('\u0301', 31)}b", headless.Screen.ReadLine(headless.Root));
    }

    [Fact]
    public void AnyKeysAndResizesLeaveALineThatKillingErasesWithoutATrace() =>
        Gen.Select(AnyPiece.Array[0, 40], Gen.Int[1, 3], Gen.Int[1, 9], Gen.Int[0, 3]).Check(
            (pieces, rows, columns, options) =>
            {
                using var headless = new Headless(options < 2 ? TerminalFeatures.GraphemeClusters : default, rows, columns);
                headless.Root.AutoScroll = options % 2 == 0;
                var editor = new LineEditor(headless.Root, 500, _ => 1, limitsClusters: true);
                foreach (string piece in pieces)
                {
                    Apply(editor, headless.Root, piece);
                    Assert.InRange(editor.Caret, 0, editor.Count);
                }

                editor.Remove(0, editor.Count);

                Assert.Equal("", editor.Text);
                Assert.All(Enumerable.Range(0, rows), row => Assert.Equal("", headless.Root.GetText(row).Trim()));
            },
            count: 5000);

    private static void Apply(LineEditor editor, Window window, string piece)
    {
        if (piece is "wider" or "narrower")
        {
            window.Resize(window.Rows, Math.Max(window.Columns + (piece == "wider" ? 2 : -1), 1));
            editor.FollowWindow();
        }
        else
        {
            Type(editor, piece);
        }
    }

    private static string Edit(Window window, string keys)
    {
        var editor = new LineEditor(window, 100, _ => 1);
        Type(editor, keys);
        return editor.Text;
    }

    private static void Type(LineEditor editor, string keys)
    {
        foreach (Rune key in keys.EnumerateRunes())
        {
            if (key.Value is '<' or '>')
            {
                editor.MoveTo(editor.Caret + (key.Value == '<' ? -1 : 1));
            }
            else if (key.Value == '#')
            {
                editor.Remove(editor.Caret - 1, editor.Caret);
            }
            else
            {
                editor.Insert(key);
            }
        }
    }
}

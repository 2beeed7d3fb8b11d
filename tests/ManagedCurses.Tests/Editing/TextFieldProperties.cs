using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsCheck;

namespace ManagedCurses.Tests.Editing;

/// <summary>Random edits, against a model that holds a string and cuts all of it into clusters anew at each step.</summary>
public sealed class TextFieldProperties
{
    private static readonly string[] Pieces =
    [
        "a", "bc", "1", " ", "-", "世", "\u0301", "❤\uFE0F", "👩", "👩\u200D", "🇩", "🇯🇵", "\u1100", "\u1161",
        "\t", "\u0001", "\r", "\n",
    ];

    private static readonly KeyEvent[] Keys =
    [
        .. from key in new[] { Key.Left, Key.Right, Key.Backspace, Key.Delete }
           from modifiers in new[] { KeyModifiers.None, KeyModifiers.None, KeyModifiers.Control }
           select new KeyEvent(key, modifiers),
        .. "aekuw".Select(letter => new KeyEvent(Key.Character, KeyModifiers.Control, $"{letter}")),
    ];

    private static readonly Gen<string> AnyPiece = Gen.Int[0, Pieces.Length - 1].Select(index => Pieces[index]);

    // A step is a key, or else the pieces of a paste.
    private static readonly Gen<(KeyEvent Key, string[] Paste)[]> Steps =
        Gen.Select(Gen.Int[0, (Keys.Length * 2) - 1], AnyPiece.Array[1, 5], (key, paste) => (Keys.ElementAtOrDefault(key), paste))
            .Array[1, 30];

    private static readonly Gen<int> Limits = Gen.Int[0, 31];

    private static readonly Gen<TerminalFeatures> Rules =
        Gen.Bool.Select(joins => joins ? TerminalFeatures.GraphemeClusters : TerminalFeatures.None);

    [Fact]
    public void AFieldEditsAndShowsWhatTheModelDoes() =>
        Gen.Select(Steps, Limits, Gen.Int[1, 16], Rules).Check(
            (steps, limit, columns, rule) =>
            {
                using var headless = new Headless(rule, rows: 2, columns: columns + 2);
                (var field, var model) = (new TextField { MaxLength = limit }, new Model(limit));
                foreach ((KeyEvent key, string[] paste) in steps)
                {
                    Assert.All(EventsOf(key, paste), input => Assert.True(field.Handle(input)));
                    model.Apply(key, string.Concat(paste));
                    Assert.Equal((model.Text, model.Caret), (field.Text, field.Caret));
                    AssertShows(headless, field, headless.Root.Area.Inset(0, 1).Row(0));
                }
            },
            count: Effort.Scripts / 5);

    [Fact]
    public void ReadLineGivesAndEchoesTheModelsText() =>
        Gen.Select(Steps, Limits, Rules).Check(
            (steps, limit, rule) =>
            {
                using var headless = new Headless(rule, rows: 40, columns: 9);
                var model = new Model(limit);
                foreach ((KeyEvent key, string[] paste) in steps)
                {
                    Array.ForEach(EventsOf(key, paste), headless.Screen.Post);
                    model.Apply(key, string.Concat(paste));
                }

                headless.Screen.Post(new KeyEvent(Key.Enter));
                Assert.Equal(model.Text, headless.Screen.ReadLine(headless.Root, limit));

                Window written = headless.Screen.CreateWindow(40, 9);
                written.Write(WithBase(model.Text));
                Windows.AssertRows(headless.Root, [.. Enumerable.Range(0, 40).Select(written.GetText)]);
            },
            count: Effort.Scripts / 5);

    private static InputEvent[] EventsOf(KeyEvent key, string[] paste) =>
        key is null ? [.. paste.Select((piece, index) => new PasteEvent(piece, IsFinal: index == paste.Length - 1))] : [key];

    private static void AssertShows(Headless headless, TextField field, Area row)
    {
        field.Draw(row);
        int cursor = headless.Root.CursorColumn - row.Left;
        Assert.InRange(cursor, 0, row.Columns - 1);

        // The cursor tells where the text is scrolled to.
        int[] starts = Model.Boundaries(field.Text);
        int Width(int start, int end) => headless.Screen.MeasureText(Shown(field.Text[start..end]));
        int first = starts.Single(start => start <= field.Caret && Width(start, field.Caret) == cursor);
        Area expected = headless.Root.Area.Slice(1, row.Left, 1, row.Columns);
        expected.Erase();
        expected.Write(0, 0, Shown(field.Text[first..]));
        Assert.Equal(headless.Root.GetText(1), headless.Root.GetText(0));

        int caret = field.Caret, next = starts.FirstOrDefault(start => start > caret, caret);
        Assert.True(cursor == 0 || cursor + Width(caret, next) <= row.Columns, "The caret's cluster is cut.");
        Assert.True(first == 0 || Width(starts.Last(start => start < first), field.Text.Length) >= row.Columns, "Unused room.");
    }

    private static bool IsMark(char character) => character is '\u0301' or '\u1161';

    private static string WithBase(string text) => text is [var first, ..] && IsMark(first) ? " " + text : text;

    private static string Shown(string text) => WithBase(text).Replace("\t", "^I").Replace("\u0001", "^A");

    private sealed class Model(int limit)
    {
        // A paste that joins what follows it leaves this inside a cluster, for the next paste to go on from.
        private int _point;

        public string Text { get; private set; } = "";

        public int Caret => Boundaries(Text).First(start => start >= _point);

        // Unlike in Unicode's rules, a mark joins whatever precedes it.
        public static int[] Boundaries(string text) =>
            [.. StringInfo.ParseCombiningCharacters(text).Where(start => start == 0 || !IsMark(text[start])), text.Length];

        public void Apply(KeyEvent key, string paste)
        {
            if (key is null)
            {
                string head = Text[.._point] + Regex.Replace(paste, "\r\n|\r|\n", " "), tail = Text[_point..];
                _point = Boundaries(head)
                    .LastOrDefault(end => end > _point && (head[..end] + tail).EnumerateRunes().Count() <= limit, _point);
                Text = head[.._point] + tail;
                return;
            }

            (int caret, int target) = (Caret, Target(key));
            bool erases = key.Key is Key.Backspace or Key.Delete || key.Text is "k" or "u" or "w";
            _point = erases ? Math.Min(caret, target) : target;
            Text = erases ? Text.Remove(_point, Math.Abs(caret - target)) : Text;
            _point = Caret;
        }

        private static char KindOf(Rune first) => Rune.IsLetterOrDigit(first) ? 'w' : first.Value == ' ' ? ' ' : '.';

        private int Target(KeyEvent key)
        {
            int[] starts = Boundaries(Text);
            int index = Array.IndexOf(starts, Caret);
            string kinds = string.Concat(starts[..^1].Select(start => KindOf(Rune.GetRuneAt(Text, start))));
            bool byWord = key.Modifiers == KeyModifiers.Control;
            int Back(string pattern) => starts[Regex.Match(kinds[..index], pattern + "$").Index];
            int On(string pattern) => starts[index + Regex.Match(kinds[index..], "^" + pattern).Length];
            return (key.Key, key.Text) switch
            {
                (Key.Left or Key.Backspace, _) => Back(byWord ? "w*[^w]*" : ".?"),
                (Key.Right or Key.Delete, _) => On(byWord ? "[^w]*w*" : ".?"),
                (_, "w") => Back("[^ ]* *"),
                (_, "a" or "u") => 0,
                _ => Text.Length,
            };
        }
    }
}

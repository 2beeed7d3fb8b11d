using System.Text;
using CsCheck;
using ManagedCurses.Screens;

namespace ManagedCurses.Tests.Screens;

public sealed class LineEditorProperties
{
    // "<" and ">" move the caret, and "#" erases.
    private static readonly Gen<string> Keys = Gen.String[Gen.Char["ab 世\u0001<<>#"], 0, 40];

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

    private static string Edit(Window window, string keys)
    {
        var editor = new LineEditor(window, 100, _ => 1);
        foreach (char key in keys)
        {
            if (key is '<' or '>')
            {
                editor.MoveTo(editor.Caret + (key == '<' ? -1 : 1));
            }
            else if (key == '#')
            {
                editor.Remove(editor.Caret - 1, editor.Caret);
            }
            else
            {
                editor.Insert(new Rune(key));
            }
        }

        return editor.Text;
    }
}

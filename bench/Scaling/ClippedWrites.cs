using System.Diagnostics;
using ManagedCurses;

namespace Scaling;

/// <summary>Times a write that an area clips against a window's write of just the part that shows.</summary>
internal static class ClippedWrites
{
    private const int Rounds = 300;
    private const int Calls = 4000;

    private static readonly Style Accent = new() { Foreground = Color.Red, Attributes = TextAttributes.Bold };

    private static readonly (string Name, string Unit, int Columns, char Background, TerminalFeatures Features)[] Cases =
    [
        ("A word", "abcdefgh ", 6, ' ', default),
        ("A line of ASCII", "some words ", 60, ' ', default),
        ("The same on a pattern", "some words ", 60, '.', default),
        ("English with a dash", "some plain English words, and then a dash – ", 60, ' ', default),
        ("Cyrillic", "несколько слов ", 60, ' ', default),
        ("A word of Cyrillic", "несколько слов ", 6, ' ', default),
        ("Japanese", "日本語の端末", 61, ' ', default),
        ("Accents and emoji", "cafe\u0301 😀 👍🏽 ", 60, ' ', default),
        ("The same by cluster", "cafe\u0301 😀 👍🏽 ", 60, ' ', TerminalFeatures.GraphemeClusters),
    ];

    public static void Print()
    {
        Console.WriteLine("| Text | `Window.Write`, ns | `Area.Write`, ns | Ratio | Ratio with a style |\n|---|--:|--:|--:|--:|");
        foreach ((string name, string unit, int columns, char background, TerminalFeatures features) in Cases)
        {
            using var screen = Screen.Open(new MemoryTerminal(24, 80), new ScreenOptions { EnabledFeatures = features });
            (Window window, string text) = (screen.Root, string.Concat(Enumerable.Repeat(unit, 20)));
            (Area area, string shown) = (window.Area.Slice(0, 5, 24, columns), screen.TruncateText(text, columns).ToString());
            window.SetBackground(new Cell(background));
            double[] best = Best(
                row => window.Write(row, 5, shown),
                row => area.Write(row, 0, text),
                row => window.Write(row, 5, shown, Accent),
                row => area.Write(row, 0, text, Accent));
            Console.WriteLine($"| {name} | {best[0]:F1} | {best[1]:F1} | {best[1] / best[0]:F2} | {best[3] / best[2]:F2} |");
        }
    }

    // The writes take turns, so that a busy moment of the machine hits them all.
    private static double[] Best(params Action<int>[] writes)
    {
        double[] best = [.. writes.Select(_ => double.MaxValue)];
        for (int round = 0; round < Rounds * writes.Length; round++)
        {
            (int index, long start) = (round % writes.Length, Stopwatch.GetTimestamp());
            for (int call = 0; call < Calls; call++)
            {
                writes[index](call & 15);
            }

            best[index] = Math.Min(best[index], Stopwatch.GetElapsedTime(start).TotalNanoseconds / Calls);
        }

        return best;
    }
}

using Spectre.Console;
using Spectre.Console.Rendering;

namespace ManagedCurses.Renderables;

/// <summary>Has Spectre lay a renderable out with no console, since even asking .NET's for its size changes the tty.</summary>
internal static class RenderedLines
{
    private const int RoomyRows = 24;
    private const int RoomyColumns = 80;

    // The screen reduces colours, links and lines to what its terminal has.
    private static readonly Capabilities Everything =
        new() { ColorSystem = ColorSystem.TrueColor, Ansi = true, Links = true, Unicode = true };

    public static List<SegmentLine> Of(IRenderable renderable, int rows, int columns)
    {
        rows = Math.Max(rows, 1);
        columns = Math.Max(columns, new LeastWidth(OptionsFor(rows, columns)).Of(renderable));
        try
        {
            return Render(renderable, rows, columns);
        }
        catch (Exception) when (rows < RoomyRows || columns < RoomyColumns)
        {
            // Renderables throw all kinds of exceptions for lack of room. One that has another cause will come again.
            return Render(renderable, Math.Max(rows, RoomyRows), Math.Max(columns, RoomyColumns));
        }
    }

    private static RenderOptions OptionsFor(int rows, int columns) => new(Everything, new Size(columns, rows));

    // Segment.SplitLines would lose line ends: of several in one segment, it keeps only the first.
    private static List<SegmentLine> Render(IRenderable renderable, int rows, int columns)
    {
        List<SegmentLine> lines = [[]];
        foreach (Segment segment in renderable.Render(OptionsFor(rows, columns), columns).Where(part => !part.IsControlCode))
        {
            string text = segment.Text;
            foreach (Range range in text.AsSpan().Split('\n'))
            {
                if (range.Start.Value > 0)
                {
                    lines.Add([]);
                }

                if (text[range] is { Length: > 0 } part)
                {
                    lines[^1].Add(part.Length == text.Length ? segment : new Segment(part, segment.Style, segment.Link));
                }
            }
        }

        if (lines[^1].Count == 0)
        {
            lines.RemoveAt(lines.Count - 1);
        }

        return lines;
    }
}

using ManagedCurses.Cells;
using ManagedCurses.Text;

namespace ManagedCurses.Layout;

/// <summary>Places lines of text in an area: aligned, shortened or wrapped.</summary>
internal static class AreaText
{
    private const string Ellipsis = "…";

    // A corner, a piece of the line and a space lie on each side of a title.
    private const int TitleMargin = 3;

    /// <summary>Writes a line in the room from a column to the right edge, and gives the columns that it took.</summary>
    public static int WriteLine(
        in Surface surface, int row, int column, StyledSpan text, BorrowedPen pen, Alignment alignment, bool ellipsis)
    {
        int room = (int)Math.Min((long)surface.Bounds.Columns - column, int.MaxValue);
        if (!surface.HasRow(row) || room <= 0)
        {
            return 0;
        }

        (int length, int columns) = alignment != Alignment.Left || ellipsis ? surface.Ruler.Fit(text.Text, room) : (0, 0);
        bool fits = length == text.Text.Length;
        long start = (long)column + (fits ? Indent(alignment, room - columns) : 0);
        ClippedLine line = surface.LineAt(row, start);
        if (fits || !ellipsis)
        {
            line.Add(text, 0, text.Text.Length, pen);
        }
        else
        {
            length = LengthBeforeEllipsis(surface.Ruler, text.Text, room);
            line.Add(text, 0, length, pen);
            line.Use(text.RunsFrom(length) is [var hidden, ..] ? hidden.Style : default, pen);
            line.Add(Ellipsis);
        }

        return (int)Math.Clamp(line.End - surface.Clip.Left - start, 0, room);
    }

    /// <summary>Writes the wrapped lines that the area shows, going on from a known one. Gives the line after them.</summary>
    public static LineStart WriteWrapped(
        in Surface surface, StyledSpan text, LineStart from, int firstLine, BorrowedPen pen, Alignment alignment)
    {
        var breaker = new LineBreaker(surface.Ruler, surface.Bounds.Columns);
        (int number, int index) = from;
        for (; index < text.Text.Length && (long)number - firstLine < surface.Clip.Rows; number++)
        {
            WrappedLine line = breaker.LineAt(text.Text, index);
            if (number >= firstLine && surface.HasRow(number - firstLine))
            {
                int indent = Indent(alignment, breaker.Columns - line.Columns);
                surface.LineAt(number - firstLine, indent).Add(text, line.Start, line.End, pen);
            }

            index = line.Next;
        }

        return new LineStart(number, index);
    }

    /// <summary>Writes the title of a border, with a space on each side.</summary>
    public static void WriteTitle(in Surface surface, ReadOnlySpan<char> title, in Style style, BorrowedPen pen)
    {
        int room = surface.Bounds.Columns - (2 * TitleMargin);
        bool fits = surface.Ruler.Fit(title, room).Length == title.Length;
        title = fits ? title : title[..LengthBeforeEllipsis(surface.Ruler, title, room)];
        if (!title.IsEmpty)
        {
            ClippedLine line = surface.LineAt(0, TitleMargin - 1);
            line.Use(style, pen);
            line.Add(" ");
            line.StartTabsHere();
            line.Add(title);
            line.Add(fits ? " " : Ellipsis + " ");
        }
    }

    // The ellipsis is wide in some East Asian encodings.
    private static int LengthBeforeEllipsis(Ruler ruler, ReadOnlySpan<char> text, int room) =>
        ruler.Fit(text, room - ruler.Fit(Ellipsis, int.MaxValue).Columns).Length;

    private static int Indent(Alignment alignment, int spare) => alignment switch
    {
        Alignment.Center => spare / 2,
        Alignment.Right => spare,
        _ => 0,
    };
}

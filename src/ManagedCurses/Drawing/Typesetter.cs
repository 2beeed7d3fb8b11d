using System.Runtime.CompilerServices;
using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Adds text at the cursor: wrapping, scrolling, control characters, wide characters and combining marks.</summary>
internal static class Typesetter
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Fit Add(Canvas canvas, PackedCell character, Desktop desktop) =>
        AsciiRuns.TryAdd(canvas, character) ? Fit.Whole : AddAny(canvas, character, desktop.TabSize);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Fit Add(Canvas canvas, ReadOnlySpan<char> text, Desktop desktop) =>
        AsciiRuns.TryAdd(canvas, text, canvas.Ink) ? Fit.Whole : AddSlowly(canvas, text, desktop.TabSize);

    /// <summary>Adds any text. <see cref="AsciiRuns"/> is quicker for what it can add.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Fit AddSlowly(Canvas canvas, ReadOnlySpan<char> text, int tabSize)
    {
        int added = TextRuns.Add(canvas, text);
        return added == text.Length ? Fit.Whole
            : canvas.Clusters.JoinsGraphemes ? AddClusters(canvas, text[added..], tabSize)
            : AddAny(canvas, text[added..], tabSize);
    }

    /// <summary>Carries out a newline, carriage return or backspace. Returns null for any other character.</summary>
    public static Fit? MoveBy(Canvas canvas, int control)
    {
        switch (control)
        {
            case '\n':
                Eraser.ToEndOfLine(canvas);
                return NextRow(canvas) && canvas.Move(canvas.Row, 0) ? Fit.Whole : Fit.Cut;
            case '\r':
                canvas.Move(canvas.Row, 0);
                return Fit.Whole;
            case '\b':
                canvas.Move(canvas.Row, canvas.Column - 1);
                return Fit.Whole;
            default:
                return null;
        }
    }

    /// <summary>
    /// Adds combining marks to the character before the cursor. In the first cell there is none, and they are dropped.
    /// </summary>
    public static void JoinPrevious(Canvas canvas, ReadOnlySpan<char> marks)
    {
        if (canvas.Column > 0)
        {
            Join(canvas, canvas.Row, canvas.Column - 1, marks);
        }
        else if (canvas.Row > 0)
        {
            Join(canvas, canvas.Row - 1, canvas.Columns - 1, marks);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)] // Its buffer would slow the caller's other paths.
    public static void JoinPrevious(Canvas canvas, PackedCell marks) =>
        JoinPrevious(canvas, canvas.Clusters.TextOf(marks.Code, stackalloc char[2]));

    private static void Join(Canvas canvas, int row, int column, ReadOnlySpan<char> marks)
    {
        PackedCell cell = canvas[row, column];
        if (cell.IsCluster || CharacterWidth.Of(cell.Code) != CharacterWidth.Control)
        {
            canvas.Edit(row, column) = canvas.Clusters.WithMarks(cell, marks);
            canvas.MirrorHalf(row, column);
            canvas.Dirty.Mark(row, column, column + 1);
        }
    }

    private static Fit AddAny(Canvas canvas, ReadOnlySpan<char> text, int tabSize)
    {
        while (!text.IsEmpty)
        {
            if (TextRuns.Add(canvas, text) is > 0 and int added)
            {
                text = text[added..];
                continue;
            }

            Rune.DecodeFromUtf16(text, out Rune rune, out int length);
            int width = canvas.Clusters.WidthInText(rune.Value);
            if (width == 0)
            {
                length = ClusterText.LengthOfMarks(text);
                JoinPrevious(canvas, text[..length]);
            }
            else if ((width > 0
                ? Place(canvas, new PackedCell(rune.Value), width)
                : AddControl(canvas, new PackedCell(rune.Value), tabSize))
                is not Fit.Whole and var fit)
            {
                return fit == Fit.ToTheLastCell ? FinishLastCell(canvas, text[length..]) : fit;
            }

            text = text[length..];
        }

        return Fit.Whole;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Fit AddClusters(Canvas canvas, ReadOnlySpan<char> text, int tabSize)
    {
        Fit fit = Fit.Whole;
        while (fit == Fit.Whole && !text.IsEmpty)
        {
            int length = TextRuns.Add(canvas, text) is > 0 and int added ? added : TextRuns.AddAscii(canvas, text);
            if (length == 0)
            {
                // A space goes alone, so that it becomes the background's character before its marks join it.
                length = text[0] == ' ' ? 1 : Graphemes.Next(text, byCluster: true, out _);
                fit = AddAny(canvas, canvas.Clusters.Pack(text[..length]), tabSize);
            }

            text = text[length..];
        }

        return text.IsEmpty ? fit : Fit.Cut;
    }

    /// <summary>Adds a character to the cluster before the cursor, which may widen. Returns null if it starts another.</summary>
    private static Fit? Extend(Canvas canvas, PackedCell character)
    {
        (ClusterTable clusters, int column) = (canvas.Clusters, canvas.Column - 1);
        ReadOnlySpan<char> more = clusters.TextOf(character.Code, stackalloc char[2]);
        if (column < 0 || char.IsAscii(more[0])
            || !Graphemes.Continues(clusters.TextOf(canvas[canvas.Row, column].Code, stackalloc char[2]), more))
        {
            return null;
        }

        Join(canvas, canvas.Row, column, more);
        PackedCell cell = canvas[canvas.Row, column];
        if (cell.IsHalf || clusters.WidthOf(cell.Code) == 1)
        {
            return Fit.Whole;
        }

        canvas.Put(canvas.Row, column, cell, 2);
        return Advance(canvas, 1);
    }

    /// <summary>Takes the text that follows the last cell, on which the cursor rests. Only its marks have room.</summary>
    public static Fit FinishLastCell(Canvas canvas, ReadOnlySpan<char> rest)
    {
        int marks = ClusterText.LengthOfMarks(rest);
        if (marks > 0)
        {
            Join(canvas, canvas.Row, canvas.Column, rest[..marks]);
        }

        return marks == rest.Length ? Fit.ToTheLastCell : Fit.Cut;
    }

    /// <summary>Adds a character if it has a width and ends short of the last column, as nearly all do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryPlace(Canvas canvas, PackedCell character)
    {
        (int column, int width) = (canvas.Column, canvas.Clusters.WidthAlone(character.Code));
        if (width <= 0 || column + width >= canvas.Columns
            || (canvas.Clusters.JoinsGraphemes && GraphemeRuns.Continues(canvas, canvas.Clusters.FirstCodePoint(character.Code))))
        {
            return false;
        }

        canvas.Put(canvas.Row, column, BackgroundRules.Combine(canvas, character), width);
        canvas.Column = column + width;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Fit AddAny(Canvas canvas, PackedCell character, int tabSize) =>
        TryPlace(canvas, character) ? Fit.Whole : AddUnusual(canvas, character, tabSize);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Fit AddUnusual(Canvas canvas, PackedCell character, int tabSize)
    {
        if (canvas.Clusters.JoinsGraphemes && Extend(canvas, character) is { } extended)
        {
            return extended;
        }

        int width = canvas.Clusters.WidthAlone(character.Code);
        if (width == 0)
        {
            JoinPrevious(canvas, character);
            return Fit.Whole;
        }

        // In the alternate set the code of a control character names a symbol.
        return width > 0 || character.IsAlternate
            ? Place(canvas, character, Math.Max(width, 1))
            : AddControl(canvas, character, tabSize);
    }

    private static Fit AddControl(Canvas canvas, PackedCell control, int tabSize)
    {
        if (control.Code == '\t')
        {
            return AddTab(canvas, control.WithCode(' '), tabSize);
        }

        if (MoveBy(canvas, control.Code) is { } moved)
        {
            return moved;
        }

        (char prefix, char letter) = ControlPicture.Of(control.Code);
        return Place(canvas, control.WithCode(prefix), 1) == Fit.Whole ? Place(canvas, control.WithCode(letter), 1) : Fit.Cut;
    }

    private static Fit AddTab(Canvas canvas, PackedCell blank, int tabSize)
    {
        int stop = canvas.Column + tabSize - (canvas.Column % tabSize);
        if (stop >= canvas.Columns && (canvas.Scrolls || canvas.Row != canvas.ScrollEnd - 1))
        {
            Eraser.ToEndOfLine(canvas);
            return Wrap(canvas);
        }

        Fit fit = Fit.Whole;
        while (fit == Fit.Whole && canvas.Column < stop)
        {
            fit = Place(canvas, blank, 1);
        }

        return fit;
    }

    private static Fit Place(Canvas canvas, PackedCell character, int width)
    {
        if (width > canvas.Columns)
        {
            return Fit.Cut;
        }

        if (canvas.Column + width > canvas.Columns && Place(canvas, PackedCell.Blank, 1) != Fit.Whole)
        {
            return Fit.Cut;
        }

        canvas.Put(canvas.Row, canvas.Column, BackgroundRules.Combine(canvas, character), width);
        return Advance(canvas, width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Fit Advance(Canvas canvas, int width)
    {
        if (canvas.Column + width == canvas.Columns)
        {
            return Wrap(canvas);
        }

        canvas.Column += width;
        return Fit.Whole;
    }

    /// <summary>Takes the cursor from the last column to the next row, if it can go there.</summary>
    public static Fit Wrap(Canvas canvas)
    {
        canvas.HasWrapped = true;
        bool hasRoom = NextRow(canvas);
        canvas.Column = hasRoom ? 0 : canvas.Columns - 1;
        return hasRoom ? Fit.Whole : Fit.ToTheLastCell;
    }

    // Below the scrolling region, the last row is written over again, as in ncurses.
    private static bool NextRow(Canvas canvas)
    {
        if (canvas.Row != canvas.ScrollEnd - 1)
        {
            canvas.Row = Math.Min(canvas.Row + 1, canvas.Rows - 1);
            return true;
        }

        if (canvas.Scrolls)
        {
            Scroller.ScrollRegion(canvas, 1);
        }

        return canvas.Scrolls;
    }
}

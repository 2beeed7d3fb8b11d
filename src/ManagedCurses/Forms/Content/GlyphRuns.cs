namespace ManagedCurses.Forms;

/// <summary>Searches and shifts in a row of a field, or in all its rows taken as one run.</summary>
internal static class GlyphRuns
{
    /// <summary>The index after the last glyph that is not blank, or 0.</summary>
    public static int TextEnd(this ReadOnlySpan<Glyph> run) => run.AfterLast(blank: false);

    /// <summary>The index of the first glyph that is not blank, or 0.</summary>
    public static int TextStart(this ReadOnlySpan<Glyph> run) => Math.Max(run.Find(blank: false, from: 0), 0);

    /// <summary>The index of the first glyph of a kind from an index on, or -1.</summary>
    public static int Find(this ReadOnlySpan<Glyph> run, bool blank, int from)
    {
        for (int index = from; index < run.Length; index++)
        {
            if (run[index].IsBlank == blank)
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>The index after the last glyph of a kind, or 0.</summary>
    public static int AfterLast(this ReadOnlySpan<Glyph> run, bool blank)
    {
        int end = run.Length;
        while (end > 0 && run[end - 1].IsBlank != blank)
        {
            end--;
        }

        return end;
    }

    /// <summary>Shifts a row right from a column on, and gives the blanks that this opens. What passes the end is gone.</summary>
    public static Span<Glyph> Open(this Span<Glyph> row, int column, int count)
    {
        row[column..^count].CopyTo(row[(column + count)..]);
        Span<Glyph> opened = row.Slice(column, count);
        opened.Fill(Glyph.Space);
        return opened;
    }

    /// <summary>Takes columns out of a row, and shifts the rest left.</summary>
    public static void Close(this Span<Glyph> row, int column, int count)
    {
        row[(column + count)..].CopyTo(row[column..]);
        row[^count..].Clear();
    }

    /// <summary>Stores a glyph over others, and blanks what is left of a wide one that it half covers.</summary>
    public static void Put(this Span<Glyph> row, int column, Glyph glyph)
    {
        int end = column + glyph.Width;
        if (end < row.Length && row[end].IsSecondHalf)
        {
            row[end] = Glyph.Space;
        }

        row[column] = glyph;
        row[(column + 1)..end].Fill(Glyph.SecondHalf);
    }

    /// <summary>Makes the blanks of a run look as if they had been typed.</summary>
    public static void MarkWritten(this Span<Glyph> run)
    {
        foreach (ref Glyph glyph in run)
        {
            glyph = glyph.IsBlank ? Glyph.Space : glyph;
        }
    }
}

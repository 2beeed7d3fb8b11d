using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>How a window's background combines with what is written, and how a new one is set and applied.</summary>
internal static class BackgroundRules
{
    /// <summary>A character as it is stored, once the current rendition and the background have been combined with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCell Combine(Canvas canvas, PackedCell character) =>
        IsPlain(canvas, character) ? CombinePlain(canvas, character) : CombineDecorated(canvas, character);

    /// <summary>Whether at most the pen has a decoration, so that faces combine by their bits alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlain(Canvas canvas, PackedCell character = default) =>
        (canvas.Background.Face | character.Face) >> PackedCell.DecorationShift == 0;

    /// <summary>As <see cref="Combine"/>. The decoration is right only where <see cref="IsPlain"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCell CombinePlain(Canvas canvas, PackedCell character)
    {
        if (character == PackedCell.Blank)
        {
            return CombineBlank(canvas);
        }

        return PackedCell.From(Layer(character.ToVector(), canvas.Ink));
    }

    /// <summary>Two cells as one: the bits of both faces, and the lower one's colours where the upper one has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<ulong> Layer(Vector128<ulong> upper, Vector128<ulong> lower)
    {
        Vector128<ulong> unset = Vector128.Equals(upper.AsUInt32(), Vector128<uint>.Zero).AsUInt64();
        return upper | (lower & (unset | Vector128.Create(ulong.MaxValue, 0)));
    }

    /// <summary>A cell in a style, which keeps what the style leaves unset. Attributes add up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCell Layer(in Style style, PackedCell cell, DecorationTable table)
    {
        var layered = PackedCell.From(Layer(new PackedCell(0, style).ToVector(), cell.ToVector()));
        return style.IsDecorated ? table.With(layered, style.Decoration.Or(table[cell])) : layered;
    }

    /// <summary>What a plain blank becomes: the background's character, in the pen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCell CombineBlank(Canvas canvas) =>
        new(canvas.Background.Face | canvas.Pen.Face, canvas.Pen.Colors.Or(canvas.Background.Colors));

    /// <summary>The pen as a new style for cells. The background's alternate set is left out, so that text stays text.</summary>
    public static PackedCell ForRestyling(Canvas canvas)
    {
        PackedCell rendition = Combine(canvas, default);
        return canvas.Pen.IsAlternate ? rendition : rendition with { Face = rendition.Face & ~PackedCell.AlternateSet };
    }

    /// <summary>A cell that is copied over a background, and takes from it what it lacks.</summary>
    public static PackedCell OnBackground(Canvas canvas, PackedCell cell)
    {
        (PackedCell background, DecorationTable table) = (canvas.Background, canvas.Clusters.Decorations);
        var result = new PackedCell(
            cell.Face | (background.Face & PackedCell.AttributeMask), cell.Colors.Or(background.Colors));
        return background.IsDecorated ? table.With(result, table[cell].Or(table[background])) : result;
    }

    /// <summary>
    /// The background that a request gives: its rendition, and its character if a window can be filled with that.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCell Check(Canvas canvas, PackedCell requested) =>
        canvas.Clusters.WidthOf(requested.Code) == 1 ? requested : MakeNarrow(canvas, requested);

    /// <summary>The present background character in the rendition of a request.</summary>
    public static PackedCell KeepCharacter(Canvas canvas, PackedCell requested) => WithCharacterOf(canvas.Background, requested);

    /// <summary>Sets the background, and moves the current rendition from the former one to it. No cell changes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(Canvas canvas, PackedCell background)
    {
        PackedCell former = canvas.Background;
        canvas.SetPen(
            Swap(canvas.Pen, former, background),
            background.Colors.Or(canvas.AttributeColors.Without(former.Colors)),
            background.Colors.Or(canvas.SeparateColors.Without(former.Colors)));
        canvas.Background = background;
    }

    /// <summary>Sets the background and applies it to every cell. Returns false if the dialect has nothing to do.</summary>
    public static bool Apply(Canvas canvas, PackedCell background, Dialect dialect)
    {
        PackedCell former = canvas.Background;
        if (dialect == Dialect.Ncurses && background == former)
        {
            return false;
        }

        // Read now, since the table may reclaim the former background's number before the last row.
        Decoration formerDecoration = canvas.Clusters.Decorations[former];
        Set(canvas, background);
        if (dialect == Dialect.Ncurses)
        {
            bool keepsPair = former.Colors.IsUnset && background.Colors.IsUnset;
            PackedColors separate = keepsPair ? PackedColors.OfPair(canvas.SeparateColors.Pair) : background.Colors;
            canvas.SetPen(background.Face & PackedCell.AttributeMask, background.Colors, separate);
        }

        var change = new BackgroundChange(former, background, dialect);
        for (int row = 0; row < canvas.Rows; row++)
        {
            ApplyToRow(canvas, row, change);
            if (former.IsDecorated || background.IsDecorated || dialect == Dialect.XOpen)
            {
                Redecorate(canvas, row, formerDecoration, dialect);
            }

            if (canvas.Parent is not null)
            {
                canvas.MirrorHalf(row, 0);
                canvas.MirrorHalf(row, canvas.Columns - 1);
            }
        }

        canvas.Touch();
        return true;
    }

    private static PackedCell MakeNarrow(Canvas canvas, PackedCell requested)
    {
        if (requested.Code == 0)
        {
            return requested.WithCode(' ');
        }

        int width = canvas.Clusters.WidthOf(requested.Code);
        PackedCell kept = KeepCharacter(canvas, requested);
        return width == 0 ? canvas.Clusters.WithMarks(kept, canvas.Clusters.TextOf(requested.Code, stackalloc char[2])) : kept;
    }

    // The cells past the extent are alike, so the first of them stands for all.
    private static void ApplyToRow(Canvas canvas, int row, in BackgroundChange change)
    {
        Invariants.ExtentHolds(canvas.Grid, canvas.GridTop + row);
        int blanks = Math.Max(canvas.Grid.StateOf(canvas.GridTop + row).Extent - canvas.GridLeft, 0);
        if (canvas.EndsWithGrid && blanks < canvas.Columns)
        {
            change.Apply(canvas.Edit(row, 0, blanks + 1));
            canvas.Grid.FillToEnd(canvas.GridTop + row, canvas.GridLeft + blanks, canvas[row, blanks]);
        }
        else
        {
            change.Apply(canvas.Edit(row, 0, canvas.Columns));
        }
    }

    private static void Redecorate(Canvas canvas, int row, Decoration former, Dialect dialect)
    {
        DecorationTable table = canvas.Clusters.Decorations;
        Decoration next = table[canvas.Background];
        foreach (ref PackedCell cell in canvas.Edit(row, 0, canvas.Columns))
        {
            cell = table.With(cell, dialect == Dialect.XOpen ? next : table[cell].Follow(former, next));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static PackedCell CombineDecorated(Canvas canvas, PackedCell character)
    {
        DecorationTable table = canvas.Clusters.Decorations;
        return table.With(CombinePlain(canvas, character), table[character].Or(table[canvas.Pen]).Or(table[canvas.Background]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Swap(PackedCell cell, PackedCell former, PackedCell next) =>
        (cell.Face & ~(former.Face & PackedCell.AttributeMask)) | (next.Face & PackedCell.AttributeMask);

    private static PackedCell WithCharacterOf(PackedCell character, PackedCell rendition) => rendition with
    {
        Face = (character.Face & PackedCell.CharacterMask) | (rendition.Face & ~PackedCell.CharacterMask),
    };
}

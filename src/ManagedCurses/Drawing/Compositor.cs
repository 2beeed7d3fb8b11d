using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Copies what changed in a window into the next frame, over whatever is there.</summary>
internal static class Compositor
{
    public static void StageWindow(Window window)
    {
        Desktop desktop = window.Desktop;
        Canvas canvas = window.Canvas;
        Canvas frame = desktop.Next.Canvas;
        if (window == desktop.Shown)
        {
            desktop.Next.ClearsScreen = true;
            return;
        }

        if (window == desktop.Next)
        {
            return;
        }

        // As in ncurses, a screen that grows is filled with the background of the window staged last.
        if (frame.Background != canvas.Background || !frame.HasOwnBackground)
        {
            frame.Background = canvas.Background;
        }

        Subwindows.SyncDown(window);
        int top = window.ScreenTop + window.RowOffset;
        if (canvas.Dirty.Any)
        {
            var whole = new Rect(top, window.ScreenLeft, canvas.Rows, canvas.Columns);
            StageChanges(canvas, top, window.ScreenLeft, whole.Intersect(new Rect(0, 0, frame.Rows, frame.Columns)), desktop);
        }

        PassOnOptions(window, top + canvas.Row, window.ScreenLeft + canvas.Column, cursorIsShown: true);
    }

    /// <summary>Stages the part of a pad that its viewport shows, whether or not it changed.</summary>
    public static void StagePad(Window pad)
    {
        Canvas canvas = pad.Canvas;
        Canvas frame = pad.Desktop.Next.Canvas;
        Rect view = pad.Viewport with { Top = pad.Viewport.Top + pad.RowOffset };
        (int rowShift, int columnShift) = (pad.ViewportRow - view.Top, pad.ViewportColumn - view.Left);
        Rect visible = view
            .Intersect(new Rect(-rowShift, -columnShift, canvas.Rows, canvas.Columns))
            .Intersect(new Rect(0, 0, frame.Rows, frame.Columns));
        if (!visible.IsEmpty)
        {
            canvas.Touch(visible.Top + rowShift, visible.Rows);
            StageChanges(canvas, -rowShift, -columnShift, visible, pad.Desktop);
        }

        var cursor = new Rect(canvas.Row - rowShift, canvas.Column - columnShift, 1, 1);
        PassOnOptions(pad, cursor.Top, cursor.Left, cursorIsShown: !cursor.Intersect(visible).IsEmpty);
    }

    /// <summary>Stages what is marked in the visible part of a canvas whose first cell lies at a place in the frame.</summary>
    private static void StageChanges(Canvas canvas, int top, int left, Rect visible, Desktop desktop)
    {
        if (visible.Columns == desktop.Columns && canvas.Grid.Columns == desktop.Columns)
        {
            StageRows(canvas, top, visible, desktop);
        }
        else
        {
            StageParts(canvas, top, left, visible, desktop);
        }
    }

    /// <summary>Stages a canvas whose rows are whole rows of its grid, and span the frame.</summary>
    private static void StageRows(Canvas canvas, int top, Rect visible, Desktop desktop)
    {
        (Canvas frame, RowMatcher matcher, DirtyRows dirty) = (desktop.Next.Canvas, desktop.Matcher, canvas.Dirty);
        var whole = new ColumnRange(0, frame.Columns);
        (int end, int endOfBlock) = (Math.Min(visible.Bottom - top, canvas.Rows), 0);
        for (int row = dirty.Next(visible.Top - top); row < end; row = dirty.Next(row + 1))
        {
            ColumnRange range = dirty[row];
            Invariants.DirtyRangeFits(range, canvas.Columns);
            Invariants.CharactersAreWhole(canvas.Grid, canvas.GridTop + row, 0, frame.Columns);
            if (range.End - range.Start != frame.Columns)
            {
                range = ToWholeCharacters(canvas[row], range, whole);
            }
            else if (row >= endOfBlock && canvas.Grid != frame.Grid)
            {
                // Rows that will all be replaced may first be put in any order, unless they are the source too.
                endOfBlock = Math.Min(dirty.EndOfWholeRows(row, frame.Columns), end);
                if (matcher.FollowScroll(top + row, top + endOfBlock, canvas.Grid, canvas.GridTop + row))
                {
                    frame.Dirty.Set(top + row, endOfBlock - row, whole);
                }
            }

            if (matcher.Copy(top + row, canvas.Grid, canvas.GridTop + row, range) is { IsEmpty: false } changed)
            {
                MarkStored(frame, top + row, changed);
            }

            dirty.Clear(row);
        }
    }

    private static void StageParts(Canvas canvas, int top, int left, Rect visible, Desktop desktop)
    {
        var shown = new ColumnRange(visible.Left - left, visible.Right - left);
        (DirtyRows dirty, CellGrid frame) = (canvas.Dirty, desktop.Next.Canvas.Grid);
        for (int row = visible.Top - top, end = visible.Bottom - top; row < end; row++)
        {
            ColumnRange range = dirty[row];
            if (range.IsEmpty)
            {
                continue;
            }

            dirty.Clear(row);
            Invariants.DirtyRangeFits(range, canvas.Columns);
            Invariants.CharactersAreWhole(canvas.Grid, canvas.GridTop + row, canvas.GridLeft, canvas.Columns);
            int start = Math.Max(range.Start, shown.Start), length = Math.Min(range.End, shown.End) - start;
            if (length <= 0)
            {
                continue;
            }

            // A program that draws everything anew leaves most rows as they were.
            ReadOnlySpan<PackedCell> cells = canvas.Slice(row, start, length);
            if (cells[0].IsRightHalf || cells[^1].IsLeftHalf)
            {
                PasteWholeCharacters(canvas[row], new ColumnRange(start, start + length), shown, desktop, top + row, left);
            }
            else if (!CellSpans.AreEqual(cells, frame.Slice(top + row, left + start, length)))
            {
                Paste(cells, desktop, top + row, left + start);
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void PasteWholeCharacters(
        ReadOnlySpan<PackedCell> cells, ColumnRange range, ColumnRange shown, Desktop desktop, int row, int left)
    {
        (int start, int end) = ToWholeCharacters(cells, range, shown);
        Paste(cells[start..end], desktop, row, left + start);
    }

    /// <summary>Grows a range to whole characters, unless the edge of what is shown is in the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ColumnRange ToWholeCharacters(ReadOnlySpan<PackedCell> cells, ColumnRange range, ColumnRange shown) => new(
        range.Start > shown.Start && cells[range.Start].IsRightHalf ? range.Start - 1 : range.Start,
        range.End < shown.End && cells[range.End - 1].IsLeftHalf ? range.End + 1 : range.End);

    // A wide character that an edge cuts, above or below, leaves a blank in its own colours.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Paste(ReadOnlySpan<PackedCell> cells, Desktop desktop, int row, int column)
    {
        Canvas frame = desktop.Next.Canvas;
        if (cells[0].IsRightHalf || cells[^1].IsLeftHalf)
        {
            Span<PackedCell> target = frame.Edit(row, column, cells.Length);
            cells.CopyTo(target);
            target[0] = cells[0].IsRightHalf ? cells[0].WithCode(' ') : target[0];
            target[^1] = cells[^1].IsLeftHalf ? cells[^1].WithCode(' ') : target[^1];
            MarkStored(frame, row, new ColumnRange(column, column + cells.Length));
        }
        else if (desktop.Matcher.Store(row, column, cells) is { IsEmpty: false } changed)
        {
            MarkStored(frame, row, changed);
        }
    }

    /// <summary>Marks whole characters that were stored, and blanks what is left of any that they cut.</summary>
    private static void MarkStored(Canvas frame, int row, ColumnRange stored)
    {
        (int start, int end) = stored;
        ReadOnlySpan<PackedCell> cells = frame[row];
        if (start > 0 && cells[start - 1].IsLeftHalf)
        {
            start--;
            frame.Edit(row, start) = cells[start].WithCode(' ');
        }

        if (end < cells.Length && cells[end].IsRightHalf)
        {
            frame.Edit(row, end) = cells[end].WithCode(' ');
            end++;
        }

        Invariants.CharactersAreWhole(frame.Grid, row, start, end - start);
        frame.Dirty.Mark(row, start, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PassOnOptions(Window window, int cursorRow, int cursorColumn, bool cursorIsShown)
    {
        Window next = window.Desktop.Next;
        next.ClearsScreen |= window.ClearsScreen;
        window.ClearsScreen = window.Canvas.HasMoved = false;
        next.PlacesCursor = window.PlacesCursor;
        if (window.PlacesCursor && cursorIsShown)
        {
            Canvas frame = next.Canvas;
            frame.Move(Math.Clamp(cursorRow, 0, frame.Rows - 1), Math.Clamp(cursorColumn, 0, frame.Columns - 1));
        }
    }
}

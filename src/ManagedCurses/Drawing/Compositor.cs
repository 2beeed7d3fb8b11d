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
        frame.Background = canvas.Background;
        Subwindows.SyncDown(window);
        int top = window.Top + window.RowOffset;
        Area visible = new Area(top, window.Left, canvas.Rows, canvas.Columns).Intersect(new Area(0, 0, frame.Rows, frame.Columns));
        for (int row = visible.Top; row < visible.Bottom; row++)
        {
            ColumnRange changed = canvas.Dirty[row - top];
            int start = Math.Max(changed.Start, visible.Left - window.Left);
            int end = Math.Min(changed.End, visible.Right - window.Left);
            if (start < end)
            {
                // A range grows to whole characters, unless the window's or the screen's edge is in the way.
                Span<PackedCell> cells = canvas[row - top];
                start -= start > visible.Left - window.Left && cells[start].IsRightHalf ? 1 : 0;
                end += end < visible.Right - window.Left && cells[end - 1].IsLeftHalf ? 1 : 0;
                Paste(cells[start..end], frame, row, window.Left + start);
            }

            canvas.Dirty.Clear(row - top);
        }

        PassOnOptions(window, top + canvas.Row, window.Left + canvas.Column, cursorIsShown: true);
    }

    /// <summary>Stages the part of a pad that its viewport shows, whether or not it changed.</summary>
    public static void StagePad(Window pad)
    {
        Canvas canvas = pad.Canvas;
        Canvas frame = pad.Desktop.Next.Canvas;
        Area view = pad.Viewport with { Top = pad.Viewport.Top + pad.RowOffset };
        (int rowShift, int columnShift) = (pad.ViewportRow - view.Top, pad.ViewportColumn - view.Left);
        Area visible = view
            .Intersect(new Area(-rowShift, -columnShift, canvas.Rows, canvas.Columns))
            .Intersect(new Area(0, 0, frame.Rows, frame.Columns));
        for (int row = visible.Top; row < visible.Bottom && !visible.IsEmpty; row++)
        {
            Paste(canvas[row + rowShift].Slice(visible.Left + columnShift, visible.Columns), frame, row, visible.Left);
            canvas.Dirty.Clear(row + rowShift);
        }

        var cursor = new Area(canvas.Row - rowShift, canvas.Column - columnShift, 1, 1);
        PassOnOptions(pad, cursor.Top, cursor.Left, cursorIsShown: !cursor.Intersect(visible).IsEmpty);
    }

    // A wide character that an edge cuts, above or below, leaves a blank in its own colours.
    private static void Paste(ReadOnlySpan<PackedCell> cells, Canvas frame, int row, int start)
    {
        // A program that draws everything anew leaves most rows as they were, and comparing costs less than copying.
        Span<PackedCell> target = frame[row];
        int same = CellSpans.CommonPrefix(cells, target[start..]);
        if (same == cells.Length && !cells[0].IsRightHalf && !cells[^1].IsLeftHalf)
        {
            return;
        }

        if (same < cells.Length && !cells[0].IsRightHalf)
        {
            same -= same > 0 && cells[same].IsRightHalf ? 1 : 0;
            cells = cells[same..];
            start += same;
        }

        int end = start + cells.Length;
        cells.CopyTo(target[start..]);
        if (cells[0].IsRightHalf)
        {
            target[start] = cells[0].WithCode(' ');
        }

        if (cells[^1].IsLeftHalf)
        {
            target[end - 1] = cells[^1].WithCode(' ');
        }

        if (start > 0 && target[start - 1].IsLeftHalf)
        {
            start--;
            target[start] = target[start].WithCode(' ');
        }

        if (end < target.Length && target[end].IsRightHalf)
        {
            target[end] = target[end].WithCode(' ');
            end++;
        }

        frame.Dirty.Mark(row, start, end);
    }

    private static void PassOnOptions(Window window, int cursorRow, int cursorColumn, bool cursorIsShown)
    {
        Window next = window.Desktop.Next;
        next.ClearsScreen |= window.ClearsScreen;
        window.ClearsScreen = window.Canvas.HasMoved = false;
        next.PlacesCursor = window.PlacesCursor;
        if (window.PlacesCursor && cursorIsShown)
        {
            next.Canvas.Move(Math.Clamp(cursorRow, 0, next.Canvas.Rows - 1), Math.Clamp(cursorColumn, 0, next.Canvas.Columns - 1));
        }
    }
}

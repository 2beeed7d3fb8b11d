using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>Windows that share cells: making and moving them, and passing changes between them.</summary>
internal static class Subwindows
{
    /// <summary>How deep subwindows nest. Walks up and down the family are recursive, and must not exhaust a stack.</summary>
    public const int MaxDepth = 1_000;

    /// <summary>Makes a window over an area that lies in the parent.</summary>
    public static Window Create(Window parent, Rect area)
    {
        var canvas = new Canvas(parent.Canvas, area.Rows, area.Columns, area.Top, area.Left);
        canvas.Touch();
        return new Window(parent.Desktop, canvas, parent.ScreenTop + area.Top, parent.ScreenLeft + area.Left, parent)
        {
            IsPad = parent.IsPad,
            RowOffset = parent.RowOffset,
        };
    }

    /// <summary>Where a subwindow lies in its parent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rect AreaInParent(Window window) => AreaInParent(window.Canvas);

    /// <inheritdoc cref="AreaInParent(Window)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rect AreaInParent(Canvas canvas) =>
        new(canvas.GridTop - canvas.Parent!.GridTop, canvas.GridLeft - canvas.Parent.GridLeft, canvas.Rows, canvas.Columns);

    /// <summary>Makes a subwindow show another part of its parent, at the same place on the screen.</summary>
    public static bool MoveInParent(Window window, int top, int left)
    {
        Canvas canvas = window.Canvas;
        var area = new Rect(top, left, canvas.Rows, canvas.Columns);
        if (canvas.Parent is not { } parent || !area.FitsIn(parent.Rows, parent.Columns))
        {
            return false;
        }

        SyncUp(window);
        Shift(window, parent.GridTop + top - canvas.GridTop, parent.GridLeft + left - canvas.GridLeft);
        return true;
    }

    /// <summary>Moves the view of a subwindow, and of those inside it, over the cells that they share.</summary>
    public static void Shift(Window window, int rows, int columns)
    {
        if ((rows, columns) == (0, 0))
        {
            return;
        }

        window.Canvas.GridTop += rows;
        window.Canvas.GridLeft += columns;
        foreach (Window child in window.Children)
        {
            Shift(child, rows, columns);
        }
    }

    /// <summary>Gives the windows inside one the places on the screen of the cells that they view. Curses does not.</summary>
    public static void PlaceDescendants(Window window)
    {
        if (window.IsPad)
        {
            return;
        }

        foreach (Window child in window.Children)
        {
            Rect area = AreaInParent(child.Canvas);
            (int top, int left) = (window.ScreenTop + area.Top, window.ScreenLeft + area.Left);
            if ((top, left) != (child.ScreenTop, child.ScreenLeft))
            {
                child.MoveAlone(top, left);
            }

            PlaceDescendants(child);
        }
    }

    /// <summary>Marks in every ancestor what is marked in a window.</summary>
    public static void SyncUp(Window window)
    {
        for (Canvas canvas = window.Canvas; canvas.Parent is { } parent; canvas = parent)
        {
            Rect area = AreaInParent(canvas);
            for (int row = 0; row < canvas.Rows; row++)
            {
                if (canvas.Dirty[row] is { IsEmpty: false } changed)
                {
                    parent.Dirty.Mark(area.Top + row, area.Left + changed.Start, area.Left + changed.End);
                }
            }
        }
    }

    /// <summary>Marks in a window what is marked in its ancestors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SyncDown(Window window)
    {
        if (window.Parent is { } parent)
        {
            SyncDownFrom(parent, window);
        }
    }

    private static void SyncDownFrom(Window parent, Window window)
    {
        SyncDown(parent);
        if (!parent.Canvas.Dirty.Any)
        {
            return;
        }

        Rect area = AreaInParent(window.Canvas);
        for (int row = 0; row < area.Rows; row++)
        {
            ColumnRange changed = parent.Canvas.Dirty[area.Top + row];
            (int start, int end) = (Math.Max(changed.Start, area.Left), Math.Min(changed.End, area.Right));
            if (start < end)
            {
                window.Canvas.Dirty.Mark(row, start - area.Left, end - area.Left);
            }
        }
    }

    public static void SyncCursorUp(Window window)
    {
        for (Canvas canvas = window.Canvas; canvas.Parent is { } parent; canvas = parent)
        {
            Rect area = AreaInParent(canvas);
            parent.Move(area.Top + canvas.Row, area.Left + canvas.Column);
        }
    }
}

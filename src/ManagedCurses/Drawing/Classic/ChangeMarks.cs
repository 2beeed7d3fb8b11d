using System.Runtime.CompilerServices;

namespace ManagedCurses.Drawing;

/// <summary>What a window has for its next refresh to show, which curses lets a program read and set.</summary>
internal static class ChangeMarks
{
    /// <summary>Marks rows as changed or as unchanged. Returns false for a negative count or a first row outside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Set(Window window, int firstRow, int count, bool changed)
    {
        if (count < 0 || (uint)firstRow >= window.Rows)
        {
            return false;
        }

        window.Canvas.Touch(firstRow, count, changed);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AnyIn(Window window) => window.Canvas.Dirty.Any;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AnyIn(Window window, int row) => (uint)row < window.Rows && !window.Canvas.Dirty[row].IsEmpty;

    /// <summary>Refreshes a window whose cells or cursor have changed, as a read does. A pad is left as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RefreshIfAny(Window window)
    {
        if (!window.IsPad && (window.Canvas.HasMoved || AnyIn(window)))
        {
            window.Refresh();
        }
    }

    /// <summary>Counts the cursor as moved, which is enough for <see cref="RefreshIfAny"/>.</summary>
    public static void MarkCursor(Window window) => window.Canvas.HasMoved = true;
}

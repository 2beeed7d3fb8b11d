using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>The visible panels of a screen from the bottom up, over the root window.</summary>
internal sealed class PanelStack(Desktop desktop)
{
    private readonly LinkedList<Panel> _panels = new();

    // What lower panels have painted over or a panel has uncovered, so that each panel above must paint it again.
    private readonly DirtyRows _damage = new(0);
    private int _damageRows;

    public Panel? Bottom => _panels.First?.Value;

    public Panel? Top => _panels.Last?.Value;

    public void PutOnTop(Panel panel)
    {
        if (panel != Top)
        {
            Remove(panel);
            _panels.AddLast(panel.Node);
            panel.Window.Canvas.Touch();
        }
    }

    public void PutAtBottom(Panel panel)
    {
        if (panel != Bottom)
        {
            Remove(panel);
            _panels.AddFirst(panel.Node);
            panel.Window.Canvas.Touch();
        }
    }

    public void Remove(Panel panel)
    {
        if (panel.IsVisible)
        {
            Uncover(panel.Window);
            panel.Window.Canvas.Touch();
            _panels.Remove(panel.Node);
        }
    }

    /// <summary>Notes that a window is about to leave the place where it is.</summary>
    public void Uncover(Window window)
    {
        FitDamage();
        int top = Math.Clamp(window.ScreenTop, 0, _damageRows);
        int end = Math.Clamp(window.ScreenTop + window.Canvas.Rows, top, _damageRows);
        _damage.Mark(top, end - top, new ColumnRange(window.ScreenLeft, window.ScreenLeft + window.Canvas.Columns));
    }

    /// <summary>Stages the root window and every panel, in one pass whose cost is the sum of their rows.</summary>
    public void Stage()
    {
        FitDamage();
        Stage(desktop.Root);
        foreach (Panel panel in _panels)
        {
            Stage(panel.Window);
        }

        _damage.Clear();
    }

    private void Stage(Window window)
    {
        if (window.IsDisposed || window.IsPad)
        {
            return;
        }

        Subwindows.SyncDown(window);
        if (_damage.Any || window.Canvas.Dirty.Any)
        {
            ExchangeDamage(window);
        }

        Compositor.StageWindow(window);
    }

    /// <summary>Marks what is damaged in a window, and then all that it will paint as damaged.</summary>
    private void ExchangeDamage(Window window)
    {
        Canvas canvas = window.Canvas;
        for (int row = Math.Max(-window.ScreenTop, 0); row < Math.Min(canvas.Rows, _damageRows - window.ScreenTop); row++)
        {
            // One column more on each side brings back a wide character that an edge had cut.
            if (_damage[window.ScreenTop + row] is { IsEmpty: false } damaged)
            {
                int start = Math.Max(damaged.Start - 1 - window.ScreenLeft, 0);
                int end = Math.Min(damaged.End + 1 - window.ScreenLeft, canvas.Columns);
                if (start < end)
                {
                    canvas.Dirty.Mark(row, start, end);
                }
            }

            if (canvas.Dirty[row] is { IsEmpty: false } changed)
            {
                _damage.Mark(window.ScreenTop + row, window.ScreenLeft + changed.Start, window.ScreenLeft + changed.End);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FitDamage()
    {
        if (_damageRows != desktop.Rows)
        {
            _damage.Resize(_damageRows = desktop.Rows);
        }
    }
}

using System.Diagnostics.CodeAnalysis;
using static ManagedCurses.Curses;

namespace ManagedCurses.Eti;

/// <summary>For the program's windows in which menus and forms are posted. It may delete one at any time.</summary>
internal static class HostWindows
{
    public static bool IsLive([NotNullWhen(true)] Window? window) => getmaxy(window) != ERR;

    /// <summary>A new window to draw in unseen, on the same screen as a live one, which need not be the current screen.</summary>
    public static Window NewScratch(Window window)
    {
        // A duplicate is the only way to that, and one of a single cell is cheap.
        using Window? corner = derwin(window, 1, 1, 0, 0);
        Window scratch = (corner ?? window).Duplicate();
        (scratch.AutoRefresh, scratch.AutoScroll) = (false, false);
        scratch.SetBackground(new Cell(' '), repaint: false);
        return scratch;
    }
}

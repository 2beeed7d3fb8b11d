using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen.Differential;

/// <summary>Follows a script, to know the windows for which ncurses's getbkgd gives a background that they do not have.</summary>
internal sealed class MisreportedBackgrounds
{
    private readonly HashSet<Window> _windows = [];

    public bool Contains(Window window) => _windows.Contains(window);

    /// <summary>Takes note of a call that has run, given the background that its window had before.</summary>
    public void Follow(Call call, Cell? former)
    {
        if (!call.HasWindow || call.Window is not { } window)
        {
            return;
        }

        if (call.Name is "wbkgdset" or "wbkgrndset" || (call.Name is "wbkgd" or "wbkgrnd" && window.Background != former))
        {
            // For a background without a pair, ncurses gives the pair that was current when it was set.
            wattr_get(window, out chtype attributes, out int pair);
            bool showsCurrentPair = PAIR_NUMBER(getbkgd(window)) == 0 && (pair | PAIR_NUMBER(attributes)) != 0;
            _ = showsCurrentPair ? _windows.Add(window) : _windows.Remove(window);
        }
        else if (call.Creates && window.Background != new Cell(' '))
        {
            // For one that was inherited, it gives 0.
            _windows.Add(window);
        }
    }
}

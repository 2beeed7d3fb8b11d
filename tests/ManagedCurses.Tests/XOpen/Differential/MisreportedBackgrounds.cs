using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen.Differential;

/// <summary>Follows a script, to know the windows for which ncurses's getbkgd gives a background that they do not have.</summary>
internal sealed class MisreportedBackgrounds
{
    private readonly HashSet<Window> _windows = [];

    public bool Contains(Window window) => _windows.Contains(window);

    /// <summary>Runs a call, and takes note of what it does to its window's background.</summary>
    public void Follow(Call call, Action<Call> run)
    {
        Window window = call.HasWindow ? call.Window : null;
        Cell? former = window?.Background;
        wattr_get(window, out chtype attributes, out int pair);
        bool keepsPair = (pair | PAIR_NUMBER(attributes)) != 0 && PAIR_NUMBER(getbkgd(window)) == 0;
        run(call);
        if (call.Name is "wbkgdset" or "wbkgrndset" || (call.Name is "wbkgd" or "wbkgrnd" && window?.Background != former))
        {
            // For a background without a pair, ncurses gives the pair that was current when it was set.
            _ = keepsPair && PAIR_NUMBER(getbkgd(window)) == 0 ? _windows.Add(window) : _windows.Remove(window);
        }
        else if (call.Creates && call.Window is { } made && made.Background != new Cell(' '))
        {
            // For one that was inherited, it gives 0.
            _windows.Add(made);
        }
    }
}

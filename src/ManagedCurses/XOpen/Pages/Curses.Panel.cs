using System.Diagnostics.CodeAnalysis;
using ManagedCurses.XOpen;

namespace ManagedCurses;

// panel: a stack of overlapping windows.
public static partial class Curses
{
    /// <summary>Puts a window on top of its screen's stack, or gives null.</summary>
    public static Panel? new_panel(Window? win) => IsLive(win) && !win.IsPad ? new Panel(win) : null;

    /// <summary>Takes a panel out of the stack for good. Its window stays.</summary>
    public static int del_panel(Panel? pan) => With(pan, static pan => pan.Dispose());

    /// <summary>Stages stdscr and the visible panels, for doupdate to show.</summary>
    public static void update_panels() => CurrentScreen.Screen?.StagePanels();

    /// <summary>Shows a panel above all others.</summary>
    public static int top_panel(Panel? pan) => With(pan, static pan => pan.BringToFront());

    /// <inheritdoc cref="top_panel"/>
    public static int show_panel(Panel? pan) => top_panel(pan);

    /// <summary>Shows a panel below all others.</summary>
    public static int bottom_panel(Panel? pan) => With(pan, static pan => pan.SendToBack());

    /// <summary>Takes a panel out of the stack until it is shown again.</summary>
    public static int hide_panel(Panel? pan) => With(pan, static pan => pan.IsVisible = false);

    /// <summary>1 if a panel is hidden, 0 if it is not, or ERR.</summary>
    public static int panel_hidden(Panel? pan) => IsLive(pan) ? (pan.IsVisible ? 0 : 1) : ERR;

    /// <summary>Moves a panel's window, as <see cref="mvwin"/> does.</summary>
    public static int move_panel(Panel? pan, int starty, int startx) => mvwin(panel_window(pan), starty, startx);

    /// <summary>Gives a panel another window of the same screen, at the same depth.</summary>
    public static int replace_panel(Panel? pan, Window? window) =>
        IsLive(pan) && IsLive(window) && !window.IsPad && window.Desktop == pan.Window.Desktop
            ? With(pan, window, static (pan, window) => pan.Replace(window))
            : ERR;

    /// <summary>The window of a panel.</summary>
    public static Window? panel_window(Panel? pan) => IsLive(pan) ? pan.Window : null;

    /// <summary>The visible panel above one, or for null the bottom one.</summary>
    public static Panel? panel_above(Panel? pan) => pan is null ? ground_panel(null) : pan.Above;

    /// <summary>The visible panel below one, or for null the top one.</summary>
    public static Panel? panel_below(Panel? pan) => pan is null ? ceiling_panel(null) : pan.Below;

    /// <summary>The bottom panel of a screen, or for null of the current one.</summary>
    public static Panel? ground_panel(Screen? sp) =>
        (sp ?? CurrentScreen.Screen) is { IsDisposed: false } screen ? screen.Desktop.Panels.Bottom : null;

    /// <summary>The top panel of a screen, or for null of the current one.</summary>
    public static Panel? ceiling_panel(Screen? sp) =>
        (sp ?? CurrentScreen.Screen) is { IsDisposed: false } screen ? screen.Desktop.Panels.Top : null;

    /// <summary>Keeps any object with a panel.</summary>
    public static int set_panel_userptr(Panel? pan, object? data) => With(pan, data, static (pan, data) => pan.Tag = data);

    /// <summary>The object that is kept with a panel.</summary>
    public static object? panel_userptr(Panel? pan) => IsLive(pan) ? pan.Tag : null;

    private static bool IsLive([NotNullWhen(true)] Panel? pan) => pan is { IsDisposed: false, Window.IsDisposed: false };

    private static int With(Panel? pan, Action<Panel> action) => With(pan, action, static (pan, action) => action(pan));

    private static int With<T>(Panel? pan, T argument, Action<Panel, T> action)
    {
        if (!IsLive(pan))
        {
            return ERR;
        }

        action(pan, argument);
        return OK;
    }
}

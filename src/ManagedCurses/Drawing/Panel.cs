using ManagedCurses.Drawing;

namespace ManagedCurses;

/// <summary>Gives a window a place in its screen's stack, so that overlapping windows are painted in order.</summary>
/// <remarks>
/// Draw in the windows, then call <see cref="Screen.RefreshPanels"/> in place of refreshing each. The root window lies
/// below every panel.
/// </remarks>
public sealed class Panel : IDisposable
{
    /// <summary>Puts a window on top of the stack.</summary>
    /// <exception cref="ArgumentException">The window is a pad.</exception>
    public Panel(Window window)
    {
        ArgumentNullException.ThrowIfNull(window);
        ObjectDisposedException.ThrowIf(window.IsDisposed, window);
        Window = !window.IsPad ? window : throw new ArgumentException("A pad cannot be in a panel.", nameof(window));
        Node = new LinkedListNode<Panel>(this);
        window.Panels.Add(this);
        Stack.PutOnTop(this);
    }

    /// <summary>The window. Moving, resizing or disposing it brings back what it covered.</summary>
    public Window Window { get; private set; }

    /// <summary>Whether the panel is in the stack. One that is shown again goes on top.</summary>
    public bool IsVisible
    {
        get => Node.List is not null;
        set
        {
            if (!value)
            {
                Stack.Remove(this);
            }
            else if (!IsVisible)
            {
                BringToFront();
            }
        }
    }

    /// <summary>The visible panel just above this one, or null.</summary>
    public Panel? Above => Node.Next?.Value;

    /// <summary>The visible panel just below this one, or null.</summary>
    public Panel? Below => Node.Previous?.Value;

    /// <summary>Any object that the program wants to keep with the panel.</summary>
    public object? Tag { get; set; }

    internal LinkedListNode<Panel> Node { get; }

    /// <summary>The structure that stands for the panel in the C library, or 0.</summary>
    internal nint Mirror { get; set; }

    internal bool IsDisposed { get; private set; }

    private PanelStack Stack => Window.Desktop.Panels;

    /// <summary>Shows the panel above all others.</summary>
    public void BringToFront()
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        Stack.PutOnTop(this);
    }

    /// <summary>Shows the panel below all others.</summary>
    public void SendToBack()
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        Stack.PutAtBottom(this);
    }

    /// <summary>Takes the panel out of the stack for good. Its window stays.</summary>
    public void Dispose()
    {
        Stack.Remove(this);
        Window.Panels.Remove(this);
        IsDisposed = true;
    }

    internal void Replace(Window window)
    {
        if (IsVisible)
        {
            Stack.Uncover(Window);
        }

        Window.Panels.Remove(this);
        Window = window;
        window.Panels.Add(this);
        window.Canvas.Touch();
    }
}

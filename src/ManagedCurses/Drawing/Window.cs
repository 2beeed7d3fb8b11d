using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses;

/// <summary>A rectangle of cells with a cursor and a background. What is drawn in it shows at its next refresh.</summary>
/// <remarks>
/// Rows come before columns, and count from 0. Drawing that does not fit, or that starts outside the window, returns false.
/// A window is used by one thread at a time, as its screen is. Using one that is disposed throws
/// <see cref="ObjectDisposedException"/>.
/// </remarks>
public sealed partial class Window : IDisposable
{
    private static readonly LinkedList<Window> NoChildren = new();

    private readonly LinkedListNode<Window>? _amongSiblings;
    private LinkedList<Window>? _children;
    private List<Panel>? _panels;

    internal Window(Desktop desktop, Canvas canvas, int top, int left, Window? parent)
    {
        (Desktop, Canvas, ScreenTop, ScreenLeft, Parent) = (desktop, canvas, top, left, parent);
        desktop.Add(this);
        if (parent is not null)
        {
            _amongSiblings = (parent._children ??= []).AddLast(this);
            Depth = parent.Depth + 1;
        }
    }

    /// <summary>The height.</summary>
    public int Rows => Current.Rows;

    /// <summary>The width.</summary>
    public int Columns => Current.Columns;

    /// <summary>The screen row of the window's first row.</summary>
    public int Top => CurrentPlace.Top;

    /// <summary>The screen column of the window's first column.</summary>
    public int Left => CurrentPlace.Left;

    /// <summary>The window whose cells this subwindow shares, or null.</summary>
    public Window? Parent { get; }

    /// <summary>Whether this is a pad, of which a viewport shows a part.</summary>
    public bool IsPad { get; internal set; }

    /// <summary>Whether every change refreshes the window at once (<c>immedok</c>). The default is false.</summary>
    public bool AutoRefresh { get; set; }

    /// <summary>
    /// Whether a refresh puts the terminal's cursor at the window's. The default is true. False (<c>leaveok</c>) saves the move.
    /// </summary>
    public bool PlacesCursor { get; set; } = true;

    internal Desktop Desktop { get; }

    internal Canvas Canvas { get; }

    /// <summary>The structure that stands for the window in the C library, or 0.</summary>
    internal nint Mirror { get; set; }

    /// <summary>Where the window is in its desktop's list.</summary>
    internal int Slot { get; set; }

    /// <summary><see cref="Top"/> as it is now, for the middle of a call, where no resize may be carried out.</summary>
    internal int ScreenTop { get; set; }

    internal int ScreenLeft { get; set; }

    internal bool IsDisposed { get; set; }

    /// <summary>Only for reading. It is the list itself, because enumerating that allocates nothing.</summary>
    internal LinkedList<Window> Children => _children ?? NoChildren;

    /// <summary>The number of its ancestors.</summary>
    internal int Depth { get; }

    internal List<Panel> Panels => _panels ??= [];

    internal bool HasPanels => _panels is [_, ..];

    /// <summary>The screen rows above row 0 of this window's coordinates, which were ripped off.</summary>
    internal int RowOffset { get; set; }

    /// <summary>Where on the screen a pad is shown.</summary>
    internal Rect Viewport { get; set; }

    internal int ViewportRow { get; set; }

    internal int ViewportColumn { get; set; }

    /// <summary>Whether the next refresh starts from a cleared screen (<c>clearok</c>).</summary>
    internal bool ClearsScreen { get; set; }

    /// <summary>Whether every change is marked in the ancestors too (<c>syncok</c>).</summary>
    internal bool SyncsUp { get; set; }

    /// <summary>The settings of a window that only the X/Open API has.</summary>
    internal WindowOptions Options { get; set; } = new();

    // Each use can carry out a resize that another thread has read, so a call takes it once and then goes by Canvas.
    internal Canvas Live
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ObjectDisposedException.ThrowIf(IsDisposed, this);
            return Current;
        }
    }

    private Canvas Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Desktop.FollowNotedChanges();
            return Canvas;
        }
    }

    private (int Top, int Left) CurrentPlace
    {
        get
        {
            Desktop.FollowNotedChanges();
            return (ScreenTop, ScreenLeft);
        }
    }

    /// <summary>Shows the window's changes on the terminal.</summary>
    public void Refresh()
    {
        Stage();
        Desktop.Host.Update();
    }

    /// <summary>
    /// Shows the window's changes without blocking on a slow terminal. Await it before the screen is used again.
    /// </summary>
    public ValueTask RefreshAsync(CancellationToken cancellationToken = default)
    {
        Stage();
        return Desktop.Host.UpdateAsync(cancellationToken);
    }

    /// <summary>
    /// Copies the window's changes into the next frame, over those of windows staged before (<c>wnoutrefresh</c>).
    /// <see cref="Screen.Update"/> then shows them all at once.
    /// </summary>
    public void Stage()
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        Desktop.FollowTerminal();
        Desktop.Guard.Run(this, IsPad ? static pad => Compositor.StagePad(pad) : static window => Compositor.StageWindow(window));
    }

    /// <summary>
    /// Counts every cell as changed (<c>touchwin</c>), so that the next refresh brings back what another window covered.
    /// </summary>
    public void Invalidate() => Live.Touch();

    /// <summary>Moves the window on the screen, with its subwindows. What lies off the screen is not shown.</summary>
    /// <remarks>
    /// What the window covered comes back by itself if it is in a <see cref="Panel"/>. A subwindow goes no further than its
    /// parent's edges, and then views the parent's cells at its new place.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The position is more than 32,767 cells from the screen's corner.</exception>
    /// <exception cref="InvalidOperationException">The window is a pad.</exception>
    public void Reposition(int top, int left)
    {
        CheckPosition(top, left);
        if (IsPad)
        {
            throw new InvalidOperationException("A pad is placed with SetViewport.");
        }

        Canvas canvas = Live;
        if (Parent is { } parent)
        {
            int row = Math.Clamp(top - parent.ScreenTop, 0, parent.Canvas.Rows - canvas.Rows);
            int column = Math.Clamp(left - parent.ScreenLeft, 0, parent.Canvas.Columns - canvas.Columns);
            Subwindows.MoveInParent(this, row, column);
            (top, left) = (parent.ScreenTop + row, parent.ScreenLeft + column);
        }

        MoveAlone(top, left);
        Subwindows.PlaceDescendants(this);
    }

    /// <summary>Changes the size. New cells hold the background, and subwindows are cut to fit.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The size is past the limits, or a subwindow would leave its parent.
    /// </exception>
    public void Resize(int rows, int columns)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        CellGrid.CheckSize(rows, columns);
        if (!TryResize(rows, columns))
        {
            throw new ArgumentOutOfRangeException(nameof(rows), "A subwindow must lie inside its parent.");
        }

        Subwindows.PlaceDescendants(this);
    }

    /// <summary>
    /// Chooses the part of a pad that its refreshes show, and where. At first that is its top left, on the whole screen.
    /// </summary>
    /// <param name="padRow">The first row of the pad to show.</param>
    /// <param name="padColumn">The first column of the pad to show.</param>
    /// <param name="rows">The height of the viewport.</param>
    /// <param name="columns">The width of the viewport.</param>
    /// <param name="top">The screen row of the viewport.</param>
    /// <param name="left">The screen column of the viewport.</param>
    /// <exception cref="InvalidOperationException">The window is not a pad.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A size is negative, or a position is past 32,767.</exception>
    public void SetViewport(int padRow, int padColumn, int rows, int columns, int top = 0, int left = 0)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        ArgumentOutOfRangeException.ThrowIfNegative(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        CheckPosition(padRow, padColumn);
        CheckPosition(top, left);
        if (!IsPad)
        {
            throw new InvalidOperationException("Only a pad has a viewport.");
        }

        (ViewportRow, ViewportColumn, Viewport) = (padRow, padColumn, new Rect(top, left, rows, columns));
        (ScreenTop, ScreenLeft) = (top, left);
    }

    /// <summary>
    /// Creates a window over part of this one, with which it shares its cells. A refresh of either shows what is drawn in it.
    /// </summary>
    /// <param name="rows">The height.</param>
    /// <param name="columns">The width.</param>
    /// <param name="top">The row of this window at which the subwindow starts.</param>
    /// <param name="left">The column of this window at which the subwindow starts.</param>
    /// <exception cref="ArgumentOutOfRangeException">The subwindow would not lie inside this window.</exception>
    /// <exception cref="InvalidOperationException">This window is nested 1,000 deep already.</exception>
    public Window CreateSubwindow(int rows, int columns, int top, int left)
    {
        var area = new Rect(top, left, rows, columns);
        if (!area.FitsIn(Live.Rows, Canvas.Columns))
        {
            throw new ArgumentOutOfRangeException(nameof(rows), "A subwindow must lie inside its parent.");
        }

        if (Depth == Subwindows.MaxDepth)
        {
            throw new InvalidOperationException("Subwindows nest at most 1,000 deep.");
        }

        // A pad is staged whether or not it changed, so passing changes up would only cost each write a look at every row.
        Window subwindow = Subwindows.Create(this, area);
        subwindow.SyncsUp = !IsPad;
        return subwindow;
    }

    /// <summary>Creates a window with the same place, cells and settings, which shares nothing with this one.</summary>
    public Window Duplicate() => Duplicate(Live);

    private Window Duplicate(Canvas source)
    {
        Window copy = Desktop.CreateWindow(source.Rows, source.Columns, ScreenTop, ScreenLeft);
        Copier.CopyWithState(source, copy.Canvas);
        (copy.IsPad, copy.Viewport, copy.ViewportRow, copy.ViewportColumn) = (IsPad, Viewport, ViewportRow, ViewportColumn);
        (copy.AutoRefresh, copy.PlacesCursor) = (AutoRefresh, PlacesCursor);
        (copy.ClearsScreen, copy.SyncsUp) = (ClearsScreen, SyncsUp);
        (copy.RowOffset, copy.Options) = (RowOffset, Options);
        return copy;
    }

    /// <summary>
    /// Frees the window, with its subwindows and panels. What it showed stays until something is painted over it.
    /// </summary>
    public void Dispose()
    {
        if (IsDisposed || this == Desktop.Next || this == Desktop.Shown)
        {
            return;
        }

        while (_children?.Last?.Value is { } child)
        {
            child.Dispose();
        }

        while (_panels is [.., var panel])
        {
            panel.Dispose();
        }

        IsDisposed = true;
        Desktop.Remove(this);
        _amongSiblings?.List?.Remove(_amongSiblings);
    }

    internal static void CheckPosition(int top, int left)
    {
        if (Math.Max(Math.Abs((long)top), Math.Abs((long)left)) > CellGrid.MaxSide)
        {
            throw new ArgumentOutOfRangeException(nameof(top), "A position is from -32,767 to 32,767.");
        }
    }

    /// <summary>Shows the same cells at another place on the screen, as <c>mvwin</c> does. Subwindows stay.</summary>
    internal void MoveAlone(int top, int left)
    {
        Canvas.Touch();
        UncoverPanels();
        (ScreenTop, ScreenLeft) = (top, left);
    }

    internal bool TryResize(int rows, int columns)
    {
        UncoverPanels();
        return this != Desktop.Next && this != Desktop.Shown && Resizer.Resize(this, rows, columns);
    }

    /// <summary>Ends a drawing call: passes its changes on as the window's settings ask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Finish()
    {
        if (AutoRefresh | SyncsUp)
        {
            PassOnChanges();
        }
    }

    /// <summary>Ends a drawing call, and hands back its result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal T Finish<T>(T result)
    {
        Finish();
        return result;
    }

    /// <summary>Returns the number of bytes that an automatic refresh sent.</summary>
    internal int PassOnChanges()
    {
        if (SyncsUp)
        {
            Subwindows.SyncUp(this);
        }

        if (!AutoRefresh || IsPad)
        {
            return 0;
        }

        Stage();
        return Desktop.Host.Update();
    }

    private void UncoverPanels()
    {
        if (HasPanels)
        {
            Desktop.Panels.Uncover(this);
        }
    }
}

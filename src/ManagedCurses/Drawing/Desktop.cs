using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>The windows of one screen, and what they share.</summary>
internal sealed class Desktop
{
    private readonly List<Window> _windows = [];
    private int _notedChanges;

    /// <summary>
    /// Creates the windows that every screen has, with some rows at the top and bottom kept from ordinary windows.
    /// </summary>
    public Desktop(IWindowHost host, int rows, int columns, int reservedAbove = 0, int reservedBelow = 0)
    {
        Host = host;
        Clusters = new ClusterTable(MarkClusters);
        Next = CreateWindow(rows, columns, 0, 0);
        Matcher = new RowMatcher(Next.Canvas.Grid);
        Shown = CreateWindow(rows, columns, 0, 0);
        Shown.Canvas.Grid.MayBeStale = true;
        (ReservedAbove, ReservedBelow) = (reservedAbove, reservedBelow);
        Root = CreateWindow(Rows, columns, 0, 0);
        Root.ClearsScreen = true;
        Panels = new PanelStack(this);
    }

    /// <summary>Raised once the windows have followed a change of the screen's size.</summary>
    public event Action? Resized;

    public IWindowHost Host { get; }

    public DrawingGuard Guard { get; } = new();

    public ClusterTable Clusters { get; }

    /// <summary>The frame that windows are staged into: <c>newscr</c>.</summary>
    public Window Next { get; }

    /// <summary>The frame that the terminal shows: <c>curscr</c>.</summary>
    public Window Shown { get; }

    public RowMatcher Matcher { get; }

    public Window Root { get; }

    public PanelStack Panels { get; }

    /// <summary>Every window that is not disposed, in no particular order.</summary>
    public IReadOnlyList<Window> Windows => _windows;

    public int TabSize { get; set; } = 8;

    public Ruler Ruler => new(Clusters, TabSize);

    public int ReservedAbove { get; }

    public int ReservedBelow { get; }

    /// <summary>The rows that ordinary windows have.</summary>
    public int Rows
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Max(Next.Canvas.Rows - ReservedAbove - ReservedBelow, 1);
    }

    public int Columns => Next.Canvas.Columns;

    /// <summary>Whether any window has allowed the terminal's insert and delete line to be used.</summary>
    public bool MayShiftLines { get; set; }

    public bool MayShiftCharacters { get; set; } = true;

    /// <summary>Whether a resize of the screen adjusts every window, as in ncurses, and not only the root.</summary>
    public bool AllWindowsFollowSize { get; set; } = true;

    /// <summary>The thread that reads input tells of a change, which the thread that draws then takes up.</summary>
    public void Note(TerminalChanges change) => Interlocked.Or(ref _notedChanges, (int)change);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FollowNotedChanges()
    {
        if (_notedChanges != 0)
        {
            FollowNotedChangesNow();
        }
    }

    /// <summary>Takes up every change of the terminal, noted or not, as a refresh must.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FollowTerminal()
    {
        FollowNotedChanges();
        Host.FollowAll();
    }

    public Window CreateWindow(int rows, int columns, int top, int left)
    {
        var canvas = new Canvas(new CellGrid(rows, columns, PackedCell.Blank), Clusters);
        canvas.Touch();
        return new Window(this, canvas, top, left, parent: null) { RowOffset = ReservedAbove };
    }

    public Window CreatePad(int rows, int columns)
    {
        Window pad = CreateWindow(rows, columns, 0, 0);
        pad.IsPad = true;
        return pad;
    }

    public void Add(Window window)
    {
        window.Slot = _windows.Count;
        _windows.Add(window);
    }

    public void Remove(Window window)
    {
        Window last = _windows[window.Slot] = _windows[^1];
        last.Slot = window.Slot;
        _windows.RemoveAt(_windows.Count - 1);
    }

    /// <summary>Changes the size of the screen, and of the windows that follow it.</summary>
    public void Resize(int rows, int columns)
    {
        // ncurses grows each way in turn and then shrinks, and which windows span the screen is judged at each step.
        ResizeOnce(Math.Max(rows, Next.Canvas.Rows), Columns);
        ResizeOnce(Next.Canvas.Rows, Math.Max(columns, Columns));
        ResizeOnce(rows, columns);
        if (!AllWindowsFollowSize)
        {
            Subwindows.PlaceDescendants(Root);
        }

        Resized?.Invoke();
    }

    public void Close()
    {
        foreach (Window window in _windows)
        {
            window.IsDisposed = true;
        }

        _windows.Clear();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FollowNotedChangesNow() => Host.Follow((TerminalChanges)Interlocked.Exchange(ref _notedChanges, 0));

    private void ResizeOnce(int rows, int columns)
    {
        if ((rows, columns) == (Next.Canvas.Rows, Columns))
        {
            return;
        }

        int growth = rows - Next.Canvas.Rows;
        var change = new ScreenResize(Rows, Columns, growth, isShrinking: growth < 0 || columns < Columns);
        Resizer.Resize(Next, rows, columns);
        Resizer.Resize(Shown, rows, columns);
        foreach (Window window in _windows)
        {
            if (window == Root || (AllWindowsFollowSize && window.Parent is null && window != Next && window != Shown))
            {
                change.Apply(window, withSubwindows: AllWindowsFollowSize);
            }
        }
    }

    private long MarkClusters(ClusterTable clusters)
    {
        long count = 0;
        foreach (Window window in _windows)
        {
            ReadOnlySpan<PackedCell> cells = window.Parent is null ? window.Canvas.Grid.Cells : [];
            clusters.Mark(cells);
            clusters.Mark([window.Canvas.Background, window.Canvas.Pen]);
            count += cells.Length + 1;
        }

        return count;
    }
}

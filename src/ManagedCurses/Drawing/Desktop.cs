using System.Runtime.CompilerServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>The windows of one screen, and what they share.</summary>
internal sealed class Desktop
{
    private readonly HashSet<Window> _windows = [];

    /// <summary>Creates the windows that every screen has, with some rows at the top and bottom kept from ordinary windows.</summary>
    public Desktop(IWindowHost host, int rows, int columns, int reservedAbove = 0, int reservedBelow = 0)
    {
        Host = host;
        Clusters = new ClusterTable(MarkClusters);
        Next = CreateWindow(rows, columns, 0, 0);
        Shown = CreateWindow(rows, columns, 0, 0);
        (ReservedAbove, ReservedBelow) = (reservedAbove, reservedBelow);
        Root = CreateWindow(Rows, columns, 0, 0);
        Root.ClearsScreen = true;
        Panels = new PanelStack(this);
    }

    /// <summary>Raised once the windows have followed a change of the screen's size.</summary>
    public event Action? Resized;

    public IWindowHost Host { get; }

    /// <summary>Set by the thread that reads input when it hands out a resize, which the thread that draws then carries out.</summary>
    public bool IsResizeDue { get; set; }

    public ClusterTable Clusters { get; }

    /// <summary>The frame that windows are staged into: <c>newscr</c>.</summary>
    public Window Next { get; }

    /// <summary>The frame that the terminal shows: <c>curscr</c>.</summary>
    public Window Shown { get; }

    public Window Root { get; }

    public PanelStack Panels { get; }

    public int TabSize { get; set; } = 8;

    public int ReservedAbove { get; }

    public int ReservedBelow { get; }

    /// <summary>The rows that ordinary windows have.</summary>
    public int Rows => Math.Max(Next.Canvas.Rows - ReservedAbove - ReservedBelow, 1);

    public int Columns => Next.Canvas.Columns;

    /// <summary>Whether any window has allowed the terminal's insert and delete line to be used.</summary>
    public bool MayShiftLines { get; set; }

    public bool MayShiftCharacters { get; set; } = true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ResizeIfDue()
    {
        if (IsResizeDue)
        {
            Host.FollowTerminalSize();
        }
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
        pad.Viewport = new Area(0, 0, Rows, Columns);
        return pad;
    }

    public void Add(Window window) => _windows.Add(window);

    public void Remove(Window window) => _windows.Remove(window);

    /// <summary>Changes the size of the screen. A window as high or as wide as the screen stays so, and pads stay as they are.</summary>
    public void Resize(int rows, int columns)
    {
        (int formerRows, int formerColumns, int growth) = (Rows, Columns, rows - Next.Canvas.Rows);
        Resizer.Resize(Next, rows, columns);
        Resizer.Resize(Shown, rows, columns);
        foreach (Window window in _windows)
        {
            if (window.Parent is null && window != Next && window != Shown)
            {
                if (window.RowOffset + window.Top >= ReservedAbove + formerRows && ReservedBelow > 0)
                {
                    window.Top += growth;
                }

                Follow(window, formerRows, formerColumns, window.Canvas.Rows, window.Canvas.Columns);
            }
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

    private void Follow(Window window, int formerRows, int formerColumns, int rows, int columns)
    {
        if (window.IsPad)
        {
            return;
        }

        // A parent that shrinks cuts its subwindows, so their sizes are noted first.
        var children = window.Children.Select(child => (child, child.Canvas.Rows, child.Canvas.Columns)).ToArray();
        rows = rows == formerRows || (Rows < formerRows && rows > Rows) ? Rows : rows;
        columns = columns == formerColumns || (Columns < formerColumns && columns > Columns) ? Columns : columns;
        if (CellGrid.IsAllowed(rows, columns))
        {
            Resizer.Resize(window, rows, columns);
        }

        foreach ((Window child, int childRows, int childColumns) in children)
        {
            Follow(child, formerRows, formerColumns, childRows, childColumns);
        }
    }

    private long MarkClusters(ClusterTable clusters)
    {
        long count = 0;
        foreach (Window window in _windows)
        {
            ReadOnlySpan<PackedCell> cells = window.Parent is null ? window.Canvas.Grid.Cells : [];
            clusters.Mark(cells);
            clusters.Mark([window.Canvas.Background]);
            count += cells.Length + 1;
        }

        return count;
    }
}

using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.Drawing.Dumps;
using ManagedCurses.Input;
using ManagedCurses.Rendering;
using ManagedCurses.Screens;
using ManagedCurses.Terminals;

namespace ManagedCurses;

/// <summary>A terminal in use by a program: its windows, its refreshes and its input.</summary>
/// <remarks>
/// A screen and its windows are used by one thread at a time. Reading input and posting events are free of that rule, and do
/// not hold up drawing. A refresh that meets another thread's throws an <see cref="InvalidOperationException"/>.
/// Separate screens are independent. Disposing a screen gives the terminal back as it was.
/// </remarks>
public sealed partial class Screen : IDisposable, IAsyncDisposable
{
    private readonly Desktop _desktop;
    private readonly InlineHeight? _inlineHeight;

    internal Screen(Terminal terminal, TerminalDescription description, ScreenSetup setup)
    {
        (Terminal, Description, Dialect) = (terminal, description, DialectFromEnvironment());
        _inlineHeight = setup.InlineHeight;
        terminal.Open();
        try
        {
            terminal.Transport.AvoidSynchronousWrites(setup.IsAsynchronous);
            TerminalSize reported = terminal.Transport.Size;
            (int rows, int columns) = setup.SizeFor(reported);
            Pairs = new ColorPairs(new ColorSupport(description, setup.FollowsEnvironment));
            _desktop = new Desktop(this, rows, columns, setup.ReservedAbove, setup.ReservedBelow);
            _desktop.Clusters.Multibyte = GlyphEncoder.IsUnicode(terminal.Encoding) || terminal.Encoding.IsSingleByte
                ? null
                : new MultibyteCharacters(terminal.Encoding, (terminal.Encoding as HostEncoding)?.Measure);
            Control = new TerminalControl(terminal, description, Pairs, setup, rows);
            Display = new Display(terminal, description, _desktop, Pairs, Control, setup.OverhangOf(reported));
            Follower = new TerminalFollower(terminal, reported, setup, Display, Control, _desktop.Clusters);
            Follower.Follow(TerminalChanges.Features);
            Keys = new KeyTable(description, setup.SharedKeys);
            terminal.Lease.ContentsLost += Display.LoseContents;
            Input = new InputReader(terminal, Keys, terminal.Traits.IsSharedWithShell ? Follower.RestoreContents : null)
            {
                SizeRule = setup.SizeFor,
            };
        }
        catch
        {
            terminal.Close();
            throw;
        }
    }

    /// <summary>The window that covers the whole screen, and follows its size (<c>stdscr</c>).</summary>
    public Window Root => Desktop.Root;

    /// <summary>The height. It changes when a <see cref="ResizeEvent"/> is read, or else at the next refresh.</summary>
    public int Rows => Desktop.Rows;

    /// <summary>The width. It changes when a <see cref="ResizeEvent"/> is read, or else at the next refresh.</summary>
    public int Columns => Desktop.Columns;

    /// <summary>The description of the terminal that the screen goes by.</summary>
    public TerminalDescription Description { get; }

    /// <summary>
    /// Whose rules apply a new background to a window's cells. It starts as the variable <c>CURSES_DIALECT</c> says
    /// (<c>ncurses</c>, <c>svr4</c> or <c>xopen</c>), and otherwise as <see cref="Dialect.Ncurses"/>.
    /// </summary>
    public Dialect Dialect
    {
        get;
        set => field = value is >= Dialect.Ncurses and <= Dialect.XOpen
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "Not a dialect.");
    }

    /// <summary>How the cursor is shown. It stays as it is on a terminal that cannot show it as asked.</summary>
    /// <remarks>An inline screen hides the cursor until the program sets this, or first reads input.</remarks>
    public CursorVisibility CursorVisibility
    {
        get => Control.Cursor;
        set
        {
            if (value is < CursorVisibility.Hidden or > CursorVisibility.Emphasized)
            {
                throw new ArgumentOutOfRangeException(nameof(value), value, "Not a cursor visibility.");
            }

            Live.InlineInput?.SetCursor(value);
            Control.SetCursor(value);
        }
    }

    internal Terminal Terminal { get; }

    internal ColorPairs Pairs { get; }

    internal TerminalControl Control { get; }

    internal Display Display { get; }

    internal TerminalFollower Follower { get; }

    internal KeyTable Keys { get; }

    internal InputReader Input { get; }

    internal bool IsDisposed { get; private set; }

    /// <summary>What the X/Open API keeps for this screen.</summary>
    internal object? ClassicState { get; set; }

    internal Desktop Desktop
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            _desktop.FollowNotedChanges();
            return _desktop;
        }
    }

    private Screen Live
    {
        get
        {
            ObjectDisposedException.ThrowIf(IsDisposed, this);
            return this;
        }
    }

    /// <summary>Opens the terminal that the user is at, even when standard input or output is redirected.</summary>
    /// <param name="options">What the screen reports, or null for the defaults.</param>
    /// <exception cref="TerminalException">
    /// There is no terminal, or its type is unknown, damaged or too poor. Nothing has changed. An inline screen opens anyway.
    /// </exception>
    public static Screen Open(ScreenOptions? options = null)
    {
        EarlyCompiler.Start();
        return ScreenFactory.OpenForUser(options ?? ScreenOptions.Default);
    }

    /// <summary>Opens a screen on a terminal. A type that is known nowhere gets the nearest built-in description.</summary>
    /// <param name="terminal">The terminal, which is free again once the screen is disposed or has failed to open.</param>
    /// <param name="options">What the screen reports, or null for the defaults.</param>
    /// <exception cref="TerminalException">The terminal's type is unknown, damaged, or cannot move the cursor.</exception>
    /// <exception cref="InvalidOperationException">
    /// Another screen is open on the terminal, or its stream refuses synchronous writes and needs <see cref="OpenAsync"/>.
    /// </exception>
    public static Screen Open(Terminal terminal, ScreenOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(terminal);
        return ScreenFactory.Open(terminal, ScreenFactory.Describe(terminal), options ?? ScreenOptions.Default);
    }

    /// <summary>Opens a screen that never writes to its terminal synchronously, as a server needs it.</summary>
    /// <remarks>
    /// On such a screen no property blocks, nor do <see cref="Beep"/> and <see cref="CopyToClipboard"/>: their bytes go with the
    /// next frame. <see cref="Update"/>, <see cref="Suspend"/>, <see cref="Dispose"/> and their like still work, and block
    /// until an asynchronous write has ended.
    /// </remarks>
    /// <param name="terminal">The terminal, which is free again once the screen is disposed or has failed to open.</param>
    /// <param name="options">What the screen reports, or null for the defaults.</param>
    /// <param name="cancellationToken">
    /// Gives up on a terminal that takes no output. Nothing more is sent to it, so it may be left on the alternate screen.
    /// </param>
    /// <exception cref="TerminalException">The terminal's type is unknown, damaged, or cannot move the cursor.</exception>
    /// <exception cref="InvalidOperationException">Another screen is open on the terminal.</exception>
    public static ValueTask<Screen> OpenAsync(
        Terminal terminal, ScreenOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(terminal);
        return ScreenFactory.OpenAsync(terminal, options ?? ScreenOptions.Default, cancellationToken);
    }

    /// <summary>Creates a window. What lies off the screen is not shown.</summary>
    /// <param name="rows">The height, from 1 to 32,767.</param>
    /// <param name="columns">The width, from 1 to 32,767. A window has at most 64 million cells.</param>
    /// <param name="top">The screen row of its first row.</param>
    /// <param name="left">The screen column of its first column.</param>
    /// <exception cref="ArgumentOutOfRangeException">The size or the position is past the limits.</exception>
    public Window CreateWindow(int rows, int columns, int top = 0, int left = 0)
    {
        CellGrid.CheckSize(rows, columns);
        Window.CheckPosition(top, left);
        return Live._desktop.CreateWindow(rows, columns, top, left);
    }

    /// <summary>
    /// Creates a pad: a window that may be larger than the screen, of which <see cref="Window.SetViewport"/> shows a part.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The size is past the limits of a window.</exception>
    public Window CreatePad(int rows, int columns)
    {
        CellGrid.CheckSize(rows, columns);
        Window pad = Live._desktop.CreatePad(rows, columns);
        pad.SetViewport(0, 0, CellGrid.MaxSide, CellGrid.MaxSide);
        return pad;
    }

    /// <summary>Creates a window or pad from what <see cref="Window.Save"/>, or <c>putwin</c> of ncurses, wrote.</summary>
    /// <param name="stream">It stays open, and is read no further than the end of the window.</param>
    /// <exception cref="InvalidDataException">The dump is damaged or cut. The message names the cause and line.</exception>
    /// <exception cref="IOException">The stream failed.</exception>
    public Window LoadWindow(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return DumpReader.Read(Live._desktop, stream);
    }

    /// <summary>Shows every staged window, in one write that holds only what changed (<c>doupdate</c>).</summary>
    public void Update() => Live.SendFrame();

    /// <summary>As <see cref="Update"/>, without blocking on a slow terminal. Await it before the screen is used again.</summary>
    /// <param name="cancellationToken">Gives up the frame at once. The next one then paints the whole screen.</param>
    public ValueTask UpdateAsync(CancellationToken cancellationToken = default) => Live.SendFrameAsync(cancellationToken);

    /// <summary>Stages the root window and the window of every visible <see cref="Panel"/>, from the bottom up.</summary>
    public void StagePanels()
    {
        Live._desktop.FollowTerminal();
        _desktop.Guard.Run(_desktop.Panels, static panels => panels.Stage());
    }

    /// <summary>Stages the panels and shows them.</summary>
    public void RefreshPanels()
    {
        StagePanels();
        Update();
    }

    /// <summary>
    /// Has the next refresh clear the terminal and paint everything, as after another program wrote to it (<c>clearok</c>).
    /// </summary>
    public void Invalidate() => Live.Display.LoseContents();

    /// <summary>Rings the terminal's bell, or flashes the screen of one that has none.</summary>
    public void Beep() => Live.Control.Alert(prefersFlash: false);

    /// <summary>What the terminal shows since the last refresh.</summary>
    public ScreenSnapshot Snapshot() => new(Live._desktop.Shown.Canvas, Pairs);

    /// <summary>Gives the terminal back as it was, for a child program to use, until the result is disposed.</summary>
    /// <remarks>
    /// Meanwhile reads take no input, refreshes send nothing, and Ctrl-C and Ctrl-\ end only the child. Afterwards the screen
    /// shows its last frame again.
    /// </remarks>
    public IDisposable Suspend()
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        return new Suspension(this);
    }

    /// <summary>Gives the terminal back as it was, and disposes every window.</summary>
    public void Dispose()
    {
        if (BeginDispose())
        {
            Terminal.Close();
        }
    }

    /// <summary>As <see cref="Dispose"/>, without blocking on a slow terminal.</summary>
    /// <remarks>It gives up on a <see cref="StreamTerminal"/> that takes no output for two seconds.</remarks>
    public ValueTask DisposeAsync() => BeginDispose() ? Terminal.CloseAsync() : default;

    /// <summary>Opens a screen as the object API does, on a description that is given.</summary>
    internal static Screen Open(Terminal terminal, TerminalDescription description) =>
        ScreenFactory.Open(terminal, description, ScreenOptions.Default);

    /// <summary>Frees the terminal of a screen that has failed to open. A stream that has failed is sent nothing more.</summary>
    internal void Abandon()
    {
        BeginDispose();
        Terminal.Discard();
        Terminal.Lease.End();
    }

    private static Dialect DialectFromEnvironment() =>
        Environment.GetEnvironmentVariable("CURSES_DIALECT")?.ToUpperInvariant() switch
        {
            "SVR4" => Dialect.Svr4,
            "XOPEN" => Dialect.XOpen,
            _ => Dialect.Ncurses,
        };

    private bool BeginDispose()
    {
        if (IsDisposed)
        {
            return false;
        }

        IsDisposed = true;
        Terminal.Lease.ContentsLost -= Display.LoseContents;
        Input.Dispose();
        _desktop.Close();
        Control.Switches.PrepareToClose();
        return true;
    }
}

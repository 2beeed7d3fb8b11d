using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.Rendering;
using ManagedCurses.Terminals;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Screens;

/// <summary>
/// The output side of a screen: it renders the desktop's next frame, and sends it to the terminal in one write.
/// </summary>
internal sealed class Display : IWindowHost
{
    // Held while the shown frame changes, because the thread that reads input may repaint it after Ctrl-Z.
    private readonly Lock _lock = new();
    private readonly Terminal _terminal;
    private readonly TerminalDescription _description;
    private readonly Func<TerminalSize, TerminalSize> _sizeRule;
    private readonly OutputBuffer _buffer = new(4096);
    private readonly FrameSender _sender;

    // No signal handler tells such a terminal of its new size.
    private readonly bool _asksForSize;
    private Renderer _renderer;
    private TerminalFeatures _features;
    private TerminalSize _terminalSize;
    private bool _contentsAreLost = true;

    // A terminal resets its scrolling region when it is resized, but entering it again sets the former height.
    private bool _regionIsStale;
    private bool _marginsAreStale;

    public Display(Terminal terminal, TerminalDescription description, ScreenSetup setup)
    {
        (_terminal, _description, _sizeRule, _terminalSize) = (terminal, description, setup.SizeRule, terminal.Size);
        _asksForSize = terminal is DeviceTerminal { HandlesSignals: false };
        _sender = new FrameSender(terminal, NoteBrokenFrame);
        TerminalSize size = _sizeRule(_terminalSize);
        Padding = new Padding(description, terminal.BaudRate);
        Pairs = new ColorPairs(new ColorSupport(description, setup.FollowsEnvironment));
        Desktop = new Desktop(this, size.Rows, size.Columns, setup.ReservedAbove, setup.ReservedBelow);
        Desktop.Clusters.Multibyte = GlyphEncoder.IsUnicode(terminal.Encoding) || terminal.Encoding.IsSingleByte
            ? null
            : new MultibyteCharacters(terminal.Encoding, (terminal.Encoding as HostEncoding)?.Measure);
        Switches = new TerminalSwitches(terminal, description, Padding, Pairs, size.Rows);
        Output = new CommandOutput(description, Padding, _buffer);
        TerminalFeatures impossible = GlyphEncoder.IsUnicode(terminal.Encoding) ? default : TerminalFeatures.GraphemeClusters;
        impossible |= Pairs.Support.Count > 0 ? default : TerminalFeatures.RgbColor | TerminalFeatures.UnderlineColor;

        // kitty has a protocol of its own, and logs a complaint about xterm's.
        impossible |= description.Name.EndsWith("kitty", StringComparison.Ordinal) ? TerminalFeatures.ModifyOtherKeys : default;
        Detector = new FeatureDetector(
            DescribedFeatures.Of(description, Pairs.Support), setup.Asks,
            setup.EnabledFeatures, setup.DisabledFeatures | impossible);
        UseFeatures(Detector.InUse);
        FollowWidthRule();
    }

    /// <summary>The way from a window to its screen's input.</summary>
    public required Screen Screen { get; init; }

    public Desktop Desktop { get; }

    public ColorPairs Pairs { get; }

    public TerminalSwitches Switches { get; }

    public FeatureDetector Detector { get; }

    public Padding Padding { get; }

    public Dialect Dialect { get; set; }

    public bool ColorsAreOn => Pairs.AreOn;

    /// <summary>It is replaced when the features change.</summary>
    public Renderer Renderer => _renderer;

    private CommandOutput Output { get; }

    private TerminalSize FrameSize => new(Desktop.Next.Canvas.Rows, Desktop.Next.Canvas.Columns);

    public bool IsSingleByte(int codePoint) => _renderer.Glyphs.IsSingleByte(codePoint);

    /// <summary>Takes note that the terminal no longer shows the last frame. Any thread may call it.</summary>
    public void LoseContents() => Volatile.Write(ref _contentsAreLost, true);

    /// <summary>Stops trusting the terminal's rendition and cursor, since the program writes to it itself.</summary>
    public void ForgetState() => _renderer.ForgetState();

    /// <summary>Stops trusting the terminal's rendition alone. Programs that send capabilities see to the cursor.</summary>
    public void ForgetRendition() => _renderer.Renditions.Forget();

    public void Distrust(Area area)
    {
        lock (_lock)
        {
            for (int row = area.Top; row < area.Bottom && !area.IsEmpty; row++)
            {
                _renderer.Distrust(row, new ColumnRange(area.Left, area.Right));
            }
        }
    }

    /// <summary>Takes a picture for what the terminal shows, as when another program has left it there.</summary>
    public void AssumeShown(Window picture)
    {
        lock (_lock)
        {
            Desktop.Shown.Canvas.Background = PackedCell.Blank;
            Eraser.All(Desktop.Shown.Canvas);
            Copier.CopyWhatFits(picture.Canvas, Desktop.Shown.Canvas);
            Desktop.Next.Canvas.Touch();
            Pairs.ForgetChanges();
            _renderer.ForgetState();
            Desktop.Root.ClearsScreen = Desktop.Next.ClearsScreen = Desktop.Shown.ClearsScreen = _contentsAreLost = false;
        }
    }

    public void FollowTerminalSize()
    {
        Desktop.IsResizeDue = false;
        if (Detector.InUse != _features)
        {
            FollowFeatures();
        }

        FollowWidthRule();
        if (_asksForSize)
        {
            _terminal.CheckSize();
        }

        if (_terminal.Size is var size && size != _terminalSize)
        {
            _terminalSize = size;
            Resize(_sizeRule(size));
            LoseContents();
        }
    }

    /// <summary>Takes a size from the program. It stays until the terminal is resized, or released and held again.</summary>
    public void SetSize(TerminalSize size)
    {
        // A program that repeats the present size knows less than a signal handler that has just reported another.
        if (size != FrameSize || _asksForSize)
        {
            _terminal.AssumeSize(size);
            _terminalSize = _terminal.Size;
            Resize(size);
        }
    }

    public int Update()
    {
        lock (_lock)
        {
            Render();
            return _sender.Send(_buffer);
        }
    }

    public ValueTask UpdateAsync(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (_terminal is DeviceTerminal)
        {
            Update();
            return default;
        }

        Render();
        return _buffer.Length == 0 ? default : _sender.SendAsync(_buffer, cancellationToken);
    }

    /// <summary>Paints the last frame again if the terminal has lost it, whatever the program is drawing meanwhile.</summary>
    public void RestoreContents()
    {
        lock (_lock)
        {
            FollowFeatures();
            if (!_terminal.IsHeld || !Interlocked.Exchange(ref _contentsAreLost, false))
            {
                return;
            }

            // The terminal may have a size that the desktop has not followed yet.
            Canvas shown = Desktop.Shown.Canvas;
            TerminalSize reported = _terminal.Size;
            (int rows, int columns) = reported == _terminalSize ? new(shown.Rows, shown.Columns) : _sizeRule(reported);
            var output = new CommandOutput(_description, Padding, new OutputBuffer());
            var blank = new CellGrid(rows, columns, PackedCell.Blank);
            var renderer = new Renderer(
                output, _terminal.Encoding, _features, Pairs, Desktop.Clusters,
                new RowMatcher(Copier.FreshCopy(shown, rows, columns)), new DirtyRows(rows), blank);
            output.Send(StringCapability.ChangeScrollRegion, 0, rows - 1);
            renderer.Render(clearsFirst: true, mayShiftLines: false, mayShiftCharacters: false);
            renderer.Cursor.MoveTo(Math.Min(shown.Row, rows - 1), Math.Min(shown.Column, columns - 1));
            _renderer.ForgetState();
            Synchronize(output.Buffer, clears: true);
            _sender.Send(output.Buffer);
            if ((rows, columns) != (shown.Rows, shown.Columns))
            {
                _regionIsStale = true;
                LoseContents();
            }
        }
    }

    /// <summary>Moves the terminal's cursor at once, from where the caller says it is. A negative position is unknown.</summary>
    public void MoveCursor(int fromRow, int fromColumn, int row, int column)
    {
        lock (_lock)
        {
            _buffer.Clear();
            _renderer.Cursor.Assume(fromRow, fromColumn);
            _renderer.Cursor.MoveTo(row, column);
            _sender.Send(_buffer, evenIfReleased: true);
        }
    }

    /// <summary>Sends some text of the terminal's description at once, with its delays.</summary>
    public void SendNow(ReadOnlySpan<byte> text)
    {
        var output = new OutputBuffer();
        Padding.Send(text, 1, output);
        _sender.Send(output, evenIfReleased: true);
    }

    /// <summary>
    /// Rings the bell or flashes the screen, or else does the other. Returns false if the terminal can do neither.
    /// </summary>
    public bool Alert(bool prefersFlash)
    {
        CapabilityString? bell = _description.Text(StringCapability.Bell);
        CapabilityString? flash = _description.Text(StringCapability.FlashScreen);
        CapabilityString? alert = prefersFlash ? flash ?? bell : bell ?? flash;
        if (alert is not null)
        {
            SendNow(alert.Bytes);
        }

        return alert is not null;
    }

    private void Resize(TerminalSize size)
    {
        lock (_lock)
        {
            if (size != FrameSize)
            {
                Desktop.Resize(size.Rows, size.Columns);
                Switches.Resize(size.Rows);
                _regionIsStale = true;
                LoseContents();
            }
        }
    }

    private void Render()
    {
        if (_sender.IsSending)
        {
            throw new InvalidOperationException("The screen is still sending a frame. Await each asynchronous refresh.");
        }

        if (!_terminal.IsHeld)
        {
            _terminal.Hold();
            LoseContents();
        }

        FollowTerminalSize();
        (Window next, Window shown) = (Desktop.Next, Desktop.Shown);
        bool clears = Interlocked.Exchange(ref _contentsAreLost, false) | next.ClearsScreen | shown.ClearsScreen;
        next.ClearsScreen = shown.ClearsScreen = false;
        if (Pairs.HasChanges)
        {
            // A frame that clears, as the first one does, paints every cell anyway.
            if (!clears)
            {
                _renderer.DistrustChangedPairs();
            }

            Pairs.ForgetChanges();
        }

        _buffer.Clear();
        if (_marginsAreStale)
        {
            _marginsAreStale = false;
            _buffer.Write(Margins.Reset(Detector.MarginsWereOn));
        }

        if (_regionIsStale)
        {
            _regionIsStale = false;
            Output.Send(StringCapability.ChangeScrollRegion, 0, next.Canvas.Rows - 1);
            _renderer.ForgetState();
        }

        _renderer.Margins?.ModeStaysOn = Detector.MarginsWereOn;
        _renderer.Render(clears, Desktop.MayShiftLines, Desktop.MayShiftCharacters);
        if (next.PlacesCursor)
        {
            _renderer.Cursor.MoveTo(next.Canvas.Row, next.Canvas.Column);
        }

        shown.Canvas.Move(_renderer.Cursor.Row, _renderer.Cursor.Column);
        Synchronize(_buffer, clears);
    }

    // The frame may have broken off amid a scroll. Whichever comes first, the next frame or the screen's end, mends that.
    private void NoteBrokenFrame()
    {
        if (_renderer.Margins is not null)
        {
            _marginsAreStale = _regionIsStale = true;
            Switches.Turn("margins", on: true, [], Margins.Reset(Detector.MarginsWereOn));
        }

        LoseContents();
    }

    private void Synchronize(OutputBuffer frame, bool clears)
    {
        if ((_features & TerminalFeatures.SynchronizedOutput) != 0)
        {
            Synchronizer.Bracket(frame, clears);
        }
    }

    /// <summary>
    /// Takes up what the terminal's replies have shown, and repaints if the frame that it shows would gain by that.
    /// </summary>
    private void FollowFeatures()
    {
        if (Detector.InUse == _features)
        {
            return;
        }

        lock (_lock)
        {
            TerminalFeatures gained = Detector.InUse & ~_features;
            UseFeatures(Detector.InUse);
            if (DescribedFeatures.ChangeTheLookOf(Desktop.Shown.Canvas.Grid.Cells, gained))
            {
                LoseContents();
            }
        }
    }

    [MemberNotNull(nameof(_renderer))]
    private void UseFeatures(TerminalFeatures features)
    {
        Pairs.Support.HasRgb = features.HasFlag(TerminalFeatures.RgbColor);
        _renderer = new Renderer(
            Output, _terminal.Encoding, features, Pairs, Desktop.Clusters,
            Desktop.Matcher, Desktop.Next.Canvas.Dirty, Desktop.Shown.Canvas.Grid);
        _features = features;
    }

    // Only the thread that draws calls this, and never in the middle of a write.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FollowWidthRule()
    {
        if ((_features & TerminalFeatures.GraphemeClusters) != 0 && !Desktop.Clusters.JoinsGraphemes)
        {
            JoinGraphemes();
        }
    }

    private void JoinGraphemes()
    {
        using Lock.Scope scope = _lock.EnterScope();
        Desktop.Clusters.JoinsGraphemes = true;
        Switches.Turn("clusters", !Detector.ClustersWereOn, "\e[?2027h"u8, "\e[?2027l"u8);
    }
}

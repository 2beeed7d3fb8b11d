using System.Diagnostics.CodeAnalysis;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.Rendering;
using ManagedCurses.Terminals;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Screens;

/// <summary>A screen's frames: it renders the desktop's next frame, and sends it to the terminal in one write.</summary>
internal sealed class Display
{
    // Held while the shown frame changes, because the thread that reads input may repaint it after Ctrl-Z.
    private readonly Lock _lock = new();
    private readonly Terminal _terminal;
    private readonly Desktop _desktop;
    private readonly ColorPairs _pairs;
    private readonly TerminalControl _control;
    private readonly OutputBuffer _buffer;
    private readonly CommandOutput _output;
    private readonly FrameSender _sender;
    private Renderer _renderer;
    private TerminalFeatures _features;
    private Overhang _overhang;
    private bool _contentsAreLost = true;

    // A terminal resets its scrolling region when it is resized, but entering it again sets the former height.
    private bool _regionIsStale;

    public Display(
        Terminal terminal, TerminalDescription description, Desktop desktop, ColorPairs pairs, TerminalControl control,
        Overhang overhang)
    {
        (_terminal, _desktop, _pairs, _control, _overhang) = (terminal, desktop, pairs, control, overhang);

        // Of a server's many screens, only a few are sending at any moment.
        _buffer = new OutputBuffer(4096, isPooled: terminal.Traits.IsRemote);
        _output = new CommandOutput(description, control.Padding, _buffer);
        _sender = new FrameSender(terminal.Lease, EndFrame);
        ReplaceRenderer(control.Features);
    }

    /// <summary>It is replaced when the features or the overhang change.</summary>
    public Renderer Renderer => _renderer;

    /// <summary>What paints an inline screen, in place of the renderer. It is null for a full screen.</summary>
    public InlineDisplay? Inline { get; private set; }

    public TerminalSize Size => new(_desktop.Next.Canvas.Rows, _desktop.Next.Canvas.Columns);

    public bool IsSingleByte(int codePoint) => _renderer.Glyphs.IsSingleByte(codePoint);

    /// <summary>Has frames painted under the shell's output. Called before the terminal is held.</summary>
    public InlineDisplay MakeInline(Screen screen, ScreenSetup setup, ScreenOptions options)
    {
        // Nothing could find the rows again after a frame that had broken off.
        _sender.FinishesWrites = true;
        return Inline = new InlineDisplay(screen, _lock, _desktop, setup, options);
    }

    /// <summary>Takes note that the terminal no longer shows the last frame. Any thread may call it.</summary>
    public void LoseContents() => Volatile.Write(ref _contentsAreLost, true);

    /// <summary>Stops trusting the terminal's rendition and cursor, since the program writes to it itself.</summary>
    public void ForgetState() => _renderer.ForgetState();

    /// <summary>Stops trusting the terminal's rendition alone. Programs that send capabilities see to the cursor.</summary>
    public void ForgetRendition() => _renderer.Renditions.Forget();

    public void Distrust(Rect area)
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
            _desktop.Shown.Canvas.Background = PackedCell.Blank;
            Eraser.All(_desktop.Shown.Canvas);
            Copier.CopyWhatFits(picture.Canvas, _desktop.Shown.Canvas);
            _desktop.Next.Canvas.Touch();
            _pairs.ForgetChanges();
            _renderer.ForgetState();
            _desktop.Root.ClearsScreen = _desktop.Next.ClearsScreen = _desktop.Shown.ClearsScreen = _contentsAreLost = false;
        }
    }

    /// <summary>Changes the size of the frames, and of the windows that follow it.</summary>
    public void Resize(TerminalSize size, Overhang overhang)
    {
        lock (_lock)
        {
            if (size != Size)
            {
                _desktop.Resize(size.Rows, size.Columns);
                _control.SetRows(size.Rows);
                _regionIsStale = true;
                LoseContents();
            }

            // A terminal that is larger than the screen can be resized without it.
            _regionIsStale |= overhang != default || _overhang != default;
            if (overhang != _overhang)
            {
                _overhang = overhang;
                ReplaceRenderer(_features);
            }
        }
    }

    /// <summary>Renders with other features from now on, and repaints if the shown frame would gain by them.</summary>
    public void Use(TerminalFeatures features)
    {
        lock (_lock)
        {
            if (features != _features)
            {
                TerminalFeatures gained = features & ~_features;
                ReplaceRenderer(features);
                if (DescribedFeatures.ChangeTheLookOf(_desktop.Shown.Canvas.Grid.Cells, gained))
                {
                    LoseContents();
                }
            }
        }
    }

    /// <summary>Sends the next frame, and returns the number of its bytes.</summary>
    public int Update()
    {
        lock (_lock)
        {
            Render();
            int length = FrameSender.Send(_terminal.Lease, _buffer);
            EndFrame(isWhole: true);
            return length;
        }
    }

    public ValueTask UpdateAsync(CancellationToken cancellation)
    {
        // The write takes its place in the terminal's order inside the lock, so no repaint can overtake it.
        lock (_lock)
        {
            Render();
            return _sender.SendAsync(_buffer, cancellation);
        }
    }

    /// <summary>Paints the last frame again if the terminal has lost it, whatever the program is drawing meanwhile.</summary>
    /// <param name="size">The size that the screen is about to take, or null if it keeps its own.</param>
    /// <param name="delivery">Blocking, or in the background.</param>
    public void Repaint(TerminalSize? size, Delivery delivery)
    {
        if (Inline is not null)
        {
            Inline.Flush();
            return;
        }

        lock (_lock)
        {
            if (!_terminal.Lease.IsHeld || !Interlocked.Exchange(ref _contentsAreLost, false))
            {
                return;
            }

            OutputBuffer frame = RenderShown(size ?? Size);
            _renderer.ForgetState();
            if (delivery == Delivery.Blocking)
            {
                FrameSender.Send(_terminal.Lease, frame);
            }
            else
            {
                _ = new FrameSender(_terminal.Lease, static _ => { }).SendAsync(frame, CancellationToken.None).AsTask();
            }

            if (size is { } coming && coming != Size)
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
            ThrowIfSending();
            _buffer.Clear();
            _renderer.Cursor.Assume(fromRow, fromColumn);
            _renderer.Cursor.MoveTo(row, column);
            FrameSender.Send(_terminal.Lease, _buffer, evenIfReleased: true);
        }
    }

    private void ThrowIfSending()
    {
        if (_sender.IsSending)
        {
            throw new InvalidOperationException("The screen is still sending a frame. Await each asynchronous refresh.");
        }
    }

    private void Render()
    {
        ThrowIfSending();
        (Window next, Window shown) = (_desktop.Next, _desktop.Shown);
        bool clears = Interlocked.Exchange(ref _contentsAreLost, false) | next.ClearsScreen | shown.ClearsScreen
            | _control.Switches.NeedsRepair;
        next.ClearsScreen = shown.ClearsScreen = false;
        if (Inline is not null)
        {
            _buffer.Clear();
            _control.Switches.StartFrame(_output);
            Inline.Render(_buffer, repaints: clears || _pairs.HasChanges);
            _pairs.ForgetChanges();
            return;
        }

        if (_pairs.HasChanges)
        {
            // A frame that clears, as the first one does, paints every cell anyway.
            if (!clears)
            {
                _renderer.DistrustChangedPairs();
            }

            _pairs.ForgetChanges();
        }

        _buffer.Clear();
        _control.Switches.StartFrame(_output);
        int start = _buffer.Length;
        if (_regionIsStale)
        {
            _regionIsStale = false;
            _output.Send(StringCapability.ChangeScrollRegion, 0, next.Canvas.Rows - 1);
            _renderer.ForgetState();
        }

        _renderer.Margins?.ModeStaysOn = _control.Detector.MarginsWereOn;
        _renderer.Render(clears, _desktop.MayShiftLines, _desktop.MayShiftCharacters);
        if (next.PlacesCursor)
        {
            _renderer.Cursor.MoveTo(next.Canvas.Row, next.Canvas.Column);
        }

        shown.Canvas.Move(_renderer.Cursor.Row, _renderer.Cursor.Column);
        Synchronize(_buffer, start, clears);
    }

    // It changes neither frame, so the thread that reads input can call it.
    private OutputBuffer RenderShown(TerminalSize size)
    {
        (int rows, int columns) = size;
        Canvas shown = _desktop.Shown.Canvas;
        var output = new CommandOutput(_overhang.Restrict(_output.Description), _control.Padding, new OutputBuffer());
        var renderer = new Renderer(
            output, _terminal.Encoding, _features, _pairs, _desktop.Clusters,
            new RowMatcher(Copier.FreshCopy(shown, rows, columns)), new DirtyRows(rows),
            new CellGrid(rows, columns, PackedCell.Blank));
        output.Send(StringCapability.ChangeScrollRegion, 0, rows - 1);
        renderer.Render(clearsFirst: true, mayShiftLines: false, mayShiftCharacters: false);
        renderer.Cursor.MoveTo(Math.Min(shown.Row, rows - 1), Math.Min(shown.Column, columns - 1));
        Synchronize(output.Buffer, start: 0, clears: true);
        return output.Buffer;
    }

    private void EndFrame(bool isWhole)
    {
        if (isWhole)
        {
            _control.Switches.ConfirmFrame();
            _buffer.Release();
        }
        else
        {
            // The write may still be reading the bytes.
            _buffer.Detach();
            if (!_sender.FinishesWrites)
            {
                _control.DistrustFrame();
                LoseContents();
            }
        }
    }

    private void Synchronize(OutputBuffer frame, int start, bool clears)
    {
        if ((_features & TerminalFeatures.SynchronizedOutput) != 0)
        {
            Synchronizer.Bracket(frame, start, clears);
        }
    }

    [MemberNotNull(nameof(_renderer))]
    private void ReplaceRenderer(TerminalFeatures features)
    {
        _pairs.Support.HasRgb = features.HasFlag(TerminalFeatures.RgbColor);
        _renderer = new Renderer(
            new CommandOutput(_overhang.Restrict(_output.Description), _control.Padding, _buffer), _terminal.Encoding, features,
            _pairs, _desktop.Clusters, _desktop.Matcher, _desktop.Next.Canvas.Dirty, _desktop.Shown.Canvas.Grid);
        _features = features;
    }
}

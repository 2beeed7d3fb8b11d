using ManagedCurses.Drawing;
using ManagedCurses.Rendering;
using ManagedCurses.Terminals;
using ManagedCurses.Text;

namespace ManagedCurses.Screens;

/// <summary>Makes the bytes of an inline screen: the lines above it, and its live rows. One thread uses it at a time.</summary>
/// <remarks>
/// It never knows where on the terminal the rows are. It finds their top by moving up from the cursor, so it must never go too
/// far: that would erase a line. A cursor that nobody sees rests in the top left cell, where no resize can part it from the top.
/// </remarks>
internal sealed class InlinePainter
{
    private readonly Terminal _terminal;
    private readonly TerminalControl _control;
    private readonly ColorPairs _pairs;
    private readonly Canvas _frame;
    private readonly Placement _placement;
    private readonly ScreenOptions _options;
    private readonly CommandOutput _output;
    private readonly RelativeMoves _moves;
    private readonly bool _mayJoinRows;
    private readonly bool _mayBeGnuScreen;
    private readonly bool _mayAsk;
    private FlowingText? _text;
    private LiveRows? _rows;
    private TerminalSize _terminalSize;
    private bool _isDamaged;
    private bool _erasesShortened;
    private bool _isQuestionDue;

    /// <param name="screen">Whose frames it paints.</param>
    /// <param name="frame">The last frame. It changes only while this painter is not in use.</param>
    /// <param name="placement">What the terminal has answered.</param>
    /// <param name="options">The program's.</param>
    public InlinePainter(Screen screen, Canvas frame, Placement placement, ScreenOptions options)
    {
        (_terminal, _control, _pairs) = (screen.Terminal, screen.Control, screen.Pairs);
        (_frame, _placement, _options) = (frame, placement, options);
        _output = new CommandOutput(screen.Description, _control.Padding, new OutputBuffer());
        (_moves, _mayJoinRows) = (new RelativeMoves(_output), ReflowRules.MayJoinRows(_terminal));
        _mayBeGnuScreen = ReflowRules.MayBeGnuScreen(_terminal);
        Top = new TopFinder(_moves, placement, _mayBeGnuScreen);

        // Under GNU Screen's name no features are asked for. But it answers these two questions, and so does tmux.
        _mayAsk = _control.Detector.MayAsk || (ReflowRules.HasGnuScreensName(_terminal) && options.QueryTerminal);
    }

    /// <summary>The bytes of the last call.</summary>
    public OutputBuffer Buffer => _output.Buffer;

    public TopFinder Top { get; }

    /// <summary>Whether the program reads input, and so would take the answer to a question.</summary>
    public bool IsRead { get; set; }

    /// <summary>Whether a question has to wait for the answer to the last.</summary>
    public bool HasQuestion => _isQuestionDue && Top.HasRows;

    /// <summary>Takes note that the rows may not show what was painted, so that they are made anew.</summary>
    public void Distrust() => _isDamaged = true;

    /// <summary>Has <see cref="Top"/> climb, if it needs to, and tells whether it did.</summary>
    public bool TryClimb(int columns)
    {
        Buffer.Clear();
        if (!Top.TryClimb(columns))
        {
            return false;
        }

        Distrust();
        AskPosition();
        return true;
    }

    /// <summary>Prints lines, and paints the frame under them.</summary>
    /// <param name="lines">They may be none.</param>
    /// <param name="terminal">The terminal's present size.</param>
    /// <param name="placesCursor">Whether the cursor goes where the frame has it, and not to the corner.</param>
    public void Paint(StyledSpan lines, TerminalSize terminal, bool placesCursor)
    {
        Reflow reflow = _placement.Reflow;
        bool joins = _mayJoinRows && (reflow == Reflow.WrapsOtherLines || (reflow == Reflow.Unknown && !placesCursor));
        bool erasesShortened = placesCursor && reflow == Reflow.WrapsCells;

        // Rows that have been painted without that care may be longer than they look.
        (_isDamaged, _erasesShortened) = (_isDamaged || (erasesShortened && !_erasesShortened), erasesShortened);
        bool reopens = PaintRows(lines, terminal, joins, erasesShortened);
        _rows!.MoveCursor(placesCursor ? _frame.Row : 0, placesCursor ? _frame.Column : 0);
        if (Buffer.Length > 0)
        {
            _placement.Outdate();
            _isQuestionDue |= (reopens && _options.Mouse != MouseTracking.None)
                || (reflow != Reflow.Cuts && !joins && _rows.Cursor != (0, 0) && IsRead && _mayAsk);
        }

        Ask(reflow);
        Synchronize(reopens);
    }

    /// <summary>Prints lines, and leaves the cursor on a fresh row: under the frame, or in its place.</summary>
    public void Close(StyledSpan lines, TerminalSize terminal, bool keepsFrame)
    {
        Top.StopWaiting(terminal.Columns);
        if (keepsFrame)
        {
            // Rows that stay joined would be one line to whoever copies them, or resizes the terminal.
            bool reopens = PaintRows(lines, terminal, joins: false, erasesShortened: false);
            _moves.ToNextRows(_rows!.Shape.Size.Rows - _rows.Cursor.Row);
            Synchronize(reopens);
        }
        else
        {
            Buffer.Clear();
            if (Top.HasRows || !lines.Text.IsEmpty)
            {
                Erase(RowsFor(terminal, joins: false), terminal);
                Print(lines);
            }
        }

        Top.Forget();
    }

    /// <summary>Prints lines at the cursor, while the screen has no rows.</summary>
    public void PrintAlone(StyledSpan lines)
    {
        Buffer.Clear();
        Print(lines);
    }

    /// <summary>Gives whether the rows were made anew.</summary>
    private bool PaintRows(StyledSpan lines, TerminalSize terminal, bool joins, bool erasesShortened)
    {
        Buffer.Clear();
        LiveRows rows = RowsFor(terminal, joins);
        bool reopens = _isDamaged || !Top.HasRows || rows != _rows || terminal != _terminalSize || !lines.Text.IsEmpty;
        if (reopens)
        {
            Erase(rows, terminal);
            Print(lines);
            rows.Open();
            (_rows, _terminalSize, _isDamaged) = (rows, terminal, false);
            Top.Follow(rows, terminal.Columns);
        }

        // Console.ForegroundColor writes to the terminal past any capture.
        rows.UsePlain(isKnown: reopens || !_options.CaptureConsole);
        int start = Buffer.Length;
        rows.Paint(_frame, erasesShortened);
        if (!reopens && Buffer.Length == start)
        {
            Buffer.Clear();
        }

        return reopens;
    }

    private LiveRows RowsFor(TerminalSize terminal, bool joins)
    {
        var size = new TerminalSize(Math.Min(_frame.Rows, terminal.Rows), Math.Min(_frame.Columns, terminal.Columns));
        var form = new LiveRows.Form(size, _control.Features, joins && size.Rows > 1);
        if (_rows?.Shape == form)
        {
            return _rows;
        }

        TerminalDescription description = RelativeMoves.Restrict(_output.Description, form.AreJoined);
        var output = new CommandOutput(description, _control.Padding, Buffer) { NeverWraps = true };
        return new LiveRows(form, _moves, output, _terminal, _pairs, _frame.Clusters);
    }

    private void Erase(LiveRows next, TerminalSize terminal)
    {
        next.UsePlain(isKnown: false);
        Top.GoToTop(terminal.Columns);

        // GNU Screen remembers that an erased row has wrapped, and would join whatever is printed there with the next row.
        if (_mayBeGnuScreen)
        {
            _moves.InsertRows(terminal.Rows);
        }

        _moves.EraseFromHere();
    }

    private void Print(StyledSpan lines)
    {
        if (lines.Text.IsEmpty)
        {
            return;
        }

        if (_text?.Features != _control.Features)
        {
            _text = new FlowingText(_output, _terminal.Encoding, _control.Features, _pairs, _frame.Clusters.Multibyte);
        }

        _text.Write(lines);
    }

    private void Ask(Reflow reflow)
    {
        if (_isQuestionDue && _placement.TryAsk(_rows!.Cursor.Row, _terminalSize.Columns))
        {
            _isQuestionDue = false;
            Buffer.Write(reflow == Reflow.Unknown && _mayAsk ? "\e[>c"u8 : []);
            AskPosition();
        }
    }

    private void AskPosition()
    {
        _terminal.Transport.ExpectPosition();
        _rows!.AskPosition();
    }

    private void Synchronize(bool erases)
    {
        if ((_control.Features & TerminalFeatures.SynchronizedOutput) != 0)
        {
            Synchronizer.Bracket(Buffer, start: 0, erases);
        }
    }
}

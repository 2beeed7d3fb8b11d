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
    private FlowingText? _text;
    private LiveRows? _rows;
    private TerminalSize _terminalSize;
    private bool _isOpen;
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
    }

    /// <summary>The bytes of the last call.</summary>
    public OutputBuffer Buffer => _output.Buffer;

    /// <summary>Whether the program reads input, and so would take the answer to a question.</summary>
    public bool IsRead { get; set; }

    /// <summary>Whether a question has to wait for the answer to the last.</summary>
    public bool HasQuestion => _isQuestionDue && _isOpen;

    /// <summary>Takes note that the cursor is somewhere in another program's output, and the rows are history.</summary>
    public void Abandon() => _isOpen = false;

    /// <summary>Whether the rows were made for another width than the terminal has now.</summary>
    public bool HasOtherWidth(TerminalSize terminal) => _isOpen && terminal.Columns != _terminalSize.Columns;

    /// <summary>Prints lines, and paints the frame under them.</summary>
    /// <param name="lines">They may be none.</param>
    /// <param name="terminal">The terminal's present size.</param>
    /// <param name="placesCursor">Whether the cursor goes where the frame has it, and not to the corner.</param>
    /// <param name="repaints">Whether the rows can no longer be trusted.</param>
    public void Paint(StyledSpan lines, TerminalSize terminal, bool placesCursor, bool repaints)
    {
        Reflow reflow = _placement.Reflow;
        bool joins = _mayJoinRows && (reflow == Reflow.WrapsOtherLines || (reflow == Reflow.Unknown && !placesCursor));
        bool reopens = PaintRows(lines, terminal, joins, repaints, erasesShortened: placesCursor && reflow == Reflow.WrapsCells);
        _rows!.MoveCursor(placesCursor ? _frame.Row : 0, placesCursor ? _frame.Column : 0);
        if (Buffer.Length > 0)
        {
            _placement.Outdate();
            _isQuestionDue |= (reopens && _options.Mouse != MouseTracking.None)
                || (reflow != Reflow.Cuts && !joins && !_rows.IsCursorInCorner && IsRead && _control.Detector.MayAsk);
        }

        Ask(reflow);
        Synchronize(reopens);
    }

    /// <summary>Prints lines, and leaves the cursor on a fresh row: under the frame, or in its place.</summary>
    public void Close(StyledSpan lines, TerminalSize terminal, bool keepsFrame)
    {
        if (keepsFrame)
        {
            // Rows that stay joined would be one line to whoever copies them, or resizes the terminal.
            bool reopens = PaintRows(lines, terminal, joins: false, repaints: false, erasesShortened: false);
            _moves.ToNextRows(_rows!.Shape.Size.Rows - _rows.CursorRow);
            Synchronize(reopens);
        }
        else
        {
            Buffer.Clear();
            if (_isOpen || !lines.Text.IsEmpty)
            {
                Erase(RowsFor(terminal, joins: false), terminal);
                Print(lines);
            }
        }

        _isOpen = false;
    }

    /// <summary>Prints lines at the cursor, while the screen has no rows.</summary>
    public void PrintAlone(StyledSpan lines)
    {
        Buffer.Clear();
        Print(lines);
    }

    /// <summary>Gives whether the rows were made anew.</summary>
    private bool PaintRows(StyledSpan lines, TerminalSize terminal, bool joins, bool repaints, bool erasesShortened)
    {
        Buffer.Clear();
        LiveRows rows = RowsFor(terminal, joins);
        bool reopens = repaints || !_isOpen || rows != _rows || terminal != _terminalSize || !lines.Text.IsEmpty;
        if (reopens)
        {
            Erase(rows, terminal);
            Print(lines);
            rows.Open();
            (_rows, _terminalSize, _isOpen) = (rows, terminal, true);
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
        if (_isOpen)
        {
            // A frame that the terminal took after it had shrunk was cut, and not wrapped.
            bool mayBeWrapped = terminal.Columns < _terminalSize.Columns && _placement.IsConfirmed;
            _moves.ToStartOfRow(_rows!.RowsAboveCursor(mayBeWrapped ? _placement.Reflow : Reflow.Cuts, terminal.Columns));
        }
        else
        {
            _moves.ToFreshRow(_terminal.Columns);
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
        if (_isQuestionDue && _placement.TryAsk(_rows!.CursorRow, _terminalSize.Columns))
        {
            _isQuestionDue = false;
            _terminal.Transport.ExpectPosition();
            Buffer.Write(reflow == Reflow.Unknown && _control.Detector.MayAsk ? "\e[>c"u8 : []);
            _rows.AskPosition();
        }
    }

    private void Synchronize(bool erases)
    {
        if ((_control.Features & TerminalFeatures.SynchronizedOutput) != 0)
        {
            Synchronizer.Bracket(Buffer, start: 0, erases);
        }
    }
}

using ManagedCurses.Input;
using static ManagedCurses.Curses;

namespace ManagedCurses.XOpen;

/// <summary>Turns mouse reports into the events that a mask asks for, by joining presses and releases. It has no clock.</summary>
internal sealed class ClickResolver
{
    private const uint AnyClick = BUTTON1_CLICKED | BUTTON1_DOUBLE_CLICKED | BUTTON1_TRIPLE_CLICKED;

    private readonly Queue<MEVENT> _ready = new();

    // The run of reports from one button on one cell: its whole clicks, and perhaps one more press.
    private MouseReport _run;
    private int _clicks;
    private bool _isDown;

    public uint Mask { get; set; }

    /// <summary>Whether a further report could join those so far. If none comes in time, call <see cref="Close"/>.</summary>
    public bool IsOpen { get; private set; }

    // The mask's bits for the run's button, in the places of button 1.
    private uint Wanted => Mask >> ShiftOf(_run.Button);

    private int MostClicks => Wants(BUTTON1_TRIPLE_CLICKED) ? 3 : Wants(BUTTON1_DOUBLE_CLICKED) ? 2 : 1;

    public bool TryTake(out MEVENT resolved) => _ready.TryDequeue(out resolved);

    public void Add(MouseReport report, bool waitsForMore)
    {
        if (report is { Action: MouseAction.Release, Button: MouseButton.None })
        {
            report = report with { Button = _run.Button };
        }

        bool isButton = report.Action is MouseAction.Press or MouseAction.Release
            && report.Button is >= MouseButton.Left and <= MouseButton.Right;
        bool isPress = report.Action == MouseAction.Press;
        if (!isButton || (report.Row, report.Column, report.Button) != (_run.Row, _run.Column, _run.Button) || isPress == _isDown)
        {
            Close();
            _isDown = false;
        }

        if (!isButton)
        {
            Emit(report, report.Action switch
            {
                MouseAction.WheelUp => BUTTON4_PRESSED,
                MouseAction.WheelDown => BUTTON5_PRESSED,
                _ => REPORT_MOUSE_POSITION,
            });
            return;
        }

        _run = report;
        if (!isPress && !_isDown)
        {
            EmitForRun(BUTTON1_RELEASED);
            return;
        }

        _clicks += isPress ? 0 : 1;
        (_isDown, IsOpen) = (isPress, true);
        if (!waitsForMore || !Wants(AnyClick) || _clicks == MostClicks)
        {
            Close();
        }
    }

    /// <summary>Gives out the run so far, as the largest events that the mask has.</summary>
    public void Close()
    {
        if (_clicks > 1 && Wants(BUTTON1_CLICKED << (_clicks - 1)))
        {
            EmitForRun(BUTTON1_CLICKED << (_clicks - 1));
            _clicks = 0;
        }

        for (; _clicks > 0; _clicks--)
        {
            EmitForRun(Wants(BUTTON1_CLICKED) ? BUTTON1_CLICKED : BUTTON1_PRESSED);
            EmitForRun(Wants(BUTTON1_CLICKED) ? 0 : BUTTON1_RELEASED);
        }

        // A press that the program does not want to see still makes a click, however late its release is.
        if (_isDown && Wants(BUTTON1_PRESSED))
        {
            EmitForRun(BUTTON1_PRESSED);
            _isDown = false;
        }

        IsOpen = false;
    }

    public void Clear()
    {
        _ready.Clear();
        (_clicks, _isDown, IsOpen) = (0, false, false);
    }

    private static int ShiftOf(MouseButton button) => BitsPerButton * Math.Max(button - MouseButton.Left, 0);

    private bool Wants(uint kinds) => (Wanted & kinds) != 0;

    private void EmitForRun(uint kind) => Emit(_run, kind << ShiftOf(_run.Button));

    private void Emit(MouseReport report, uint state)
    {
        if ((state & Mask) != 0)
        {
            // HasFlag would allocate until the JIT has optimised this.
            state |= ((report.Modifiers & KeyModifiers.Control) != 0 ? BUTTON_CTRL : 0)
                | ((report.Modifiers & KeyModifiers.Shift) != 0 ? BUTTON_SHIFT : 0)
                | ((report.Modifiers & KeyModifiers.Alt) != 0 ? BUTTON_ALT : 0);
            _ready.Enqueue(new MEVENT { y = report.Row, x = report.Column, bstate = state });
        }
    }
}

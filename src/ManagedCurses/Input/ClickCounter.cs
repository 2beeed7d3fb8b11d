namespace ManagedCurses.Input;

/// <summary>Turns mouse reports into events, by counting the presses that follow each other quickly on one cell.</summary>
internal sealed class ClickCounter
{
    public static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(400);

    private MouseReport _press;
    private TimeSpan _pressedAt;
    private int _clicks;

    /// <param name="report">The next report.</param>
    /// <param name="now">When it came, by any steady clock.</param>
    public MouseEvent Count(MouseReport report, TimeSpan now)
    {
        var button = report is { Action: MouseAction.Release, Button: MouseButton.None } ? _press.Button : report.Button;
        bool samePlace = (report.Row, report.Column) == (_press.Row, _press.Column);
        int clicks = 0;
        if (report.Action == MouseAction.Press)
        {
            clicks = _clicks = samePlace && button == _press.Button && now - _pressedAt <= Interval ? _clicks + 1 : 1;
            _press = report;
            _pressedAt = now;
        }
        else if (!samePlace)
        {
            _clicks = 0;
        }
        else if (report.Action == MouseAction.Release && button == _press.Button)
        {
            clicks = _clicks;
        }

        return new MouseEvent(report.Row, report.Column, report.Action, button, report.Modifiers, clicks);
    }
}

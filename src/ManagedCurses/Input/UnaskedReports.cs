using System.Buffers;
using static ManagedCurses.Input.ControlSequence;

namespace ManagedCurses.Input;

/// <summary>Takes the mouse and focus reports that a program did not ask for out of the X/Open API's input.</summary>
internal static class UnaskedReports
{
    private const int FocusLength = 3;

    /// <summary>Skips a report, or waits for the rest of one. Null when the input starts with anything else.</summary>
    public static InputToken? Skip(ReadOnlySpan<byte> input, Silence silence, ReportKinds unasked, KeyTable keys, bool keypad)
    {
        if (input is [Escape] or [Escape, (byte)'['])
        {
            // With keypad these wait as the start of a key. Without it, an Esc never waits.
            return !keypad && silence == Silence.None ? InputToken.Incomplete(Silence.Instant) : null;
        }

        // The description or the program may have a key that starts as a report does.
        if (keys.Match(input, out bool isPartial) is { IsReport: false } || isPartial)
        {
            return null;
        }

        if (unasked.HasFlag(ReportKinds.Focus) && input is [Escape, (byte)'[', (byte)'I' or (byte)'O', ..])
        {
            return InputToken.Skipped(FocusLength);
        }

        return !unasked.HasFlag(ReportKinds.Mouse) || !MouseReport.Starts(input) ? null
            : MouseReport.Decode(input, out InputToken report) switch
            {
                OperationStatus.Done => InputToken.Skipped(report.Length),
                OperationStatus.NeedMoreData when silence < Silence.Stall => InputToken.Incomplete(Silence.Stall),
                _ => null,
            };
    }
}

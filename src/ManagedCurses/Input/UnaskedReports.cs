using System.Buffers;
using System.Runtime.CompilerServices;
using static ManagedCurses.Input.ControlSequence;

namespace ManagedCurses.Input;

/// <summary>Takes the mouse and focus reports that a program did not ask for out of the X/Open API's input.</summary>
internal static class UnaskedReports
{
    private const int FocusLength = 3;

    /// <summary>A quick test that rules out most input. What it rules out, <see cref="Skip"/> would give null for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayStart(ReadOnlySpan<byte> input, bool keypad) => input switch
    {
        [Escape] or [Escape, (byte)'['] => !keypad,
        [Escape, (byte)'[', (byte)'I' or (byte)'O' or (byte)'<' or (byte)'M', ..] => true,
        _ => false,
    };

    /// <summary>Skips a report, or waits for the rest of one. Null when the input starts with anything else.</summary>
    public static InputToken? Skip(ReadOnlySpan<byte> input, Silence silence, ReportKinds unasked, KeyTable keys, bool keypad)
    {
        if (input is [Escape] or [Escape, (byte)'['])
        {
            // With keypad these wait as the start of a key. Without it, an Esc never waits.
            return !keypad && silence == Silence.None ? InputToken.Incomplete(Silence.Instant) : null;
        }

        bool mayBeReport = (unasked & ReportKinds.Mouse) != 0 && MouseReport.Starts(input);
        bool isFocus = (unasked & ReportKinds.Focus) != 0 && input is [Escape, (byte)'[', (byte)'I' or (byte)'O', ..];

        // The description or the program may have a key that starts as a report does.
        if (!(mayBeReport || isFocus) || keys.Match(input, out bool isPartial) is { IsReport: false } || isPartial)
        {
            return null;
        }

        return isFocus ? InputToken.Skipped(FocusLength) : MouseReport.Decode(input, out InputToken report) switch
        {
            OperationStatus.Done => InputToken.Skipped(report.Length),
            OperationStatus.NeedMoreData when silence < Silence.Stall => InputToken.Incomplete(Silence.Stall),
            _ => null,
        };
    }
}

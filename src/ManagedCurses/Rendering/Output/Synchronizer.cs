namespace ManagedCurses.Rendering;

/// <summary>Mode 2026, during which a terminal goes on showing what it showed before.</summary>
internal static class Synchronizer
{
    // A smaller frame crosses a pty or a network in one piece, and the terminal takes it in between two paints.
    private const int SmallestThatTears = 512;

    public static ReadOnlySpan<byte> End => "\e[?2026l"u8;

    /// <summary>
    /// Brackets a frame from an offset on, if it is large or clears the screen. One with pauses is meant to be slow.
    /// </summary>
    public static void Bracket(OutputBuffer frame, int start, bool clears)
    {
        if ((clears || frame.Length - start >= SmallestThatTears) && frame.PauseCount == 0)
        {
            frame.Insert(start, "\e[?2026h"u8);
            frame.Write(End);
        }
    }
}

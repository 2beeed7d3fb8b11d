namespace ManagedCurses.Rendering;

/// <summary>Mode 2026, during which a terminal goes on showing what it showed before.</summary>
internal static class Synchronizer
{
    // A smaller frame crosses a pty or a network in one piece, and the terminal takes it in between two paints.
    private const int SmallestThatTears = 512;

    /// <summary>
    /// Brackets a frame that is large, or that starts by clearing the screen. One with pauses is meant to be slow.
    /// </summary>
    public static void Bracket(OutputBuffer frame, bool clears)
    {
        if ((clears || frame.Length >= SmallestThatTears) && frame.PauseCount == 0)
        {
            frame.Prepend("\e[?2026h"u8);
            frame.Write("\e[?2026l"u8);
        }
    }
}

namespace ManagedCurses.Tests.XOpen.Differential;

/// <summary>Calls that mark a whole window as changed on both sides, where a call leaves them with different marks.</summary>
internal static class Repairs
{
    public static IEnumerable<string> After(Call call, int[] widthsBefore, int[] widthsAfter) =>
        Enumerable.Range(0, widthsAfter.Length)
            .Where(slot => WasResized(call, widthsBefore[slot], widthsAfter[slot])
                || (MarksOtherCells(call) && slot == call.N(1)))
            .SelectMany(slot => new[] { $"wtouchln {slot} 0 99 1", $"wsyncup {slot}" });

    // An empty slot has the width ERR.
    private static bool WasResized(Call call, int widthBefore, int widthAfter) =>
        (widthBefore > 0 && widthAfter > widthBefore)
        || (call.Name == "resize_term" && widthAfter > 0 && widthAfter != widthBefore);

    // ncurses marks cells past those that it stores, and not the cell that a combining mark joins.
    private static bool MarksOtherCells(Call call) =>
        call.Name is "waddchnstr" or "wadd_wchnstr" || (call.AddsText && call.Text(2).Any(Characters.IsMark));
}

namespace ManagedCurses.Tests.XOpen.Differential;

internal static class Shrinking
{
    /// <summary>Drops one call after another for as long as the script still fails.</summary>
    public static List<string> Shrink(
        List<string> script, Func<List<string>, bool> fails, Func<List<string>, int, bool> isEssential = null)
    {
        // Most of a script has no part in a failure, so runs of calls go first.
        for (int size = 32; size > 1 && isEssential is null; size /= 4)
        {
            for (int start = script.Count - size; start >= 0; start -= size)
            {
                List<string> shorter = [.. script[..start], .. script[(start + size)..]];
                script = fails(shorter) ? shorter : script;
            }
        }

        for (int length = int.MaxValue; script.Count < length;)
        {
            length = script.Count;
            for (int index = length - 1; index >= 0; index--)
            {
                List<string> shorter = [.. script[..index], .. script[(index + 1)..]];
                script = isEssential?.Invoke(script, index) != true && fails(shorter) ? shorter : script;
            }
        }

        return script;
    }
}

namespace ManagedCurses.Tests.XOpen.Differential;

internal static class Shrinking
{
    /// <summary>Drops one call after another for as long as the script still fails.</summary>
    public static List<string> Shrink(
        List<string> script, Func<List<string>, bool> fails, Func<List<string>, int, bool> isEssential = null)
    {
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

namespace ManagedCurses.XOpen;

/// <summary>What ripoffline, slk_init and filter have asked of the next screen to be opened.</summary>
internal static class ScreenRequests
{
    private const int MostLines = 5;

    private static readonly List<LineRequest> Lines = [];

    /// <summary>Whether screens have one line. Unlike the other requests, it holds until it is withdrawn.</summary>
    public static bool IsFiltered { get; set; }

    public static bool Add(LineRequest request)
    {
        if (Lines.Count == MostLines || (request.LabelFormat is not null && Lines.Exists(line => line.LabelFormat is not null)))
        {
            return false;
        }

        Lines.Add(request);
        return true;
    }

    public static LineRequest[] TakeLines()
    {
        LineRequest[] lines = [.. Lines];
        Lines.Clear();
        return lines;
    }
}

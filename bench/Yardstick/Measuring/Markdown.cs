namespace Yardstick;

/// <summary>Prints the report.</summary>
internal static class Markdown
{
    /// <summary>Starts a section, and a table with a column of names and then columns of figures.</summary>
    public static void Table(string title, params string[] headings)
    {
        Console.WriteLine($"\n### {title}\n");
        Row(headings);
        Console.WriteLine($"|---|{string.Concat(Enumerable.Repeat("--:|", headings.Length - 1))}");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}

using System.Globalization;
using System.Text;
using Spectre.Console;
using Spectre.Console.Rendering;
using SpectreLayout = Spectre.Console.Layout;
using SpectrePanel = Spectre.Console.Panel;

namespace ManagedCurses.Renderables;

/// <summary>Finds a width from which on Spectre gives every text in a renderable room for its widest character.</summary>
/// <remarks>
/// With less, Spectre 0.57 wraps without end: as with CJK text in a table's column that has shrunk to one cell, or with panels
/// whose borders leave no inside. Such a loop cannot be stopped, and <see cref="IRenderable.Measure"/> does not foretell it.
/// </remarks>
internal sealed class LeastWidth(RenderOptions options)
{
    private const int WideCharacter = 2;
    private const int PanelEdges = 2;
    private const int TreeIndent = 4;
    private const int ChartGaps = 4;
    private const int Unlimited = short.MaxValue;

    // For a renderable that cannot be looked into: a wide character in a panel.
    private const int Unknown = 6;

    public int Of(IRenderable? renderable) => renderable switch
    {
        null => 0,
        Paragraph paragraph => Contents.LinesOf(paragraph) is { } lines ? WidestCharacter(lines) : WideCharacter,
        Table table => OfTable(table),
        TableCell cell => Of(cell.Content),
        Tree tree => OfTree(tree),
        SpectreLayout layout => OfLayout(layout),
        SpectrePanel panel => PanelEdges + WidthOf(panel.Padding) + OfContents(panel),
        Padder or Columns => WidthOf(((IPaddable)renderable).Padding) + OfContents(renderable),
        JustInTimeRenderable => OfBuilt(renderable),
        BarChart chart => OfChart(chart.Data.Select(item => item.Label).Append(chart.Label ?? "")),
        BreakdownChart chart => OfChart(chart.Data.Select(item => item.Label)),
        Canvas or FigletText or Rule or TextPath or ControlCode => WideCharacter,
        _ => OfContents(renderable),
    };

    private static int WidthOf(Padding? padding) => padding?.GetWidth() ?? 0;

    private static int WidestCharacter(List<SegmentLine> lines) =>
        lines.SelectMany(line => line).Select(segment => WidestCharacter(segment.Text)).DefaultIfEmpty(1).Max();

    private static int WidestCharacter(string text)
    {
        int widest = 1;
        for (int start = Ascii.IsValid(text) ? text.Length : 0, length; start < text.Length; start += length)
        {
            length = StringInfo.GetNextTextElementLength(text, start);
            widest = Math.Max(widest, text.Substring(start, length).GetCellWidth());
        }

        return widest;
    }

    // The bars take as much room as the labels.
    private static int OfChart(IEnumerable<string> labels) =>
        ChartGaps + (2 * labels.Select(WidestCharacter).DefaultIfEmpty().Max());

    private static List<IRenderable>[] CellsByColumn(Table table)
    {
        List<IRenderable>[] columns =
            [.. table.Columns.Select(column => new[] { column.Header, column.Footer }.OfType<IRenderable>().ToList())];
        foreach (TableRow row in table.Rows)
        {
            // A cell counts in each column that it spans.
            foreach ((List<IRenderable> column, IRenderable cell) in
                columns.Zip(row.SelectMany(cell => Enumerable.Repeat(cell, (cell as TableCell)?.ColumnSpan ?? 1))))
            {
                column.Add(cell);
            }
        }

        return columns;
    }

    private int OfContents(IRenderable container) => Contents.Of(container)?.Select(Of).DefaultIfEmpty().Max() ?? Unknown;

    // A grid or a calendar builds its table when it is first measured.
    private int OfBuilt(IRenderable renderable)
    {
        renderable.Measure(options, Unlimited);
        return OfContents(renderable);
    }

    // Spectre narrows the widest columns first. So none has what the neediest cell needs until all have, or want no more.
    private int OfTable(Table table)
    {
        List<IRenderable>[] cells = CellsByColumn(table);
        int share = cells.SelectMany(column => column).Select(Of).DefaultIfEmpty().Max();
        int borders = table.Border.Visible ? cells.Length + 1 : 0;
        return borders + table.Columns.Select((column, index) => OfColumn(column, cells[index], share)).Sum();
    }

    // A column that does not wrap is served first. But one that wants all there is, as a tree does, has no width to wait for.
    private int OfColumn(TableColumn column, List<IRenderable> cells, int share)
    {
        int wanted = column.Width ?? Wanted(cells, most: column.NoWrap ? Unlimited : share);
        return WidthOf(column.Padding) + (wanted == Unlimited ? share : wanted);
    }

    private int Wanted(List<IRenderable> cells, int most)
    {
        int wanted = 0;
        for (int index = 0; index < cells.Count && wanted < most; index++)
        {
            wanted = Math.Max(wanted, cells[index].Measure(options, Unlimited).Max);
        }

        return Math.Min(wanted, most);
    }

    private int OfTree(Tree tree)
    {
        if (Contents.RootOf(tree) is not { } root)
        {
            return Unknown;
        }

        // A tree with a cycle is Spectre's to refuse.
        HashSet<TreeNode> seen = [];
        Stack<(TreeNode Node, int Indent)> pending = new([(root, 0)]);
        int least = 0;
        while (pending.TryPop(out (TreeNode Node, int Indent) next))
        {
            least = Math.Max(least, next.Indent + Of(Contents.LabelOf(next.Node)));
            foreach (TreeNode child in next.Node.Expanded ? next.Node.Nodes.Where(seen.Add) : [])
            {
                pending.Push((child, next.Indent + TreeIndent));
            }
        }

        return least;
    }

    private int OfLayout(SpectreLayout layout)
    {
        SpectreLayout[] parts = [.. Contents.PartsOf(layout).Where(part => part.IsVisible)];
        if (parts.Length == 0)
        {
            return OfContents(layout);
        }

        if (!Contents.HasColumns(layout))
        {
            return parts.Max(OfLayout);
        }

        // The parts without a size share by their ratios what the sizes, and at worst the minimums, leave over.
        SpectreLayout[] flexible = [.. parts.Where(part => part.Size is null)];
        double ratios = flexible.Sum(part => part.Ratio);
        double shared = flexible.Select(part => OfLayout(part) * ratios / part.Ratio).DefaultIfEmpty().Max();
        return parts.Sum(part => part.Size ?? part.MinimumSize) + (int)Math.Min(Math.Ceiling(shared), Unlimited);
    }
}

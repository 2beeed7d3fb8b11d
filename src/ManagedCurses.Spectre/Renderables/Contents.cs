using System.Reflection;
using Spectre.Console;
using Spectre.Console.Rendering;
using SpectreLayout = Spectre.Console.Layout;
using SpectrePanel = Spectre.Console.Panel;
using SpectreText = Spectre.Console.Text;

namespace ManagedCurses.Renderables;

/// <summary>Reads what Spectre's containers hold, which most of them keep private. It never changes them.</summary>
/// <remarks>In a version of Spectre that lacks one of these members, that container seems empty.</remarks>
internal static class Contents
{
    private const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;

    private static readonly FieldInfo? OfAlign = typeof(Align).GetField("_renderable", Private);
    private static readonly FieldInfo? OfBuilt = typeof(JustInTimeRenderable).GetField("_rendered", Private);
    private static readonly FieldInfo? OfColumns = typeof(Columns).GetField("_items", Private);
    private static readonly FieldInfo? OfLayout = typeof(SpectreLayout).GetField("_renderable", Private);
    private static readonly FieldInfo? OfMarkup = typeof(Markup).GetField("_paragraph", Private);
    private static readonly FieldInfo? OfPadder = typeof(Padder).GetField("_child", Private);
    private static readonly FieldInfo? OfPanel = typeof(SpectrePanel).GetField("_child", Private);
    private static readonly FieldInfo? OfRows = typeof(Rows).GetField("_children", Private);
    private static readonly FieldInfo? OfText = typeof(SpectreText).GetField("_paragraph", Private);
    private static readonly FieldInfo? LayoutParts = typeof(SpectreLayout).GetField("_children", Private);
    private static readonly FieldInfo? LayoutSplitter = typeof(SpectreLayout).GetField("_splitter", Private);
    private static readonly FieldInfo? ParagraphLines = typeof(Paragraph).GetField("_lines", Private);
    private static readonly FieldInfo? TreeRoot = typeof(Tree).GetField("_root", Private);
    private static readonly PropertyInfo? NodeLabel = typeof(TreeNode).GetProperty("Renderable", Private);

    /// <summary>The renderables directly inside one, or null if it is of no kind that is known here.</summary>
    public static IEnumerable<IRenderable>? Of(IRenderable container)
    {
        FieldInfo? field = container switch
        {
            Align => OfAlign,
            Columns => OfColumns,
            JustInTimeRenderable => OfBuilt,
            Markup => OfMarkup,
            Padder => OfPadder,
            Rows => OfRows,
            SpectreLayout => OfLayout,
            SpectrePanel => OfPanel,
            SpectreText => OfText,
            _ => null,
        };
        object? held = field?.GetValue(container);
        return held is IRenderable only ? [only] : held as IEnumerable<IRenderable>;
    }

    public static List<SegmentLine>? LinesOf(Paragraph paragraph) => ParagraphLines?.GetValue(paragraph) as List<SegmentLine>;

    public static TreeNode? RootOf(Tree tree) => TreeRoot?.GetValue(tree) as TreeNode;

    public static IRenderable? LabelOf(TreeNode node) => NodeLabel?.GetValue(node) as IRenderable;

    public static SpectreLayout[] PartsOf(SpectreLayout layout) => LayoutParts?.GetValue(layout) as SpectreLayout[] ?? [];

    public static bool HasColumns(SpectreLayout layout) => LayoutSplitter?.GetValue(layout)?.GetType().Name == "ColumnSplitter";
}

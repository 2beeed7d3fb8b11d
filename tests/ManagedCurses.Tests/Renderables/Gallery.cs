using Spectre.Console;
using Spectre.Console.Rendering;
using SpectreColor = Spectre.Console.Color;
using SpectreLayout = Spectre.Console.Layout;
using SpectrePanel = Spectre.Console.Panel;
using SpectreText = Spectre.Console.Text;

namespace ManagedCurses.Tests.Renderables;

/// <summary>Each of Spectre's renderables, made around a text in markup.</summary>
internal static class Gallery
{
    public static readonly Dictionary<string, Func<string, IRenderable>> All = new()
    {
        ["markup"] = text => new Markup($"{text}\n\n[italic underline strikethrough invert slowblink on #102030]{text}[/]"),
        ["text"] = text => new SpectreText(text.RemoveMarkup()).Centered(),
        ["table"] = text => Table(text).Title(text).BorderColor(SpectreColor.Grey),
        ["expanded table"] = text => Table(text).AsciiBorder().Expand(),
        ["nested table"] = text => new Table().AddColumns("a", "b").AddRow(Table(text), new SpectrePanel(Table(text))),
        ["spanning table"] = text => Table(text).AddRow(new TableCell(text).Span(2), new Markup(text)),
        ["unwrapped table"] = text => new Table().AddColumn(text).AddColumn(new TableColumn(text).NoWrap()),
        ["grid"] = text => new Grid().AddColumn().AddColumn().AddRow(text, text),
        ["panels"] = text => new SpectrePanel(new SpectrePanel(new SpectrePanel(text))).Header(text).RoundedBorder(),
        ["rows"] = text => new Rows(new Rule(text), new Padder(Align.Right(Table(text))), new TextPath("/usr/share/terminfo")),
        ["columns"] = text => new Columns(Table(text), new Markup(text), new Markup(text)),
        ["tree"] = Tree,
        ["bar chart"] = text => new BarChart().Label(text).AddItem(text, 3, SpectreColor.Red).AddItem("b", 9),
        ["breakdown"] = text => new BreakdownChart().AddItem(text, 3, SpectreColor.Red).AddItem("b", 9, SpectreColor.Orange1),
        ["calendar"] = _ => new Calendar(2024, 2).AddCalendarEvent(2024, 2, 29),
        ["canvas"] = _ => new Canvas(8, 4).SetPixel(1, 1, SpectreColor.Red).SetPixel(1, 0, new SpectreColor(1, 2, 3)),
        ["figlet"] = _ => new FigletText("Hi you").Color(SpectreColor.Green),
        ["layout"] = text => new SpectreLayout().SplitColumns(
            new SpectreLayout(new SpectrePanel(text)).Ratio(2), new SpectreLayout().SplitRows(new(Table(text)), new("name"))),
        ["exception"] = text => Record.Exception(() => int.Parse(text.RemoveMarkup(), provider: null)).GetRenderable(),
    };

    public static Table Table(string text) => new Table().AddColumns("[bold]Name[/]", "n", text).AddRow(text, "1", text);

    private static Tree Tree(string text)
    {
        var tree = new Tree(text);
        tree.AddNode(text).AddNode(new SpectrePanel(text)).AddNode(text);
        tree.AddNode(text);
        return tree;
    }
}

using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ManagedCurses.Tests.Project;

/// <summary>Holds the source to the table of layers in docs/architecture.md, by what each name in it is bound to.</summary>
public sealed class LayerTests
{
    private static readonly string Source = Path.GetFullPath(Repository.PathTo("src/ManagedCurses"));

    private static readonly Lazy<Use[]> Uses = new(FindUses);

    [Fact]
    public void EachFolderUsesOnlyTheLayersThatTheArchitectureGivesIt()
    {
        Dictionary<string, string[]> allowed = DocumentedLayers();
        Use[] crossings = [.. Uses.Value.Where(use => use.From != use.To && use.To != "")];

        Assert.Equal(allowed.Keys.Order(), SourceFiles().Select(LayerOf).Except([""]).Order());
        Assert.Contains(crossings, use => use is { From: "Drawing", To: "Cells" });
        AssertNone(crossings.Where(use => !allowed.GetValueOrDefault(use.From, []).Contains(use.To)));
    }

    // The rules of drawing, and its fast paths, all work on a canvas. Code that has none can only forward.
    [Fact]
    public void TheXOpenFaceNeverReachesAWindowsCanvas()
    {
        Use[] ofCanvas = [.. Uses.Value.Where(use => use.Symbol.Name == "Canvas" || use.Symbol.ContainingType?.Name == "Canvas")];

        Assert.Contains(ofCanvas, use => use.From == "Drawing");
        AssertNone(ofCanvas.Where(use => use.From == "XOpen"));
    }

    // A program could have written them. What they need of each other is in Eti.
    [Fact]
    public void MenusAndFormsUseOnlyWhatIsPublic()
    {
        string[] libraries = ["Eti", "Menus", "Forms"];
        Use[] outward = [.. Uses.Value.Where(use => libraries.Contains(use.From) && use.To != use.From && use.To != "Eti")];

        Assert.Contains(outward, use => use.To == "XOpen");
        AssertNone(outward.Where(use => libraries.Contains(use.To) || !IsPublic(use.Symbol)));

        static bool IsPublic(ISymbol symbol) => symbol is null
            || (symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.NotApplicable
                && IsPublic(symbol.ContainingType));
    }

    private static void AssertNone(IEnumerable<Use> uses)
    {
        string faults = string.Join('\n', uses
            .Select(use => $"{Path.GetRelativePath(Source, use.File)} uses {use.Symbol} of {use.To}")
            .Distinct());
        Assert.True(faults == "", faults);
    }

    private static IEnumerable<string> SourceFiles() =>
        Directory.GetFiles(Source, "*.cs", SearchOption.AllDirectories).Where(path => LayerOf(path) is not ("bin" or "obj"));

    private static Use[] FindUses()
    {
        Compilation library =
            Compiler.Compile(SourceFiles().Select(path => (path, File.ReadAllText(path))), typeof(Wcwidth.UnicodeCalculator));
        return
        [
            .. from tree in library.SyntaxTrees.Where(tree => tree.FilePath.StartsWith(Source, StringComparison.Ordinal))
               let model = library.GetSemanticModel(tree)
               from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
               let symbol = model.GetSymbolInfo(name).Symbol
               where symbol is not (null or INamespaceSymbol)
               from place in symbol.OriginalDefinition.Locations.Where(place => place.IsInSource)
               select new Use(tree.FilePath, LayerOf(tree.FilePath), LayerOf(place.SourceTree.FilePath), symbol),
        ];
    }

    [Fact]
    public void NoLayerAboveTheTerminalsTestsWhatTypeATerminalIs()
    {
        string[] files =
        [
            .. Directory.GetFiles(Source, "*.cs", SearchOption.AllDirectories)
                .Where(path => LayerOf(path) is not ("bin" or "obj" or "Terminals")),
        ];

        Assert.NotEmpty(files);
        Assert.DoesNotContain(files, path => Regex.IsMatch(
            File.ReadAllText(path), @"\b(is|not|as) ([A-Z]\w+(Terminal|Transport)|WindowsConsole)\b(?!\.)"));
    }

    /// <summary>The first folder of a path; empty for the files beside the project, which every layer may use.</summary>
    private static string LayerOf(string path) =>
        Path.GetRelativePath(Source, path).Split(Path.DirectorySeparatorChar) is [var folder, _, ..] ? folder : "";

    // A layer may name only those above it in the table, so the arrows cannot form a cycle.
    private static Dictionary<string, string[]> DocumentedLayers()
    {
        Dictionary<string, string[]> layers = [];
        string section = File.ReadAllText(Repository.PathTo("docs/architecture.md")).Split("## Layers")[1].Split("\n## ")[0];
        foreach (Match row in Regex.Matches(section, @"^\| `(\w+)` \|.*\| (.*) \|$", RegexOptions.Multiline))
        {
            string uses = row.Groups[2].Value;
            layers[row.Groups[1].Value] = [.. layers.Keys.Where(above => uses == "all above" || uses.Contains($"`{above}`"))];
        }

        return layers;
    }

    private sealed record Use(string File, string From, string To, ISymbol Symbol);
}

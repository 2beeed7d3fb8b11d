using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ManagedCurses.Tests.Project;

/// <summary>Holds the source to the table of layers in docs/architecture.md, by what each name in it is bound to.</summary>
public sealed class LayerTests
{
    private static readonly string Source = Path.GetFullPath(Repository.PathTo("src/ManagedCurses"));

    [Fact]
    public void EachFolderUsesOnlyTheLayersThatTheArchitectureGivesIt()
    {
        Dictionary<string, string[]> allowed = DocumentedLayers();
        (string Path, string Text)[] files =
        [
            .. Directory.GetFiles(Source, "*.cs", SearchOption.AllDirectories)
                .Where(path => LayerOf(path) is not ("bin" or "obj"))
                .Select(path => (path, File.ReadAllText(path))),
        ];
        Compilation library = Compiler.Compile(files, typeof(Wcwidth.UnicodeCalculator));

        var uses = (from tree in library.SyntaxTrees.Where(tree => tree.FilePath.StartsWith(Source, StringComparison.Ordinal))
                    let model = library.GetSemanticModel(tree)
                    from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
                    let symbol = model.GetSymbolInfo(name).Symbol
                    where symbol is not (null or INamespaceSymbol)
                    from place in symbol.OriginalDefinition.Locations.Where(place => place.IsInSource)
                    let target = LayerOf(place.SourceTree.FilePath)
                    select (File: tree.FilePath, From: LayerOf(tree.FilePath), To: target, Symbol: symbol))
            .Where(use => use.From != use.To && use.To != "")
            .ToList();

        Assert.Equal(allowed.Keys.Order(), files.Select(file => LayerOf(file.Path)).Except([""]).Order());
        Assert.Contains(uses, use => use is { From: "Drawing", To: "Cells" });
        string faults = string.Join('\n', uses
            .Where(use => !allowed.GetValueOrDefault(use.From, []).Contains(use.To))
            .Select(use => $"{Path.GetRelativePath(Source, use.File)} uses {use.Symbol} of {use.To}")
            .Distinct());
        Assert.True(faults == "", faults);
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
}

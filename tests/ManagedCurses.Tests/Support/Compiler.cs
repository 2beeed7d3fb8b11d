using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ManagedCurses.Tests.Support;

/// <summary>Compiles C# as a new project would: with nullable annotations and the SDK's implicit usings.</summary>
internal static class Compiler
{
    private static readonly string[] ImplicitUsings =
        ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks"];

    private static readonly MetadataReference[] Framework =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetDirectoryName(path) == Path.GetDirectoryName(typeof(object).Assembly.Location))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <param name="files">The path and text of each file.</param>
    /// <param name="libraries">A type of each assembly to refer to, besides the framework.</param>
    public static CSharpCompilation Compile(IEnumerable<(string Path, string Text)> files, params Type[] libraries) =>
        Compile(LanguageVersion.Default, files, libraries);

    public static CSharpCompilation Compile(
        LanguageVersion version, IEnumerable<(string Path, string Text)> files, params Type[] libraries)
    {
        SyntaxTree[] trees =
        [
            .. files.Append((Path: "usings", Text: string.Concat(ImplicitUsings.Select(name => $"global using {name};"))))
                .Select(file => CSharpSyntaxTree.ParseText(file.Text, new CSharpParseOptions(version), file.Path)),
        ];
        bool isProgram = trees.Any(tree => tree.GetRoot().ChildNodes().Any(node => node.IsKind(SyntaxKind.GlobalStatement)));
        return CSharpCompilation.Create(
            "Compiled",
            trees,
            [.. Framework, .. libraries.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location))],
            new CSharpCompilationOptions(
                isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
                allowUnsafe: true,
                nullableContextOptions: NullableContextOptions.Enable));
    }
}

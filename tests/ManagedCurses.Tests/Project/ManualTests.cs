using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.Extensions.Logging;

namespace ManagedCurses.Tests.Project;

/// <summary>
/// Every block marked csharp in README.md and docs/ is a program of its own, or a file of types. It may assume the usings and the
/// variables of <see cref="Context"/>.
/// </summary>
public sealed class ManualTests
{
    private const string Context = """
        global using System.Diagnostics;
        global using ManagedCurses;
        global using Xunit;
        global using static Given;
        global using static ManagedCurses.Curses;

        static class Given
        {
            public static Screen screen = null!;
            public static Window window = null!;
            public static Stream connection = null!;
        }
        """;

    private static readonly string[] Pages =
        ["README.md", .. Directory.GetFiles(Repository.PathTo("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}")];

    private static readonly Type[] Libraries =
    [
        typeof(Screen), typeof(SpectreAreas), typeof(Spectre.Console.Table), typeof(Spectre.Console.Color), typeof(Assert),
        typeof(FactAttribute), typeof(ILogger), typeof(LoggerFactory), typeof(ConsoleLoggerExtensions),
    ];

    [Fact]
    public void EveryExampleCompilesWithoutAWarning()
    {
        (string Path, string Text)[] examples =
        [
            .. from page in Pages.Append("src/ManagedCurses.Spectre/README.md")
               let text = File.ReadAllText(Repository.PathTo(page))
               from block in Regex.Matches(text, @"(?ms)^ *```(?:csharp|cs|c#)\n(.*?)^ *```")
               select (page, new string('\n', text.AsSpan(0, block.Groups[1].Index).Count('\n')) + block.Groups[1].Value),
        ];

        Assert.NotEmpty(examples);
        string faults = string.Join('\n', examples.SelectMany(Faults));
        Assert.True(faults == "", faults);
    }

    [Fact]
    public void AnExampleCannotUseWhatIsInternal() =>
        Assert.Contains("CS1061", Assert.Single(Faults(("page", "screen.SendFrame();"))).Id);

    [Fact]
    public void EveryLinkLeadsToAFileAndEveryPageIsInTheReadme()
    {
        (string Page, string Target)[] links =
        [
            .. from page in Pages
               from link in Regex.Matches(File.ReadAllText(Repository.PathTo(page)), @"\]\(([\w./-]+)(#[\w-]*)?\)")
               select (page, Path.GetFullPath(Repository.PathTo($"{page}/../{link.Groups[1].Value}"))),
        ];

        Assert.DoesNotContain(links, link => !Path.Exists(link.Target));
        Assert.All(Pages[1..], page => Assert.Contains(("README.md", Path.GetFullPath(Repository.PathTo(page))), links));
    }

    private static IEnumerable<Diagnostic> Faults((string Path, string Text) example) =>
        Compiler.Compile([example, ("context", Context)], Libraries)
            .GetDiagnostics()
            .Where(fault => fault.Severity >= DiagnosticSeverity.Warning);
}

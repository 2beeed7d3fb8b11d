using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ManagedCurses.Tests.Support;

/// <summary>Compiles lines of C# as a user's project would, to see which compile and what they then do.</summary>
internal static class Snippets
{
    /// <summary>Makes a method of each line that compiles, and gives the compiler's error or warning, if any.</summary>
    /// <param name="version">The version of the language.</param>
    /// <param name="prelude">Usings and types.</param>
    /// <param name="signature">The signature of the methods, with Run for the name.</param>
    /// <param name="bodies">The body of each method.</param>
    public static (MethodInfo Method, string Complaint)[] Compile(
        LanguageVersion version, string prelude, string signature, string[] bodies)
    {
        var faults = new Diagnostic[bodies.Length];
        while (true)
        {
            // Some errors show only once there are no others.
            var files = bodies.Index().Where(body => faults[body.Index]?.Severity != DiagnosticSeverity.Error).Select(
                body => ($"{body.Index}", $"public class C{body.Index} {{ public static {signature} {{ {body.Item} }} }}"));
            using var image = new MemoryStream();
            var result = Compiler.Compile(version, files.Append(("prelude", prelude)), typeof(Window), typeof(Snippets))
                .Emit(image);
            foreach (Diagnostic fault in result.Diagnostics.OrderBy(fault => fault.Severity))
            {
                if (fault.Severity >= DiagnosticSeverity.Warning)
                {
                    Assert.True(int.TryParse(fault.Location.SourceTree?.FilePath, out int index), fault.ToString());
                    faults[index] = fault;
                }
            }

            if (result.Success)
            {
                var assembly = Assembly.Load(image.ToArray());
                return [.. faults.Select((fault, index) => (assembly.GetType($"C{index}")?.GetMethod("Run"), fault?.ToString()))];
            }
        }
    }
}

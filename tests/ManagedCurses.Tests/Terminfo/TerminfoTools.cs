using System.Buffers;
using System.Text;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Tests.Terminfo;

/// <summary>What the tests of terminfo and of C's formats share.</summary>
internal static class TerminfoTools
{
    public static byte[] Bytes(string text) => Encoding.Latin1.GetBytes(text);

    public static string Hex(string text) => text is null ? "-" : Convert.ToHexString(Bytes(text));

    public static CapabilityString Capability(string text) => new CapabilityTable().NewString(Bytes(text));

    public static string Expanded(this CapabilityString capability, params int[] parameters)
    {
        var output = new ArrayBufferWriter<byte>();
        capability.Expand(output, parameters);
        return Encoding.Latin1.GetString(output.WrittenSpan);
    }

    /// <summary>The lines that an oracle prints.</summary>
    public static string[] Ask(string oracle, params string[] arguments) =>
        Tools.Run(NativeProgram.Build(oracle), arguments).Split('\n')[..^1];

    /// <summary>The lines that an oracle prints for a file of cases, one for each.</summary>
    public static string[] AskAbout(IEnumerable<string> cases, string oracle, params string[] arguments)
    {
        using var folder = new ScratchFolder();
        string path = folder.PathTo("cases");
        File.WriteAllLines(path, cases);
        string[] answers = Ask(oracle, [.. arguments, path]);
        Assert.Equal(cases.Count(), answers.Length);
        return answers;
    }

    /// <summary>Fails with the first few cases whose answers differ.</summary>
    public static void AssertSameAnswers(IEnumerable<string> cases, IEnumerable<string> expected, IEnumerable<string> actual)
    {
        Assert.Equal(cases.Count(), expected.Count());
        string[] differences = [.. cases.Zip(expected, actual).Where(row => row.Second != row.Third).Select(Describe)];
        Assert.True(differences.Length == 0, $"{differences.Length} differ:\n{string.Join('\n', differences.Take(12))}");

        static string Describe((string Case, string Expected, string Actual) row)
        {
            int start = Math.Max(row.Expected.AsSpan().CommonPrefixLength(row.Actual) - 50, 0);
            return $"{row.Case}: expected [{Excerpt(row.Expected, start)}], got [{Excerpt(row.Actual, start)}]";
        }

        static string Excerpt(string text, int start) => text.Substring(start, Math.Min(100, text.Length - start));
    }

    /// <summary>Each capability that a description has, as name, name#number or name=string.</summary>
    public static IEnumerable<string> Fields(this TerminalDescription terminal, Func<string, CapabilityString, string> show)
    {
        return NamesOf(CapabilityKind.Boolean).Where(terminal.GetFlag)
            .Concat(NamesOf(CapabilityKind.Number).Where(name => terminal.GetNumber(name) is not null)
                .Select(name => $"{name}#{terminal.GetNumber(name)}"))
            .Concat(NamesOf(CapabilityKind.String).Select((name, index) => (Name: name, Text: TextOf(name, index)))
                .Where(field => field.Text is not null)
                .Select(field => $"{field.Name}={show(field.Name, field.Text)}"));

        IEnumerable<string> NamesOf(CapabilityKind kind) => CapabilityNames.Of(kind).ShortNames
            .Concat(terminal.ExtendedCapabilities.Where(extended => extended.Kind == kind).Select(extended => extended.Name));

        CapabilityString TextOf(string name, int index) => index < CapabilityNames.Strings.ShortNames.Length
            ? terminal.Text((StringCapability)index)
            : terminal.ExtendedText(name);
    }
}

using System.Buffers;
using System.Runtime.CompilerServices;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>Expands the strings that programs pass to tparm and tgoto, compiling each string object once.</summary>
internal static class ParameterStrings
{
    private static readonly ConditionalWeakTable<string, ParameterProgram> Compiled = [];
    private static readonly int[] VariablesOfNoTerminal = new int[ParameterProgram.VariableCount];

    public static int[] StaticVariables => CurrentTerminal.Description?.StaticVariables ?? VariablesOfNoTerminal;

    /// <summary>Null for a null string, and for one longer than any expansion may be.</summary>
    public static ParameterProgram? Compile(string? text) => text is null or { Length: > ParameterProgram.MaxExpansionBytes }
        ? null
        : Compiled.GetValue(text, key => ParameterCompiler.Compile(ByteString.ToBytes(key)));

    public static string? Expand(string? text, ReadOnlySpan<int> parameters)
    {
        var output = new ArrayBufferWriter<byte>(initialCapacity: 64);
        return Compile(text)?.TryRun(output, parameters, null, StaticVariables) is true
            ? ByteString.FromBytes(output.WrittenSpan)
            : null;
    }

    public static string? Expand(string? text, ReadOnlySpan<object?> parameters)
    {
        var arguments = new CapabilityArgument[parameters.Length];
        for (int i = 0; i < arguments.Length; i++)
        {
            if (parameters[i] is string value)
            {
                arguments[i] = new CapabilityArgument(0, ByteString.ToBytes(value));
            }
            else if (IntegerArgument.From(parameters[i] ?? 0) is { } number)
            {
                arguments[i] = unchecked((int)number.Value);
            }
            else
            {
                return null;
            }
        }

        var output = new ArrayBufferWriter<byte>(initialCapacity: 64);
        return Compile(text)?.TryRun(output, arguments, StaticVariables) is true
            ? ByteString.FromBytes(output.WrittenSpan)
            : null;
    }
}

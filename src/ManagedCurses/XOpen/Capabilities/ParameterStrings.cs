using System.Runtime.CompilerServices;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>Expands the strings that programs pass to tparm and tgoto, and keeps them compiled.</summary>
internal static class ParameterStrings
{
    private static readonly ByteCache<ParameterProgram> Compiled = new(ParameterCompiler.Compile);
    private static readonly int[] VariablesOfNoTerminal = new int[ParameterProgram.VariableCount];

    // Most programs pass the same few string objects again and again. Those are found here without being read.
    private static readonly Known?[] Recent = new Known?[256];

    public static int[] StaticVariables => CurrentTerminal.Description?.StaticVariables ?? VariablesOfNoTerminal;

    /// <summary>Null for a null string, and for one longer than any expansion may be.</summary>
    public static ParameterProgram? Compile(string? text)
    {
        if (text is null or { Length: > ParameterProgram.MaxExpansionBytes })
        {
            return null;
        }

        int slot = RuntimeHelpers.GetHashCode(text) & (Recent.Length - 1);
        return (Recent[slot] is { } known && ReferenceEquals(known.Text, text) ? known : Recent[slot] = Find(text)).Program;
    }

    public static string? Expand(ParameterProgram? program, ReadOnlySpan<int> parameters) => Expand(program, parameters, []);

    public static string? Expand(ParameterProgram? program, ReadOnlySpan<object?> parameters)
    {
        Span<int> numbers = stackalloc int[ParameterProgram.MaxParameters];
        var strings = default(StringParameters);
        for (int i = 0; i < parameters.Length; i++)
        {
            var number = parameters[i] is string ? null : IntegerArgument.From(parameters[i] ?? 0);
            if (number is null && parameters[i] is not string)
            {
                return null;
            }

            if (i < ParameterProgram.MaxParameters)
            {
                numbers[i] = unchecked((int)(number?.Value ?? 0));
                strings[i] = parameters[i] is string value ? ByteString.ToBytes(value) : default(ArraySegment<byte>);
            }
        }

        return Expand(program, numbers, strings);
    }

    [SkipLocalsInit]
    private static string? Expand(ParameterProgram? program, ReadOnlySpan<int> numbers, ReadOnlySpan<ArraySegment<byte>> strings)
    {
        if (program is null)
        {
            return null;
        }

        int room = program.RoomFor(strings);
        Span<byte> result = room <= ByteString.UsualLength ? stackalloc byte[ByteString.UsualLength] : new byte[room];
        int length = program.Run(result, numbers, strings, StaticVariables);
        return length < 0 ? null : ByteString.FromBytes(result[..length]);
    }

    [SkipLocalsInit]
    private static Known Find(string text) =>
        new(text, Compiled.Get(ByteString.ToBytes(text, stackalloc byte[ByteString.UsualLength])));

    private sealed record Known(string Text, ParameterProgram Program);
}

using System.Buffers;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Terminfo;

/// <summary>The value of a string capability.</summary>
internal sealed class CapabilityString(byte[] bytes, int[] staticVariables)
{
    // Two threads may each fill these; they get equal values.
    private ParameterProgram? _program;
    private string? _text;

    /// <summary>The bytes as stored, with parameters and delays in terminfo's notation.</summary>
    public ReadOnlySpan<byte> Bytes => bytes;

    public bool HasDelay => Delay.Find(bytes, out _) >= 0;

    /// <summary>Whether it holds one of %PA to %PZ, or text that looks so.</summary>
    public bool MaySetStaticVariable
    {
        get
        {
            ReadOnlySpan<byte> rest = bytes;
            for (int index; (index = rest.IndexOf("%P"u8)) >= 0; rest = rest[(index + 2)..])
            {
                if (rest[(index + 2)..] is [>= (byte)'A' and <= (byte)'Z', ..])
                {
                    return true;
                }
            }

            return false;
        }
    }

    private ParameterProgram Program => _program ??= ParameterCompiler.Compile(bytes);

    /// <summary>Writes the string with its parameters filled in, as tparm does: delays stay. Missing parameters are 0.</summary>
    /// <exception cref="TerminalException">The result is past the limit. Nothing was written.</exception>
    [OverloadResolutionPriority(1)]
    public void Expand(IBufferWriter<byte> output, params ReadOnlySpan<int> parameters)
    {
        if (!Program.TryRun(output, parameters, [], staticVariables))
        {
            throw TooLong();
        }
    }

    /// <summary>The same, with parameters that may be strings.</summary>
    public void Expand(IBufferWriter<byte> output, params ReadOnlySpan<CapabilityArgument> parameters)
    {
        if (!Program.TryRun(output, parameters, staticVariables))
        {
            throw TooLong();
        }
    }

    /// <summary>One character for each byte.</summary>
    public override string ToString() => _text ??= ByteString.FromBytes(bytes);

    private static TerminalException TooLong() => new("A terminfo string expands to more than the limit of 64 KiB.");
}

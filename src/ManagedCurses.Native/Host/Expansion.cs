using System.Buffers;
using System.Text;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Native.Host;

/// <summary>A string that a program passes to tparm and its kin, compiled.</summary>
/// <param name="Program">What expands it.</param>
/// <param name="Texts">A bit for each parameter that is a pointer.</param>
internal sealed unsafe record Expansion(ParameterProgram Program, int Texts)
{
    private const int MostKnown = 256;

    private static readonly Dictionary<string, Expansion> Known = [];
    private static readonly ArrayBufferWriter<byte> Output = new();
    private static byte* _result;

    public static Expansion? Of(byte* text)
    {
        if (text is null || (nint)text == -1)
        {
            return null;
        }

        string source = Encoding.Latin1.GetString(CStrings.Bytes(text));
        if (!Known.TryGetValue(source, out Expansion? expansion) && source.Length <= ParameterProgram.MaxExpansionBytes)
        {
            if (Known.Count == MostKnown)
            {
                Known.Clear();
            }

            expansion = new Expansion(ParameterCompiler.Compile(CStrings.Bytes(text).ToArray()), FindTexts(source));
            Known.Add(source, expansion);
        }

        return expansion;
    }

    /// <summary>The result lasts until the next one.</summary>
    public byte* Run(params ReadOnlySpan<nint> words)
    {
        Span<int> numbers = stackalloc int[words.Length];
        byte[]?[]? strings = Texts == 0 ? null : new byte[ParameterProgram.MaxParameters][];
        for (int index = 0; index < words.Length; index++)
        {
            numbers[index] = (int)words[index];
            if (IsText(index) && words[index] != 0)
            {
                strings![index] = CStrings.Bytes((byte*)words[index]).ToArray();
            }
        }

        Output.ResetWrittenCount();
        return Program.TryRun(Output, numbers, strings, ParameterStrings.StaticVariables)
            ? _result = CStrings.Replace(_result, Output.WrittenSpan)
            : null;
    }

    public bool IsText(int parameter) => ((Texts >> parameter) & 1) != 0;

    // A parameter is a pointer if it is pushed just before %s or %l.
    private static int FindTexts(ReadOnlySpan<char> source)
    {
        (int texts, int pushed) = (0, 0);
        for (int percent; (percent = source.IndexOf('%')) >= 0;)
        {
            source = source[(percent + 1)..];
            int length = source.StartsWith('-') ? 0 : source.Length - source.TrimStart(":-# .0123456789").Length;
            texts |= source[length..] is ['s' or 'l', ..] ? pushed : 0;
            pushed = source is ['p', >= '1' and <= '9' and var digit, ..] ? 1 << (digit - '1') : 0;
            source = source[Math.Min(length + 1, source.Length)..];
        }

        return texts;
    }
}

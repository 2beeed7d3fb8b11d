using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Native.Host;

/// <summary>A string that a program passes to tparm and its kin, compiled.</summary>
/// <param name="Program">What expands it.</param>
/// <param name="Texts">A bit for each parameter that is a pointer.</param>
internal sealed unsafe record Expansion(ParameterProgram Program, int Texts)
{
    private static readonly ByteCache<Expansion> Known =
        new(static source => new(ParameterCompiler.Compile(source), FindTexts(Encoding.Latin1.GetString(source))));

    // The system gives it memory only as far as it is written.
    private static readonly byte* Result = (byte*)NativeMemory.Alloc(ParameterProgram.MaxExpansionBytes + 1);

    // The strings among the parameters are copied here, since one of them may be the last result.
    private static byte[] _copies = [];

    public static Expansion? Of(byte* text) =>
        text is not null && (nint)text != -1 && CStrings.Bytes(text) is { Length: <= ParameterProgram.MaxExpansionBytes } source
            ? Known.Get(source)
            : null;

    /// <summary>Runs one that has no <see cref="Texts"/>. The result lasts until the next one.</summary>
    public byte* Run(params ReadOnlySpan<int> numbers) => Run(numbers, []);

    /// <summary>Runs with words, of which those in <see cref="Texts"/> are pointers.</summary>
    public byte* RunWithTexts(params ReadOnlySpan<nint> words)
    {
        Span<int> numbers = stackalloc int[ParameterProgram.MaxParameters];
        var strings = default(StringParameters);
        for (int index = 0, used = 0; index < words.Length; index++)
        {
            numbers[index] = (int)words[index];
            if (IsText(index) && words[index] != 0)
            {
                ReadOnlySpan<byte> text = CStrings.Bytes((byte*)words[index]);
                if (text.Length > _copies.Length - used)
                {
                    (_copies, used) = (new byte[checked(used + text.Length)], 0);
                }

                text.CopyTo(strings[index] = new ArraySegment<byte>(_copies, used, text.Length));
                used += text.Length;
            }
        }

        return Run(numbers, strings);
    }

    public bool IsText(int parameter) => ((Texts >> parameter) & 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte* Run(ReadOnlySpan<int> numbers, ReadOnlySpan<ArraySegment<byte>> strings)
    {
        var result = new Span<byte>(Result, ParameterProgram.MaxExpansionBytes);
        int length = Program.Run(result, numbers, strings, ParameterStrings.StaticVariables);
        Result[Math.Max(length, 0)] = 0;
        return length < 0 ? null : Result;
    }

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

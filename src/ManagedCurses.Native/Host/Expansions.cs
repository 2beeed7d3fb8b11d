using ManagedCurses.Terminfo;

namespace ManagedCurses.Native.Host;

/// <summary>tparm and its kin on C's strings. A result lasts until the next one.</summary>
internal static unsafe class Expansions
{
    private const int MostSources = 256;

    // The engine compiles each string object once, so equal strings have to be one object.
    private static readonly HashSet<string> Sources = [];

    private static byte* _result;

    public static string? Source(byte* text)
    {
        if ((nint)text == -1 || CStrings.Read(text) is not { } source)
        {
            return null;
        }

        if (Sources.TryGetValue(source, out string? known))
        {
            return known;
        }

        if (Sources.Count == MostSources)
        {
            Sources.Clear();
        }

        Sources.Add(source);
        return source;
    }

    public static byte* Result(string? text) =>
        text is null ? null : _result = CStrings.Replace(_result, ByteString.ToBytes(text));

    public static byte* Expand(byte* text, ReadOnlySpan<nint> words)
    {
        string? source = Source(text);
        int texts = TextParameters(source);
        if (texts == 0)
        {
            Span<int> numbers = stackalloc int[words.Length];
            for (int index = 0; index < words.Length; index++)
            {
                numbers[index] = (int)words[index];
            }

            return Result(Curses.tparm(source, numbers));
        }

        object?[] arguments = new object?[words.Length];
        for (int index = 0; index < words.Length; index++)
        {
            arguments[index] = (texts >> index & 1) == 0 ? (int)words[index] : CStrings.Read((byte*)words[index]) ?? "";
        }

        return Result(Curses.tparm(source, arguments));
    }

    /// <summary>A bit for each parameter that is a pointer: one that is pushed just before %s or %l.</summary>
    public static int TextParameters(ReadOnlySpan<char> source)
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

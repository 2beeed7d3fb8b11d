using System.Text;

namespace ManagedCurses.Cells;

/// <summary>The strings that <see cref="Cell"/>s hold and give, kept so that the same text is not allocated again.</summary>
/// <remarks>
/// It is a cache of a fixed size, which all screens share. Threads need no lock: a race at worst allocates a string twice.
/// </remarks>
internal static class CellTexts
{
    private const int SlotBits = 13;
    private const int Probes = 8;

    private static string?[]? _slots;

    public static string Of(int codePoint)
    {
        Span<char> text = ['\0', '\0'];
        return Of(text[..new Rune(codePoint).EncodeToUtf16(text)]);
    }

    public static string Of(ReadOnlySpan<char> text)
    {
        uint hash = 0;
        foreach (char unit in text)
        {
            hash = (hash + unit) * 0x9E3779B1;
        }

        Span<string?> slots = (_slots ??= new string?[(1 << SlotBits) + Probes]).AsSpan((int)(hash >> (32 - SlotBits)), Probes);
        foreach (ref string? slot in slots)
        {
            string known = slot ??= new string(text);
            if (text.SequenceEqual(known))
            {
                return known;
            }
        }

        // At random, so that two texts in use do not keep putting each other out.
        return slots[Random.Shared.Next(Probes)] = new string(text);
    }
}

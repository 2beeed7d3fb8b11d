namespace ManagedCurses.Input;

/// <summary>The numbers of a sequence with at most three, as keys and mouse reports have. An omitted one is 0.</summary>
internal readonly record struct Parameters(int Count, int First, int Second, int Third)
{
    // Past every code point, and far from overflow.
    private const int Ceiling = 10_000_000;

    public static bool TryParse(ReadOnlySpan<byte> text, out Parameters parameters, char separator = ';')
    {
        Span<int> numbers = [0, 0, 0];
        int index = 0;
        parameters = default;
        foreach (byte next in text)
        {
            if (char.IsAsciiDigit((char)next))
            {
                numbers[index] = Math.Min((numbers[index] * 10) + (next - '0'), Ceiling);
            }
            else if (next != separator || ++index == numbers.Length)
            {
                return false;
            }
        }

        parameters = new(text.IsEmpty ? 0 : index + 1, numbers[0], numbers[1], numbers[2]);
        return true;
    }
}

namespace ManagedCurses.Terminfo;

/// <summary>A delay in a string capability, such as $&lt;5&gt; or $&lt;1.5*/&gt;.</summary>
/// <param name="Length">The bytes that its notation takes.</param>
/// <param name="Tenths">Its time, in tenths of a millisecond.</param>
/// <param name="PerLine">The time is for each line affected (*).</param>
/// <param name="Mandatory">Flow control does not replace it (/).</param>
internal readonly record struct Delay(int Length, int Tenths, bool PerLine, bool Mandatory)
{
    /// <summary>30 seconds: the longest that a damaged entry can stall a program with one delay.</summary>
    public const int MaxTenths = 300_000;

    /// <summary>The index of the first delay, or -1. What only looks like the start of one is text.</summary>
    public static int Find(ReadOnlySpan<byte> text, out Delay delay)
    {
        for (int start = 0, offset; (offset = text[start..].IndexOf((byte)'$')) >= 0; start += offset + 1)
        {
            if (TryRead(text[(start + offset)..], out delay))
            {
                return start + offset;
            }
        }

        delay = default;
        return -1;
    }

    private static bool TryRead(ReadOnlySpan<byte> text, out Delay delay)
    {
        delay = default;
        if (At(text, 1) != '<' || At(text, 2) is not ((>= '0' and <= '9') or '.'))
        {
            return false;
        }

        int position = 2, tenths = 0;
        for (; char.IsAsciiDigit(At(text, position)); position++)
        {
            tenths = Math.Min((tenths + (text[position] - '0')) * 10, MaxTenths);
        }

        if (At(text, position) == '.' && char.IsAsciiDigit(At(text, ++position)))
        {
            tenths += text[position] - '0';
            while (char.IsAsciiDigit(At(text, position)))
            {
                position++;
            }
        }

        bool perLine = false, mandatory = false;
        for (; At(text, position) is '*' or '/'; position++)
        {
            perLine |= text[position] == '*';
            mandatory |= text[position] == '/';
        }

        delay = new Delay(position + 1, tenths, perLine, mandatory);
        return At(text, position) == '>';
    }

    private static char At(ReadOnlySpan<byte> text, int index) => index < text.Length ? (char)text[index] : '\0';
}

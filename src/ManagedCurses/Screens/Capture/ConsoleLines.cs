namespace ManagedCurses.Screens;

/// <summary>Gathers what is written to one of the console's streams into styled lines.</summary>
/// <param name="take">Is given each line, which lasts until it returns.</param>
internal sealed class ConsoleLines(Action<StyledText> take)
{
    // A line that never ends is broken here, so that memory stays bounded.
    private const int LongestLine = 64 * 1024;
    private const int LongestPiece = 1024;

    // CAN calls off a sequence, so one that a line leaves open cannot hide the next lines.
    private const string LineEnd = "\x18\n";

    private readonly StyledText _text = new();
    private readonly StyledText _line = new();

    // On Windows these are the console's own colours, and elsewhere they are unknown until the program sets them.
    private readonly (ConsoleColor Foreground, ConsoleColor Background) _usual = ConsoleColors;
    private (ConsoleColor, ConsoleColor) _colors = ConsoleColors;

    // ConsoleColor has blue in its lowest bit, and the palette has red there.
    private static ReadOnlySpan<byte> PaletteIndexes => [0, 4, 2, 6, 1, 5, 3, 7, 8, 12, 10, 14, 9, 13, 11, 15];

    private static (ConsoleColor, ConsoleColor) ConsoleColors => (Console.ForegroundColor, Console.BackgroundColor);

    public void Write(ReadOnlySpan<char> text)
    {
        FollowConsoleColors();
        for (int length; !text.IsEmpty; text = text[length..])
        {
            ReadOnlySpan<char> piece = text[..Math.Min(text.Length, LongestPiece)];
            length = piece.IndexOf('\n') is >= 0 and int end ? Math.Max(end, 1) : piece.Length;
            Read(piece[0] == '\n' ? LineEnd : piece[..length]);
        }
    }

    /// <summary>Hands on what there is of a line, as if it had ended.</summary>
    public void FinishLine()
    {
        if (_text.Length > 0)
        {
            take(_text);
            _text.RemoveStart(_text.Length);
        }
    }

    private static string Sgr(ConsoleColor color, ConsoleColor usual, int code) =>
        color == usual || (uint)color >= PaletteIndexes.Length ? $"{code + 1}" : $"{code};5;{PaletteIndexes[(int)color]}";

    private void Read(ReadOnlySpan<char> piece)
    {
        // After a backspace, the new text can start earlier than the old one ended.
        int from = piece.Contains('\b') ? 0 : _text.Length, start = 0;
        _text.AppendAnsi(piece);
        for (; _text.Span.Text[from..].IndexOf('\n') is >= 0 and int found; start = from += found + 1)
        {
            take(_line.Clear().Append(_text.Span, start, from + found));
        }

        if (start > 0)
        {
            _text.RemoveStart(start);
        }

        if (_text.Length >= LongestLine && !char.IsHighSurrogate(_text.Span.Text[^1]))
        {
            FinishLine();
        }
    }

    // Console.ForegroundColor does not write through Console.Out, but it can be asked.
    private void FollowConsoleColors()
    {
        if (ConsoleColors is var (foreground, background) && (foreground, background) != _colors)
        {
            _colors = (foreground, background);
            _text.AppendAnsi($"\e[{Sgr(foreground, _usual.Foreground, 38)};{Sgr(background, _usual.Background, 48)}m");
        }
    }
}

using System.Text;

namespace ManagedCurses.Screens;

/// <summary>Stands in for <c>Console.Out</c> or <c>Console.Error</c>, and gathers what it is given into styled lines.</summary>
/// <remarks>Loggers keep the writer that they found, so it passes text on to the former one once the screen has closed.</remarks>
internal sealed class CapturedWriter(ConsoleCapture capture, TextWriter former, bool isError) : TextWriter(former.FormatProvider)
{
    // A line that never ends is broken here, so that memory stays bounded.
    private const int LongestLine = 64 * 1024;

    private readonly StyledText _text = new();

    // On Windows these are the console's own colours, and elsewhere they are unknown until the program sets them.
    private readonly (ConsoleColor Foreground, ConsoleColor Background) _usual = ConsoleColors;
    private (ConsoleColor, ConsoleColor) _colors = ConsoleColors;

    public TextWriter Former => former;

    public override Encoding Encoding => former.Encoding;

    // ConsoleColor has blue in its lowest bit, and the palette has red there.
    private static ReadOnlySpan<byte> PaletteIndexes => [0, 4, 2, 6, 1, 5, 3, 7, 8, 12, 10, 14, 9, 13, 11, 15];

    private static (ConsoleColor, ConsoleColor) ConsoleColors => (Console.ForegroundColor, Console.BackgroundColor);

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer)
    {
        // The console's own stream takes the lock of Console.Out, which another writer may hold while it waits for ours.
        if (!TryTake(buffer))
        {
            former.Write(buffer);
        }
    }

    public override void Flush() => former.Flush();

    /// <summary>Hands on what there is of a line, as if it had ended.</summary>
    public void FinishLine()
    {
        if (_text.Length > 0)
        {
            capture.Take(_text.Span, 0, _text.Length, isError);
            _text.RemoveStart(_text.Length);
        }
    }

    private bool TryTake(ReadOnlySpan<char> buffer)
    {
        using Lock.Scope scope = capture.Lock.EnterScope();
        if (!capture.IsOn)
        {
            return false;
        }

        FollowConsoleColors();
        for (int length; !buffer.IsEmpty; buffer = buffer[length..])
        {
            length = Math.Min(buffer.Length, LongestLine / 16);

            // After a backspace, the new text can start earlier than the old one ended.
            int known = buffer[..length].Contains('\b') ? 0 : _text.Length;
            _text.AppendAnsi(buffer[..length]);
            TakeLines(from: known);
        }

        return true;
    }

    private void TakeLines(int from)
    {
        int start = 0;
        for (int end; _text.Span.Text[from..].IndexOf('\n') is >= 0 and int found; from = start = end + 1)
        {
            capture.Take(_text.Span, start, end = from + found, isError);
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

    private static string Sgr(ConsoleColor color, ConsoleColor usual, int code) =>
        color == usual || (uint)color >= PaletteIndexes.Length ? $"{code + 1}" : $"{code};5;{PaletteIndexes[(int)color]}";
}

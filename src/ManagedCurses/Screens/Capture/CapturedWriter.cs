using System.Text;

namespace ManagedCurses.Screens;

/// <summary>Stands in for <c>Console.Out</c> or <c>Console.Error</c>.</summary>
/// <remarks>Loggers keep the writer that they found. So it goes on working for later screens, and for the time between.</remarks>
internal sealed class CapturedWriter(TextWriter former, bool isError) : TextWriter(former.FormatProvider)
{
    public override Encoding Encoding => former.Encoding;

    public override void Write(char value) => Write([value], endsLine: false);

    public override void Write(string? value) => Write(value, endsLine: false);

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count), endsLine: false);

    public override void Write(ReadOnlySpan<char> buffer) => Write(buffer, endsLine: false);

    // The base class would write the line end apart, and the terminal could change hands in between.
    public override void WriteLine(string? value) => Write(value, endsLine: true);

    public override void WriteLine(ReadOnlySpan<char> buffer) => Write(buffer, endsLine: true);

    public override void Flush() => PassOn([], endsLine: false);

    private void Write(ReadOnlySpan<char> text, bool endsLine)
    {
        ConsoleCapture? capture = ConsoleCapture.Current;
        if (capture?.TryTake(text, endsLine, isError) == true)
        {
            return;
        }

        try
        {
            PassOn(text, endsLine);
        }
        finally
        {
            capture?.NotePassedOn();
        }
    }

    private void PassOn(ReadOnlySpan<char> text, bool endsLine)
    {
        // A thread that has kept the former writer takes its lock first, and then, in the console's stream, that of Console.Out.
        // The caller may hold that one, and so has to let go of it while it waits.
        while (!Monitor.TryEnter(former))
        {
            if (Console.Out is var outer && Monitor.IsEntered(outer))
            {
                Monitor.Wait(outer, 1);
            }
            else
            {
                Thread.Sleep(1);
            }
        }

        try
        {
            former.Write(endsLine ? string.Concat(text, NewLine) : text);
            former.Flush();
        }
        finally
        {
            Monitor.Exit(former);
        }
    }
}

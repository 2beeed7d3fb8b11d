using System.Runtime.InteropServices;
using ManagedCurses.Text;

namespace ManagedCurses;

/// <summary>Text in several styles, to be drawn in an area. It grows by appending, as a <c>StringBuilder</c> does.</summary>
/// <remarks>
/// It belongs to no screen. Many threads may draw it at once, while none changes it. A character takes the style of its first
/// code point.
/// </remarks>
public sealed class StyledText
{
    private readonly List<char> _text = [];
    private readonly List<StyleRun> _runs = [];
    private AnsiReader? _ansi;
    private LineIndex? _lines;

    /// <summary>Creates an empty text.</summary>
    public StyledText()
    {
    }

    /// <summary>Creates a text in one style.</summary>
    public StyledText(ReadOnlySpan<char> text, Style style = default) => Append(text, style);

    /// <summary>The number of UTF-16 units.</summary>
    public int Length => _text.Count;

    /// <summary>The stretches of the text that have one style each, in order. Neighbours differ in style.</summary>
    public IEnumerable<(string Text, Style Style)> Runs =>
        _runs.Select((run, index) => (Span.Text[(index == 0 ? 0 : _runs[index - 1].End)..run.End].ToString(), run.Style));

    internal StyledSpan Span => new(CollectionsMarshal.AsSpan(_text), CollectionsMarshal.AsSpan(_runs));

    /// <summary>Reads a program's coloured output. See <see cref="AppendAnsi"/>.</summary>
    public static StyledText FromAnsi(ReadOnlySpan<char> text) => new StyledText().AppendAnsi(text);

    /// <summary>Adds text in a style. Controls in it stay text, and are shown as in <c>^[</c>.</summary>
    /// <returns>This text.</returns>
    public StyledText Append(ReadOnlySpan<char> text, Style style = default)
    {
        if (!text.IsEmpty)
        {
            _text.AddRange(text);
            if (_runs is [.., var last] && last.Style == style)
            {
                _runs.RemoveAt(_runs.Count - 1);
            }

            _runs.Add(new StyleRun(_text.Count, style));
        }

        return this;
    }

    /// <summary>Adds a copy of another text, with its styles.</summary>
    /// <returns>This text.</returns>
    public StyledText Append(StyledText text)
    {
        ArgumentNullException.ThrowIfNull(text);
        StyledText source = text == this ? new StyledText().Append(Span, 0, Length) : text;
        return Append(source.Span, 0, source.Length);
    }

    /// <summary>Adds a piece of a program's output. Its colours, attributes and links become styles.</summary>
    /// <remarks>
    /// SGR sequences and OSC 8 links are read, and every other sequence is dropped. A piece may end anywhere, even inside a
    /// sequence: the next one goes on from there, in the same style. Every line end becomes a newline.
    /// </remarks>
    /// <returns>This text.</returns>
    public StyledText AppendAnsi(ReadOnlySpan<char> piece)
    {
        (_ansi ??= new AnsiReader(this)).Read(piece);
        return this;
    }

    /// <summary>Makes the text as new, but keeps its memory, so that building it again allocates nothing.</summary>
    /// <returns>This text.</returns>
    public StyledText Clear()
    {
        Shorten(0);
        _ansi?.Reset();
        return this;
    }

    /// <summary>Copies each line into a text of its own, without the line end. A final line end adds no line.</summary>
    public IReadOnlyList<StyledText> SplitLines()
    {
        List<StyledText> lines = [];
        for (int start = 0, end; start < Length; start = LineEnds.Skip(Span.Text, end))
        {
            end = LineEnds.Find(Span.Text, start);
            lines.Add(new StyledText().Append(Span, start, end));
        }

        return lines;
    }

    /// <summary>The text without its styles.</summary>
    public override string ToString() => Span.Text.ToString();

    /// <summary>Wraps the text, and finds a line at or shortly before a given one.</summary>
    internal (WrappedSize Size, LineStart Near) Wrap(LineBreaker breaker, int line)
    {
        // Taking the index away keeps it from other threads that draw this text. They make their own.
        LineIndex lines = Interlocked.Exchange(ref _lines, null) ?? new LineIndex();
        (WrappedSize, LineStart) found = (lines.Update(Span.Text, breaker), lines.Near(line));
        Volatile.Write(ref _lines, lines);
        return found;
    }

    internal void RemoveStart(int count)
    {
        _runs.RemoveRange(0, _runs.Count - Span.RunsFrom(count).Length);
        _text.RemoveRange(0, count);
        foreach (ref StyleRun run in CollectionsMarshal.AsSpan(_runs))
        {
            run = run with { End = run.End - count };
        }

        _lines?.Forget(0);
        _ansi?.NoteRemovedStart(count);
    }

    internal void Shorten(int length)
    {
        int kept = length == 0 ? 0 : _runs.Count - Span.RunsFrom(length - 1).Length + 1;
        CollectionsMarshal.SetCount(_text, length);
        CollectionsMarshal.SetCount(_runs, kept);
        if (kept > 0)
        {
            _runs[^1] = _runs[^1] with { End = length };
        }

        _lines?.Forget(length);
    }

    internal StyledText Append(StyledSpan source, int start, int end)
    {
        for (ReadOnlySpan<StyleRun> runs = source.RunsFrom(start); start < end; runs = runs[1..])
        {
            Append(source.Text[start..Math.Min(runs[0].End, end)], runs[0].Style);
            start = runs[0].End;
        }

        return this;
    }
}

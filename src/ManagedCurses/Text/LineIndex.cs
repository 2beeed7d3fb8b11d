using ManagedCurses.Cells;

namespace ManagedCurses.Text;

/// <summary>Remembers where a text wraps, so that a frame costs only the lines that it shows, and those that are new.</summary>
internal sealed class LineIndex
{
    private const int Stride = 16;

    // For every sixteenth line, where it starts and the size of all before it.
    private readonly List<(int Index, WrappedSize Before)> _marks = [];

    // All that decides the breaks. The ruler itself would keep a closed screen's cells alive.
    private (int Columns, int TabSize, bool JoinsGraphemes, MultibyteCharacters? Multibyte) _rule;

    private int _knownLength;
    private WrappedSize? _size;

    /// <summary>Notes that the text has been cut to a length.</summary>
    public void Forget(int length) => (_knownLength, _size) = (Math.Min(_knownLength, length), null);

    /// <summary>Wraps what is not known yet of a text, which has only grown since it was last cut.</summary>
    public WrappedSize Update(ReadOnlySpan<char> text, LineBreaker breaker)
    {
        ClusterTable clusters = breaker.Ruler.Clusters;
        if ((breaker.Columns, breaker.Ruler.TabSize, clusters.JoinsGraphemes, clusters.Multibyte) is var rule && rule != _rule)
        {
            _rule = rule;
            Forget(0);
        }

        if (_size is not { } size || _knownLength != text.Length)
        {
            (_size, _knownLength) = (size = WrapTheRest(text, breaker), text.Length);
        }

        return size;
    }

    /// <summary>The last line that is known to start at or before a given one.</summary>
    public LineStart Near(int line) => _marks.Count > 0 && _marks[Math.Clamp(line / Stride, 0, _marks.Count - 1)] is var mark
        ? new LineStart(mark.Before.Rows, mark.Index)
        : default;

    private WrappedSize WrapTheRest(ReadOnlySpan<char> text, LineBreaker breaker)
    {
        // A break depends on the word after it. So the last mark before a change may move, but the one before that cannot.
        int kept = _marks.Count;
        while (kept > 0 && _marks[kept - 1].Index >= _knownLength)
        {
            kept--;
        }

        kept = Math.Max(kept - 2, 0);
        (int index, WrappedSize size) = kept > 0 ? _marks[kept] : default;
        _marks.RemoveRange(kept, _marks.Count - kept);
        for (WrappedLine line; index < text.Length; (index, size) = (line.Next, size.With(line)))
        {
            if (size.Rows % Stride == 0)
            {
                _marks.Add((index, size));
            }

            line = breaker.LineAt(text, index);
        }

        return size;
    }
}

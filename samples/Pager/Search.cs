using System.Text;

namespace Pager;

/// <summary>Looks for plain text. Letter case counts only if the text has a capital.</summary>
internal sealed record Search(string Text, bool IsBackward)
{
    // Whole stretches are tried first, and lines only in one that matches.
    private const int Stretch = 32 * 1024;

    private readonly StringComparison _comparison =
        Text.Any(char.IsUpper) ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    public int IndexIn(ReadOnlySpan<char> line) => line.IndexOf(Text, _comparison);

    /// <summary>The first line that matches from a line on, or backward the last one before it.</summary>
    public long? Find(Source source, Encoding? encoding, long from, CancellationToken cancellation)
    {
        var document = new Document(source, encoding);
        while (IsBackward ? from > document.Start : from < document.End || !document.IsComplete)
        {
            cancellation.ThrowIfCancellationRequested();
            long far = IsBackward ? Math.Max(from - Stretch, document.Start) : Math.Min(from + Stretch, document.End);
            long edge = far == document.End && document.IsComplete ? far : document.LineAt(far);
            if (!IsBackward && edge <= from)
            {
                source.WaitFor(document.End + 1, cancellation);
                document = new Document(source, encoding);
                continue;
            }

            IEnumerable<long> matches = IsBackward ? Matches(document, edge, from).Reverse() : Matches(document, from, edge);
            foreach (long line in matches)
            {
                return line;
            }

            from = edge;
        }

        return null;
    }

    private IEnumerable<long> Matches(Document document, long from, long to)
    {
        if (IndexIn(document.Text(from, to)) < 0)
        {
            yield break;
        }

        for (long line = from; line < to; line = document.Next(line))
        {
            if (IndexIn(document.Line(line)) >= 0)
            {
                yield return line;
            }
        }
    }
}

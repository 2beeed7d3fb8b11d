using ManagedCurses;

namespace Picker;

/// <summary>The best matches among the lines that had come when the search began.</summary>
internal sealed record Found(Pattern Pattern, Line[] Best, int Matches, int Lines, bool IsLast) : InputEvent;

/// <summary>Reads on one thread and searches on another, so that neither holds up a key.</summary>
internal sealed class Finder(Action<Found> report)
{
    private const int MostKept = 1000;
    private const int Batch = 16 * 1024;

    // It guards the lines and the end of input, and is pulsed when the query changes or the input ends.
    private readonly List<Line> _lines = [];
    private volatile string _query = "";
    private bool _hasEnded;

    public string Query
    {
        get => _query;
        set
        {
            lock (_lines)
            {
                if (value != _query)
                {
                    _query = value;
                    Monitor.Pulse(_lines);
                }
            }
        }
    }

    public void Start(Stream input)
    {
        new Thread(() => Read(input)) { IsBackground = true }.Start();
        new Thread(Search) { IsBackground = true }.Start();
    }

    private void Read(Stream input)
    {
        foreach (Line line in Line.Read(input))
        {
            lock (_lines)
            {
                _lines.Add(line);
            }
        }

        lock (_lines)
        {
            _hasEnded = true;
            Monitor.Pulse(_lines);
        }
    }

    private void Search()
    {
        while (true)
        {
            Search(new Pattern(_query));
        }
    }

    /// <summary>Reports the matches, and then those of the lines that come later, until the query changes.</summary>
    private void Search(Pattern pattern)
    {
        // The worst match comes out first: the loosest, then the longest, then the latest.
        var best = new PriorityQueue<Line, (int, int, int)>();
        (int searched, int matches) = (0, 0);
        for ((int Count, bool IsLast)? known = null; WaitForNews(pattern, known) is { } now; known = now)
        {
            while (searched < now.Count && _query == pattern.Query)
            {
                foreach (Line line in Take(searched, Math.Min(Batch, now.Count - searched)))
                {
                    if (pattern.Find(line.Text) is { } found)
                    {
                        int length = pattern.Query == "" ? 0 : line.Text.Length;
                        Keep(best, line, (found.Start.Value - found.End.Value, -length, -searched));
                        matches++;
                    }

                    searched++;
                }
            }

            if (searched == now.Count)
            {
                Line[] lines = [.. best.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element)];
                report(new Found(pattern, lines, matches, searched, now.IsLast));
            }
        }
    }

    private static void Keep(PriorityQueue<Line, (int, int, int)> best, Line line, (int, int, int) rank)
    {
        if (best.Count < MostKept)
        {
            best.Enqueue(line, rank);
        }
        else
        {
            best.EnqueueDequeue(line, rank);
        }
    }

    private (int Count, bool IsLast)? WaitForNews(Pattern pattern, (int, bool)? known)
    {
        lock (_lines)
        {
            // New lines are looked for only now and then, so that a fast pipe does not bury the keys under its events.
            for (bool waits = known is not null; waits && _query == pattern.Query; waits = known == (_lines.Count, _hasEnded))
            {
                Monitor.Wait(_lines, known is (_, true) ? Timeout.Infinite : 50);
            }

            return _query == pattern.Query ? (_lines.Count, _hasEnded) : null;
        }
    }

    private List<Line> Take(int start, int count)
    {
        lock (_lines)
        {
            return _lines.GetRange(start, count);
        }
    }
}

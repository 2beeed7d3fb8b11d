using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>Finds text that the terminal shows already in the same columns at another height, and the rows that moved.</summary>
/// <remarks>
/// It takes one changed character from each of a few rows, the probe, and looks for it in that column of the shown frame. Each
/// row around a match then votes on a few cells. So a frame in which nothing has moved costs a few hundred comparisons.
/// </remarks>
internal sealed class PaneFinder(CellGrid next, CellGrid shown, DirtyRows changed)
{
    private const int Samples = 10;

    // How many cells must agree for a match, or for a row's vote.
    private const int MatchLength = 8;

    // Enough to pass a selection bar, which spoils two rows.
    private const int MostVotesLost = 3;

    // Lines that differ only in a counter match at many distances, and the digits before the probe tell the right one.
    private const int CellsBeforeProbe = 3;

    // A scroll loses a vote for each so many rows of its distance.
    private const int RowsPerVote = 4;

    // This bounds the time on frames that are full of chance matches.
    private const int MostVotesPerRow = 6;

    private int _votesLeft;

    // Where in a row's changes each sample starts, in eighths. Other panes may have changed on either side.
    private static ReadOnlySpan<byte> Starts => [0, 4, 0, 7, 2, 0, 6, 3, 0, 5];

    /// <summary>The scroll with the most votes, and a column that is in it. The dirty ranges must start at differences.</summary>
    /// <param name="changedRows">How many rows are dirty.</param>
    /// <param name="ignored">A scroll that was found before, and is of no use.</param>
    public (RowShift Rows, int Column)? Find(int changedRows, PaneShift ignored)
    {
        (int top, int end) = (changed.Next(0), next.Rows);
        while (end > top && changed[end - 1].IsEmpty)
        {
            end--;
        }

        Match best = default;
        _votesLeft = MostVotesPerRow * next.Rows;
        int step = (changedRows + Samples - 1) / Samples;
        for (int row = top, seen = 0, sample = 0; row < end && _votesLeft > 0; row = changed.Next(row + 1))
        {
            if (seen++ != (sample * step) + (step / 2))
            {
                continue;
            }

            int start = Starts[sample++];
            if (!best.Rows.Moves(row) && ProbeOf(row, start) is >= 0 and int column)
            {
                bool isInIgnored = ignored.Rows.Moves(row) && column >= ignored.Left && column < ignored.Columns.End;
                Search(row, column, top, end, ignoredCount: isInIgnored ? ignored.Rows.Count : 0, ref best);
            }
        }

        return best.Score > 0 ? (best.Rows, best.Column) : null;
    }

    /// <summary>The column of a character that is new in a row, from some eighths of its changes on, or -1.</summary>
    private int ProbeOf(int row, int eighths)
    {
        (int column, int end) = changed[row];
        ReadOnlySpan<PackedCell> cells = next[row], former = shown[row];
        column += (end - column) * eighths / 8;
        column += CellSpans.CommonPrefix(cells[column..end], former[column..end]);
        for (int tries = 0; tries < MatchLength && column < end; tries++, column++)
        {
            PackedCell cell = cells[column];
            if (cell.Code == ' ')
            {
                column += CellSpans.CommonPrefix(cells[(column + 1)..end], cells[column..]);
            }
            else if (IsNewText(cell, former[column]) && ChangesInNearbyRow(row, column, cell))
            {
                return column;
            }
        }

        return -1;
    }

    private static bool IsNewText(PackedCell cell, PackedCell former) => cell.Code != ' ' && cell.Face != former.Face;

    // A scroll changes a column in many rows, unlike a figure that is updated, and to many characters, unlike a new border.
    // Every other row may be empty.
    private bool ChangesInNearbyRow(int row, int column, PackedCell probe) =>
        ChangesToAnother(row - 1, column, probe) || ChangesToAnother(row + 1, column, probe)
        || ChangesToAnother(row + 2, column, probe);

    private bool ChangesToAnother(int row, int column, PackedCell probe) =>
        (uint)row < next.Rows && next[row, column] is var cell && cell.Face != shown[row, column].Face && cell.Face != probe.Face;

    /// <summary>Tries the rows that show a probe, the nearest first.</summary>
    private void Search(int row, int column, int top, int end, int ignoredCount, ref Match best)
    {
        ReadOnlySpan<PackedCell> text = next.Slice(row, column, Math.Min(MatchLength, changed[row].End - column));
        ulong probe = text[0].Face;
        for (int distance = 1; distance < Math.Max(end - row, row + 1 - top); distance++)
        {
            if (row + distance < end && shown[row + distance, column].Face == probe && distance != ignoredCount)
            {
                Consider(row, column, text, distance, ref best);
            }

            if (row - distance >= top && shown[row - distance, column].Face == probe && -distance != ignoredCount)
            {
                Consider(row, column, text, -distance, ref best);
            }
        }
    }

    private void Consider(int row, int column, ReadOnlySpan<PackedCell> text, int count, ref Match best)
    {
        ReadOnlySpan<PackedCell> source = shown[row + count];
        if (!CellSpans.AreEqual(text, source[column..]) || _votesLeft <= 0
            || (next.Rows - Math.Abs(count)) * (1 + CellsBeforeProbe) <= best.Score)
        {
            return;
        }

        ReadOnlySpan<PackedCell> cells = next[row], former = shown[row];
        int left = column - CellSpans.CommonSuffix(cells[..column], source);
        int right = column + CellSpans.CommonPrefix(cells[column..], source[column..]);
        int weight = 1 + Math.Min(column - left, CellsBeforeProbe);

        // The run may reach into the blanks of a neighbour, but the first text that has moved is the pane's own. The probe is
        // such text, so the search ends there at the latest.
        int firstText = Math.Max(left, changed[row].Start);
        while (!IsNewText(cells[firstText], former[firstText]))
        {
            firstText++;
        }

        var run = new Run(left, firstText, right, count);
        if (VotesAgainst(run, row - 1) && VotesAgainst(run, row + 1))
        {
            return;
        }

        (int first, int votesAbove) = Poll(run, row, -1);
        (int last, int votesBelow) = Poll(run, row, 1);

        // Another pane may show the same text, and a scroll from there would wipe out that pane.
        int score = ((votesAbove + votesBelow) * weight) - (Math.Abs(count) / RowsPerVote);
        if (score > best.Score)
        {
            best = new Match(new RowShift(first + Math.Min(count, 0), last + 1 + Math.Max(count, 0), count), firstText, score);
        }
    }

    private bool CanMove(int row, int count) => (uint)row < next.Rows && (uint)(row + count) < next.Rows;

    private bool VotesAgainst(in Run run, int row) => !CanMove(row, run.Count) || Vote(row, run.Count, run.Text, run.Right) < 0;

    /// <summary>Goes up or down from a row, and returns the row at which the sum of the votes is highest, and that sum.</summary>
    private (int Row, int Votes) Poll(in Run run, int row, int step)
    {
        (int bestRow, int most, int votes) = (row, 0, 0);
        for (row += step; CanMove(row, run.Count); row += step)
        {
            int vote = Vote(row, run.Count, run.Text, run.Right);
            votes += vote != 0 ? vote : Math.Max(Vote(row, run.Count, Math.Max(run.Left, changed[row].Start), run.Text), 0);
            if (votes > most)
            {
                (bestRow, most) = (row, votes);
            }
            else if (votes < most - MostVotesLost)
            {
                break;
            }
        }

        return (bestRow, most);
    }

    /// <summary>1 if a scroll puts a row's first change in some columns right, -1 if it leaves a fault, and else 0.</summary>
    private int Vote(int row, int count, int start, int end)
    {
        if (start >= end)
        {
            return 0;
        }

        _votesLeft--;
        ReadOnlySpan<PackedCell> cells = next.Slice(row, start, end - start);
        int same = CellSpans.CommonPrefix(cells, shown.From(row, start));
        return !CellSpans.AreEqual(cells[..Math.Min(same + MatchLength, cells.Length)], shown.From(row + count, start)) ? -1
            : Branchless.Bit(same < cells.Length);
    }

    /// <summary>The columns in which a row equals the one shown a count of rows below, and the first with new text.</summary>
    private readonly record struct Run(int Left, int Text, int Right, int Count);

    private readonly record struct Match(RowShift Rows, int Column, int Score);
}

namespace ManagedCurses.Layout;

/// <summary>Shares out a number of cells among lengths. The sizes always add up to exactly that number.</summary>
/// <remarks>
/// Fixed lengths are served first, then the minimums of fills, then percentages, each from the first part to the last. Fills
/// share the rest. If none can take it, the last part does.
/// </remarks>
internal static class Divider
{
    // Marks a fill whose size is still open.
    private const int Open = -1;

    public static void Divide(int whole, ReadOnlySpan<Length> lengths, Span<int> sizes)
    {
        int left = whole;
        for (int index = 0; index < lengths.Length; index++)
        {
            sizes[index] = Take(lengths[index].Cells, ref left);
        }

        for (int index = 0; index < lengths.Length; index++)
        {
            sizes[index] += Take(lengths[index].Minimum, ref left);
        }

        var percentages = new Shares(whole, 100);
        for (int index = 0; index < lengths.Length; index++)
        {
            sizes[index] += Take(percentages.Next(lengths[index].Percentage), ref left);
        }

        if (left > 0)
        {
            int unwanted = Fill(lengths, sizes, left);
            sizes[^1] += unwanted;
        }
    }

    private static int Take(int wanted, ref int left)
    {
        int taken = Math.Min(wanted, left);
        left -= taken;
        return taken;
    }

    /// <summary>Grows the fills, which have their minimums, and gives the cells that they could not take.</summary>
    private static int Fill(ReadOnlySpan<Length> lengths, Span<int> sizes, int left)
    {
        long weights = 0;
        for (int index = 0; index < lengths.Length; index++)
        {
            if (lengths[index].Weight > 0)
            {
                (left, weights, sizes[index]) = (left + sizes[index], weights + lengths[index].Weight, Open);
            }
        }

        // If the bounds would add cells in all, the shares can only shrink, so the fills at their minimums stay there. The
        // same holds for maximums if they would take cells away. Each round settles at least one fill.
        while (weights > 0)
        {
            long excess = Excess(lengths, sizes, new Shares(left, weights));
            var shares = new Shares(left, weights);
            for (int index = 0; index < lengths.Length; index++)
            {
                if (sizes[index] == Open && lengths[index] is var length && shares.Next(length.Weight) is var share
                    && Math.Clamp(share, length.Minimum, length.Maximum) is var size
                    && (excess == 0 || Math.Sign(size - share) == Math.Sign(excess)))
                {
                    (sizes[index], left, weights) = (size, left - size, weights - length.Weight);
                }
            }
        }

        return left;
    }

    private static long Excess(ReadOnlySpan<Length> lengths, ReadOnlySpan<int> sizes, Shares shares)
    {
        long excess = 0;
        for (int index = 0; index < lengths.Length; index++)
        {
            if (sizes[index] == Open)
            {
                int share = shares.Next(lengths[index].Weight);
                excess += Math.Clamp(share, lengths[index].Minimum, lengths[index].Maximum) - share;
            }
        }

        return excess;
    }

    /// <summary>Hands out cells by weight. It rounds the running total, so that no cell is lost to rounding.</summary>
    private struct Shares(int cells, long weights)
    {
        private long _weightSoFar;
        private int _given;

        public int Next(int weight)
        {
            _weightSoFar = Math.Min(_weightSoFar + weight, weights);
            int share = (int)(cells * _weightSoFar / weights) - _given;
            _given += share;
            return share;
        }
    }
}

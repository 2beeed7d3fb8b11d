using ManagedCurses.Cells;

namespace ManagedCurses.Tests.Support;

/// <summary>Holds what the grids of a screen claim about their rows against the cells.</summary>
internal static class RowStates
{
    /// <summary>The first claim that is untrue, or null.</summary>
    public static string FaultIn(IEnumerable<Window> windows)
    {
        var stamped = new Dictionary<long, (CellGrid Grid, int Row)>();
        foreach (CellGrid grid in windows.Select(window => window.Canvas.Grid))
        {
            for (int row = 0; row < grid.Rows; row++)
            {
                RowState state = grid.StateOf(row);
                if (grid[row][state.Extent..].ContainsAnyExcept(grid[row][^1]))
                {
                    return $"The cells of row {row} are not alike from column {state.Extent} on";
                }

                if (state.Stamp != RowState.NoStamp && !stamped.TryAdd(state.Stamp, (grid, row))
                    && stamped[state.Stamp] is var (other, otherRow) && !grid[row].SequenceEqual(other[otherRow]))
                {
                    return $"Rows {row} and {otherRow} have one stamp and differ";
                }
            }
        }

        return null;
    }
}

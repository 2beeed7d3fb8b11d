using System.Numerics;
using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>Has the terminal move the rest of a row when a few characters were inserted or deleted.</summary>
internal sealed class CharacterShifter(CommandOutput output, RenditionWriter renditions, CursorPlanner cursor)
{
    private const int FarthestShift = 8;
    private const int LeastSaving = 8;

    // ich1 is left out: on many terminals it is only a part of insert mode.
    private readonly Command _insert = output.Get(StringCapability.ParmIch, 1);
    private readonly CountedCommand _delete = output.Description.Text(StringCapability.EnterDeleteMode) is null
        ? output.Get(StringCapability.DeleteCharacter, StringCapability.ParmDch)
        : new CountedCommand(new Command(null, 0, output), output.Get(StringCapability.ParmDch, 1));

    /// <summary>
    /// Shifts the row from its first difference on, in the terminal and in the shown frame, if that saves bytes.
    /// </summary>
    public bool TryShift(int row, ReadOnlySpan<PackedCell> next, CellGrid shownFrame, ColumnRange changed)
    {
        ReadOnlySpan<PackedCell> shown = shownFrame[row];
        if (changed.End - changed.Start <= FarthestShift + LeastSaving
            || next[changed.Start].IsRightHalf || shown[changed.Start].IsRightHalf)
        {
            return false;
        }

        next = next[changed.Start..];
        shown = shown[changed.Start..];
        for (uint counts = LikelyCounts(next, shown); counts != 0; counts &= counts - 1)
        {
            int count = BitOperations.TrailingZeroCount(counts);
            bool inserts = _insert.Exists && CellSpans.AreEqual(next[count..], shown[..^count]);
            if (inserts || (_delete.Exists && CellSpans.AreEqual(next[..^count], shown[count..])))
            {
                if (CellSpans.CountDifferences(next, shown, limit: count + LeastSaving) < count + LeastSaving)
                {
                    return false;
                }

                cursor.MoveTo(row, changed.Start);
                Shift(shownFrame.Edit(row, changed.Start, shown.Length), count, inserts, next[^1]);
                return true;
            }
        }

        return false;
    }

    /// <summary>A bit for each count by which, one way or the other, the first two cells of the rows agree.</summary>
    private static uint LikelyCounts(ReadOnlySpan<PackedCell> next, ReadOnlySpan<PackedCell> shown)
    {
        next = next[..(FarthestShift + 2)];
        shown = shown[..(FarthestShift + 2)];
        uint counts = 0;
        for (int count = FarthestShift; count > 0; count--)
        {
            if (((next[count].Face ^ shown[0].Face) | (next[count + 1].Face ^ shown[1].Face)) == 0
                || ((next[0].Face ^ shown[count].Face) | (next[1].Face ^ shown[count + 1].Face)) == 0)
            {
                counts |= 1u << count;
            }
        }

        return counts;
    }

    private void Shift(Span<PackedCell> shown, int count, bool inserts, PackedCell lastCell)
    {
        if (inserts)
        {
            _insert.Send(count);
            shown[..^count].CopyTo(shown[count..]);
            shown[..count].Fill(PackedCell.Blank.AsStale());
        }
        else
        {
            PackedCell erased = renditions.UseForErasing(lastCell);
            _delete.Send(count);
            shown[count..].CopyTo(shown);
            shown[^count..].Fill(erased);
        }
    }
}

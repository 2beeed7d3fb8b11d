using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>
/// Has the terminal scroll some of its rows: as a whole screen, by deleting and inserting lines, or in a region.
/// </summary>
internal sealed class RowShifter(CommandOutput output, RenditionWriter renditions, CursorPlanner cursor)
{
    private readonly CountedCommand _forward = output.Get(StringCapability.ScrollForward, StringCapability.ParmIndex);
    private readonly CountedCommand _reverse = output.Get(StringCapability.ScrollReverse, StringCapability.ParmRindex);
    private readonly CountedCommand _insert = output.Get(StringCapability.InsertLine, StringCapability.ParmInsertLine);
    private readonly CountedCommand _delete = output.Get(StringCapability.DeleteLine, StringCapability.ParmDeleteLine);
    private readonly Command _region = output.Get(StringCapability.ChangeScrollRegion, 2);

    // Such a terminal may bring back old text in place of empty rows.
    private readonly bool _retainsRows = output.Description.Has(BooleanCapability.MemoryAbove)
        || output.Description.Has(BooleanCapability.MemoryBelow)
        || output.Description.Has(BooleanCapability.NonDestScrollRegion);

    /// <summary>What the rows that a scroll uncovers will hold.</summary>
    public PackedCell FillFor(PackedCell wanted) =>
        _retainsRows ? renditions.Erased(wanted).AsStale() : renditions.Erased(wanted);

    /// <summary>Scrolls the terminal and the shown frame, unless the terminal has no way to.</summary>
    public bool TryShift(RowShift shift, CellGrid shown, PackedCell wantedFill, bool mayShiftLines)
    {
        bool canScroll = (shift.Count > 0 ? _forward : _reverse).Exists;
        bool isWholeScreen = shift.Top == 0 && shift.End == shown.Rows;
        bool byLines = !(isWholeScreen && canScroll) && mayShiftLines && _insert.Exists && _delete.Exists;
        if (!byLines && !(canScroll && (isWholeScreen || _region.Exists)))
        {
            return false;
        }

        if (byLines)
        {
            ShiftLines(shift, shown.Rows, wantedFill);
        }
        else
        {
            Scroll(shift, shown.Rows, wantedFill, isWholeScreen);
        }

        shown.Scroll(shift.Top, shift.End, shift.Count, FillFor(wantedFill));
        return true;
    }

    private void Scroll(RowShift shift, int rows, PackedCell wantedFill, bool isWholeScreen)
    {
        if (!isWholeScreen)
        {
            SetRegion(shift.Top, shift.End);
        }

        SendAt(shift.Count > 0 ? shift.End - 1 : shift.Top, shift.Count > 0 ? _forward : _reverse, shift, wantedFill);
        if (!isWholeScreen)
        {
            SetRegion(0, rows);
        }
    }

    // Rows below the shift are pulled up by the deletion and pushed back by the insertion. At the bottom, one of the two is
    // enough.
    private void ShiftLines(RowShift shift, int rows, PackedCell wantedFill)
    {
        int lower = shift.End - shift.Distance;
        if (shift.Count > 0 || shift.End < rows)
        {
            SendAt(shift.Count > 0 ? shift.Top : lower, _delete, shift, wantedFill);
        }

        if (shift.Count < 0 || shift.End < rows)
        {
            SendAt(shift.Count > 0 ? lower : shift.Top, _insert, shift, wantedFill);
        }
    }

    private void SendAt(int row, CountedCommand command, RowShift shift, PackedCell wantedFill)
    {
        cursor.MoveTo(row, 0);
        renditions.UseForErasing(wantedFill);
        command.Send(shift.Distance, affectedLines: shift.End - shift.Top);
    }

    private void SetRegion(int top, int end)
    {
        _region.Send(top, end - 1);
        cursor.Forget();
    }
}

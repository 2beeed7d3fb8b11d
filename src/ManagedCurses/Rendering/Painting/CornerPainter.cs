using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>Paints the bottom right cell of a terminal that would scroll if it were simply written.</summary>
internal sealed class CornerPainter(CommandOutput output, CursorPlanner cursor, GlyphEncoder glyphs)
{
    private readonly CountedCommand _insert = output.Get(StringCapability.InsertCharacter, StringCapability.ParmIch);

    public static int StartOfLastCharacter(ReadOnlySpan<PackedCell> cells) => cells.Length - (cells[^1].IsRightHalf ? 2 : 1);

    /// <summary>
    /// Paints the last character of a row whose other cells are right. A terminal with no way to do so goes without.
    /// </summary>
    public void Paint(int row, ReadOnlySpan<PackedCell> cells)
    {
        int last = StartOfLastCharacter(cells);
        if (Has(StringCapability.ExitAmMode) && Has(StringCapability.EnterAmMode))
        {
            cursor.MoveTo(row, last);
            output.Send(StringCapability.ExitAmMode);
            glyphs.Write(cells[last]);
            output.Send(StringCapability.EnterAmMode);
            cursor.Assume(row, -1);
        }
        else if (last > 0 && (_insert.Exists || (Has(StringCapability.EnterInsertMode) && Has(StringCapability.ExitInsertMode))))
        {
            PushIntoPlace(row, cells, last);
        }
    }

    // The last character is written where the one before it belongs, and inserting that one pushes it into the corner.
    private void PushIntoPlace(int row, ReadOnlySpan<PackedCell> cells, int last)
    {
        int before = StartOfLastCharacter(cells[..last]);
        cursor.MoveTo(row, before);
        glyphs.Write(cells[last]);
        cursor.Assume(row, before + cells.Length - last);
        cursor.MoveTo(row, before);
        if (_insert.Exists)
        {
            _insert.Send(last - before);
        }
        else
        {
            // Spaces make the room, since terminals disagree on what inserting a wide character moves.
            output.Send(StringCapability.EnterInsertMode);
            for (int column = before; column < last; column++)
            {
                output.Buffer.Write((byte)' ');
                output.Send(StringCapability.InsertPadding);
            }

            output.Send(StringCapability.ExitInsertMode);
            cursor.Assume(row, last);
            cursor.MoveTo(row, before);
        }

        glyphs.Write(cells[before]);
        cursor.Assume(row, last);
    }

    private bool Has(StringCapability capability) => output.Description.Text(capability) is not null;
}

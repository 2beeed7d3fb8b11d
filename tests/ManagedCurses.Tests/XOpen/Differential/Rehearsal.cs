using ManagedCurses.Cells;

namespace ManagedCurses.Tests.XOpen.Differential;

/// <summary>Tries a call on a copy of its window, to see what leaves no trace in the window itself.</summary>
internal static class Rehearsal
{
    private const int FirstMarker = 0xE000;

    /// <summary>Whether the call writes over one half of a wide character and not the other.</summary>
    public static bool CutsAWideCharacter(Call call)
    {
        using Window copy = call.Window.Duplicate();
        int marker = FirstMarker;
        foreach ((int row, int column) in PlacesIn(copy).Where(place => copy.Canvas[place.Row, place.Column].IsHalf))
        {
            copy.Canvas.Edit(row, column) = new PackedCell(marker++);
        }

        call.Rehearse(call.On(copy));

        return PlacesIn(copy).Select(place => copy[place.Row, place.Column].CodePoint).Where(code => code >= FirstMarker)
            .CountBy(code => code / 2).Any(halves => halves.Value == 1);
    }

    /// <summary>Whether the call would take the cursor to a row below the window, if there were one.</summary>
    public static bool PassesTheLastRow(Call call)
    {
        using Window copy = call.Window.Duplicate();
        copy.Resize(copy.Rows + 1, copy.Columns);
        call.Rehearse(call.On(copy));
        return copy.CursorRow == call.Window.Rows;
    }

    private static IEnumerable<(int Row, int Column)> PlacesIn(Window window) =>
        Enumerable.Range(0, window.Rows * window.Columns).Select(index => Math.DivRem(index, window.Columns));
}

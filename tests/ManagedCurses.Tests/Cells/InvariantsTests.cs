#if DEBUG || CHECKED
using ManagedCurses.Cells;

namespace ManagedCurses.Tests.Cells;

/// <summary>Breaks each invariant and has the library rely on it, which proves that the library's assertions are on.</summary>
public sealed class InvariantsTests
{
    private static readonly PackedCell Letter = new('a');

    private readonly CellGrid _grid = new(rows: 2, columns: 8, PackedCell.Blank);

    [Fact]
    public void AnEditPastItsRowFails() => AssertFails("lie in one row", () => _grid.Edit(0, 6, 3));

    [Fact]
    public void AFalseExtentFails()
    {
        _grid.Edit(0, 4) = Letter;
        _grid.StateOf(0).Extent = 2;

        AssertFails("extent on are alike", () => _grid.FillToEnd(0, 0, PackedCell.Blank));
    }

    [Fact]
    public void AFalseStampFails()
    {
        _grid.Edit(0, 4) = Letter;
        _grid.StateOf(0).Stamp = _grid.StateOf(1).Stamp = 1;

        AssertFails("same stamp", () => new RowMatcher(_grid).EndOfDifferences(0, _grid, 1));
    }

    [Fact]
    public void HalfOfAWideCharacterFails()
    {
        using var screen = Screen.Open(new MemoryTerminal(2, 8));
        Window window = screen.CreateWindow(1, 4, 0, 0);
        window.Canvas.Edit(0, 1) = Letter.AsHalf(PackedCell.LeftHalf);

        AssertFails("followed by its right half", window.Stage);
    }

    [Fact]
    public void ADirtyRangePastItsRowFails()
    {
        using var screen = Screen.Open(new MemoryTerminal(2, 8));
        Window window = screen.CreateWindow(1, 4, 0, 0);
        window.Canvas.Dirty.Mark(0, 0, 5);

        AssertFails("dirty range lies in its row", window.Stage);
    }

    private static void AssertFails(string message, Action action) =>
        Assert.Contains(message, Record.Exception(action)?.Message, StringComparison.Ordinal);
}
#endif

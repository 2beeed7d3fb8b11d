using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.Rendering;

namespace ManagedCurses;

/// <summary>What a screen showed at one moment, for tests and for printing. It is immutable.</summary>
/// <remarks>Colours are as the program gave them, before any reduction. Pairs and line symbols are looked up.</remarks>
public sealed class ScreenSnapshot
{
    private readonly Cell[,] _cells;
    private readonly string[] _rows;

    internal ScreenSnapshot(Canvas shown, ColorPairs pairs)
    {
        (CursorRow, CursorColumn) = (shown.Row, shown.Column);
        _cells = new Cell[shown.Rows, shown.Columns];
        _rows = new string[shown.Rows];
        for (int row = 0; row < Rows; row++)
        {
            _rows[row] = CellArrays.ReadText(shown, row, 0, int.MaxValue, asShown: true);
            for (int column = 0; column < Columns; column++)
            {
                Cell cell = shown.Clusters.Unpack(LineSymbols.Shown(shown[row, column]));
                _cells[row, column] = cell with { Style = pairs.Resolve(cell.Style) };
            }
        }
    }

    /// <summary>The height.</summary>
    public int Rows => _cells.GetLength(0);

    /// <summary>The width.</summary>
    public int Columns => _cells.GetLength(1);

    /// <summary>The row of the terminal's cursor.</summary>
    public int CursorRow { get; }

    /// <summary>The column of the terminal's cursor.</summary>
    public int CursorColumn { get; }

    /// <summary>The cell at a position. Both columns of a wide character give that character.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The position is off the screen.</exception>
    public Cell this[int row, int column] => _cells[Check(row, Rows, nameof(row)), Check(column, Columns, nameof(column))];

    /// <summary>The text of a row, with each wide character once.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The row is off the screen.</exception>
    public string GetText(int row) => _rows[Check(row, Rows, nameof(row))];

    /// <summary>The text of all rows, with a line feed between them.</summary>
    public override string ToString() => string.Join('\n', _rows);

    private static int Check(int index, int count, string name) =>
        (uint)index < count ? index : throw new ArgumentOutOfRangeException(name, index, "The position is off the screen.");
}

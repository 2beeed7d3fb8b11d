namespace ManagedCurses.Menus;

/// <summary>The rows and columns that a menu's items fill, and which item lies next to which. Items are indices.</summary>
/// <remarks>Only the last row, or in column-major order the last column, can be short.</remarks>
internal readonly struct MenuGrid
{
    private readonly int _count;
    private readonly bool _isRowMajor;
    private readonly bool _isCyclic;

    public MenuGrid(int count, int mostColumns, bool isRowMajor, bool isCyclic)
    {
        (_count, _isRowMajor, _isCyclic) = (count, isRowMajor, isCyclic);
        Rows = Groups(count, mostColumns);
        Columns = isRowMajor ? Math.Min(count, mostColumns) : Groups(count, Rows);
    }

    public int Rows { get; }

    public int Columns { get; }

    public int RowOf(int item) => _isRowMajor ? item / Columns : item % Rows;

    public int ColumnOf(int item) => _isRowMajor ? item % Columns : item / Rows;

    public int? At(int row, int column)
    {
        int item = _isRowMajor ? (row * Columns) + column : (column * Rows) + row;
        return (uint)row < (uint)Rows && (uint)column < (uint)Columns && item < _count ? item : null;
    }

    public int? Next(int item) => item + 1 < _count ? item + 1 : Around(0);

    public int? Previous(int item) => item > 0 ? item - 1 : Around(_count - 1);

    public int? Left(int item) => At(RowOf(item), ColumnOf(item) - 1) ?? Around(LastIn(RowOf(item)));

    public int? Right(int item) => At(RowOf(item), ColumnOf(item) + 1) ?? Around(At(RowOf(item), 0));

    public int? Up(int item) => At(RowOf(item) - 1, ColumnOf(item)) ?? Around(At(Rows - 1, ColumnOf(item)) ?? _count - 1);

    // Above a gap, the way leads to the end of the row below. In row-major order that counts as going around.
    public int? Down(int item)
    {
        (int below, int column) = (RowOf(item) + 1, ColumnOf(item));
        return below == Rows ? Around(At(0, column)) : At(below, column) ?? (_isRowMajor ? Around(LastIn(below)) : LastIn(below));
    }

    private static int Groups(int count, int size) => count == 0 ? 0 : ((count - 1) / size) + 1;

    private int? LastIn(int row) => At(row, Columns - 1) ?? (_isRowMajor ? _count - 1 : At(row, Columns - 2));

    private int? Around(int? item) => _isCyclic ? item : null;
}

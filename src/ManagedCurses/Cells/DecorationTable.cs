using System.Runtime.CompilerServices;

namespace ManagedCurses.Cells;

/// <summary>Numbers the decorations that a screen's cells hold. A cell with none has 0.</summary>
/// <param name="markUsed">Has <see cref="Mark"/> called for every cell of the screen, and returns how many there are.</param>
internal sealed class DecorationTable(Func<long> markUsed)
{
    private int _latest = NumberTable<Decoration>.Full;

    public int Count => Table.Count;

    // Made on first use: most programs have no decorations, and the JIT would compile the table's collections for them.
    private NumberTable<Decoration> Table => field ??= new((int)(ulong.MaxValue >> PackedCell.DecorationShift), markUsed);

    public Decoration this[PackedCell cell] => cell.IsDecorated ? Table[IndexOf(cell)] : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedCell Pack(int code, in Style style) =>
        style.IsDecorated ? With(new PackedCell(code, style), style.Decoration) : new PackedCell(code, style);

    public Style StyleOf(PackedCell cell) => cell.IsDecorated ? this[cell].AddTo(cell.Style) : cell.Style;

    /// <summary>A cell with another decoration. While four million others are in cells, it goes without.</summary>
    public PackedCell With(PackedCell cell, Decoration decoration)
    {
        int number = decoration == default ? 0 : NumberOf(decoration) + 1;
        return cell with { Face = (cell.Face & ~PackedCell.DecorationMask) | ((ulong)number << PackedCell.DecorationShift) };
    }

    public void Mark(PackedCell cell)
    {
        if (cell.IsDecorated)
        {
            Table.Mark(IndexOf(cell));
        }
    }

    private static int IndexOf(PackedCell cell) => (int)(cell.Face >> PackedCell.DecorationShift) - 1;

    // The same decoration is asked for many times in a row, and a look-up would hash its whole link each time.
    private int NumberOf(Decoration decoration)
    {
        if (_latest == NumberTable<Decoration>.Full || Table[_latest] != decoration)
        {
            return _latest = Table.Intern(decoration);
        }

        Table.Mark(_latest);
        return _latest;
    }
}

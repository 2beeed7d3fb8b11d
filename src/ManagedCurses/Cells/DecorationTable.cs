using System.Runtime.CompilerServices;

namespace ManagedCurses.Cells;

/// <summary>Numbers the decorations that a screen's cells hold. A cell with none has 0.</summary>
/// <param name="markUsed">Has <see cref="Mark"/> called for every cell of the screen, and returns how many there are.</param>
internal sealed class DecorationTable(Func<long> markUsed)
{
    private readonly NumberTable<Decoration> _table = new((int)(ulong.MaxValue >> PackedCell.DecorationShift), markUsed);

    public int Count => _table.Count;

    public Decoration this[PackedCell cell] => cell.IsDecorated ? _table[IndexOf(cell)] : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedCell Pack(int code, in Style style) =>
        style.IsDecorated ? With(new PackedCell(code, style), style.Decoration) : new PackedCell(code, style);

    public Style StyleOf(PackedCell cell) => cell.IsDecorated ? this[cell].AddTo(cell.Style) : cell.Style;

    /// <summary>A cell with another decoration. While four million others are in cells, it goes without.</summary>
    public PackedCell With(PackedCell cell, Decoration decoration)
    {
        int number = decoration == default ? 0 : _table.Intern(decoration) + 1;
        return cell with { Face = (cell.Face & ~PackedCell.DecorationMask) | ((ulong)number << PackedCell.DecorationShift) };
    }

    public void Mark(PackedCell cell)
    {
        if (cell.IsDecorated)
        {
            _table.Mark(IndexOf(cell));
        }
    }

    private static int IndexOf(PackedCell cell) => (int)(cell.Face >> PackedCell.DecorationShift) - 1;
}

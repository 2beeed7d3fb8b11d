using System.Runtime.CompilerServices;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>Knows where the terminal's cursor is, or that it does not know, and moves it by the cheapest route.</summary>
internal sealed class CursorPlanner
{
    private const int Unknown = -1;

    private readonly RenditionWriter _renditions;
    private readonly OutputBuffer _buffer;
    private readonly Command _address;
    private readonly Command _home;
    private readonly Command _return;
    private readonly Command _toRow;
    private readonly Command _toColumn;
    private readonly CountedCommand _up;
    private readonly CountedCommand _down;
    private readonly CountedCommand _downFromMargin;
    private readonly CountedCommand _left;
    private readonly CountedCommand _right;
    private readonly Command _manyRight;
    private readonly bool _stepsAreCheapest;

    public CursorPlanner(CommandOutput output, RenditionWriter renditions)
    {
        (_renditions, _buffer) = (renditions, output.Buffer);
        _address = output.Get(StringCapability.CursorAddress, 2);
        _home = output.Get(StringCapability.CursorHome);
        _return = output.Get(StringCapability.CarriageReturn);
        _toRow = output.Get(StringCapability.RowAddress, 1);
        _toColumn = output.Get(StringCapability.ColumnAddress, 1);
        _up = output.Get(StringCapability.CursorUp, StringCapability.ParmUpCursor);
        _left = output.Get(StringCapability.CursorLeft, StringCapability.ParmLeftCursor);
        _right = output.Get(StringCapability.CursorRight, StringCapability.ParmRightCursor);

        // On an ECMA-48 terminal no other route to the right is shorter than a count of steps.
        _manyRight = output.Get(StringCapability.ParmRightCursor, 1);
        _stepsAreCheapest = _manyRight.IsDirect && _right.Cost(1) == _manyRight.Cost(1);

        // Something between here and the terminal may add a carriage return to a line feed. In the first column that does no
        // harm.
        Command downOnce = output.Get(StringCapability.CursorDown);
        Command downMany = output.Get(StringCapability.ParmDownCursor, 1);
        _downFromMargin = new CountedCommand(downOnce, downMany);
        _down = downOnce.IsLineFeed ? new CountedCommand(new Command(null, 0, output), downMany) : _downFromMargin;

        TerminalDescription description = output.Description;
        bool waitsToWrap = description.Has(BooleanCapability.EatNewlineGlitch) && IsEcma48(description);
        WrapsAtOnce = description.Has(BooleanCapability.AutoRightMargin) && !waitsToWrap;
    }

    public int Row { get; private set; } = Unknown;

    public int Column { get; private set; } = Unknown;

    /// <summary>
    /// Whether writing in the last column takes the cursor to the next row. A VT100 waits for one more character.
    /// </summary>
    public bool WrapsAtOnce { get; }

    public static bool CanAddress(TerminalDescription description) =>
        description.Text(StringCapability.CursorAddress) is not null
        || (description.Text(StringCapability.RowAddress) is not null
            && description.Text(StringCapability.ColumnAddress) is not null)
        || (description.Text(StringCapability.CursorHome) is not null && description.Text(StringCapability.CursorDown) is not null
            && description.Text(StringCapability.CursorRight) is not null);

    public void Forget() => Row = Column = Unknown;

    /// <summary>Takes note of where something other than a move has left the cursor. A negative number is unknown.</summary>
    public void Assume(int row, int column) => (Row, Column) = (Math.Max(row, Unknown), Math.Max(column, Unknown));

    /// <summary>Takes note that text was written up to a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Wrote(int end, int columns)
    {
        Column = end < columns ? end : Unknown;
        if (end == columns && WrapsAtOnce)
        {
            Row = _address.Exists ? Unknown : Row + 1;
        }
    }

    public int CostOfSkipping(int count) =>
        Math.Min(_right.Cost(count), _address.Cost(Math.Max(Row, 0), Math.Max(Column, 0) + count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(int row, int column)
    {
        if (row != Row || column != Column)
        {
            Travel(row, column);
        }
    }

    private static bool IsEcma48(TerminalDescription description) =>
        (description.Text(StringCapability.CursorAddress) ?? description.Text(StringCapability.ClrEol)) is { } text
        && text.Bytes.StartsWith(Ecma48.Csi);

    private void Travel(int row, int column)
    {
        _renditions.PrepareToMove();
        if (row == Row && column > Column && Column != Unknown && _stepsAreCheapest)
        {
            _manyRight.Send(column - Column);
            Column = column;
            return;
        }

        int direct = _address.Cost(row, column);
        int atMargin = VerticalCost(Row, row, atMargin: true);
        int relative = (Column == 0 || row <= Row ? atMargin : VerticalCost(Row, row, false)) + HorizontalCost(Column, column);
        int fromMargin = _return.Cost() + atMargin + HorizontalCost(0, column);
        int fromHome = _address.Exists && row + column > 0
            ? Command.Unaffordable
            : _home.Cost() + VerticalCost(0, row, atMargin: true) + HorizontalCost(0, column);
        int best = Math.Min(Math.Min(direct, relative), Math.Min(fromMargin, fromHome));
        if (best >= Command.Unaffordable)
        {
            Print(row, column);
        }
        else if (best == direct)
        {
            _address.Send(row, column);
        }
        else
        {
            if (best != relative)
            {
                (best == fromMargin ? _return : _home).Send();
                (Row, Column) = (best == fromMargin ? Row : 0, 0);
            }

            MoveVertically(row);
            MoveHorizontally(column);
        }

        (Row, Column) = (row, column);
    }

    private int VerticalCost(int from, int to, bool atMargin) =>
        from == to ? 0 : Math.Min(_toRow.Cost(to), StepsCost(from, to, _up, Down(atMargin)));

    private int HorizontalCost(int from, int to) =>
        from == to ? 0 : Math.Min(_toColumn.Cost(to), StepsCost(from, to, _left, _right));

    private void MoveVertically(int row) => Move(Row, row, _toRow, _up, Down(Column == 0));

    private void MoveHorizontally(int column) => Move(Column, column, _toColumn, _left, _right);

    private ref readonly CountedCommand Down(bool atMargin) => ref atMargin ? ref _downFromMargin : ref _down;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int StepsCost(int from, int to, in CountedCommand back, in CountedCommand forward) =>
        from == Unknown ? Command.Unaffordable : (to < from ? ref back : ref forward).Cost(Math.Abs(to - from));

    private static void Move(int from, int to, Command absolute, in CountedCommand back, in CountedCommand forward)
    {
        if (from == to)
        {
            return;
        }

        if (absolute.Cost(to) <= StepsCost(from, to, back, forward))
        {
            absolute.Send(to);
        }
        else
        {
            (to < from ? back : forward).Send(Math.Abs(to - from));
        }
    }

    // A terminal that can only print gets its changes on a new line, at the right column.
    private void Print(int row, int column)
    {
        if (row != Row || Column == Unknown || column < Column)
        {
            _return.Send();
            _downFromMargin.Send(row > Row && Row != Unknown ? row - Row : row == Row ? 0 : 1);
            Column = 0;
        }

        _buffer.GetSpan(column - Column)[..(column - Column)].Fill((byte)' ');
        _buffer.Advance(column - Column);
    }
}

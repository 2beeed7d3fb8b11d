namespace ManagedCurses.Screens;

/// <summary>Takes the cursor to the first live row, whatever a resize has done. In doubt it stops too low.</summary>
/// <remarks>
/// Where rows above the cursor have wrapped, it has to count them at the new width. But the terminal may be wider again by the
/// time it takes the move, and the cursor is then among the lines. So it climbs first, and asks for the width at that moment.
/// Nothing is erased until the answer has come.
/// </remarks>
internal sealed class TopFinder(RelativeMoves moves, Placement placement, bool mayBeGnuScreen)
{
    private LiveRows? _rows;
    private Climb? _climb;

    // The terminal's width when the rows were made, and the least that it has had since.
    private int _columns;
    private int _narrowest;

    public bool HasRows => _rows is not null;

    /// <summary>Takes note of rows that have just been made.</summary>
    public void Follow(LiveRows rows, int columns) => (_rows, _columns, _narrowest) = (rows, columns, columns);

    /// <summary>Takes note that the rows are history.</summary>
    public void Forget() => (_rows, _climb) = (null, null);

    public void NoteWidth(int columns) => _narrowest = Math.Min(_narrowest, columns);

    public bool AreRowsWiderThan(int columns) => HasRows && columns < _columns;

    /// <summary>Climbs, if rows above the cursor are known to have wrapped. The caller then has to send the question.</summary>
    public bool TryClimb(int columns)
    {
        // A frame that the terminal took after it had shrunk was cut, and not wrapped.
        if (_climb is not null || !AreRowsWiderThan(columns) || !placement.IsConfirmed)
        {
            return false;
        }

        (int Row, int Column) cursor = _rows!.Cursor;
        int above = _rows.RowsAbove(cursor, placement.Reflow, columns);
        if (above == cursor.Row || !placement.TryAsk(cursorRow: 0, columns))
        {
            return false;
        }

        placement.Outdate();
        _climb = new Climb(above, cursor, columns);
        _rows.ReturnToTop(above);
        return true;
    }

    /// <summary>Whether a climb has not been answered yet. It takes note of the terminal's width meanwhile.</summary>
    public bool IsClimbing(int columns)
    {
        _climb = _climb is { } climb ? climb with { Widest = Math.Max(climb.Widest, columns) } : null;
        return _climb is not null && placement.AnsweredColumns is null;
    }

    /// <summary>Has an unanswered climb undone, when there is no time to wait.</summary>
    public void StopWaiting(int columns) => _climb = IsClimbing(columns) ? _climb!.Value with { IsGivenUp = true } : _climb;

    /// <summary>Goes to the start of the first live row, or to a fresh row if there are none.</summary>
    public void GoToTop(int columns)
    {
        if (_climb is { } climb)
        {
            moves.ToNextRows(Excess(climb, columns));
            _climb = null;
        }
        else if (_rows is null || (mayBeGnuScreen && columns != _columns && _rows.Cursor == (0, 0)))
        {
            // In a resize GNU Screen 4.9 joins some rows that have never wrapped, and the cursor may be at the end of a line.
            moves.ToFreshRow(columns);
        }
        else
        {
            // A frame may have moved the cursor through wrapped rows. Now that they are fewer again, it can be in any of them.
            bool isAstray = _narrowest < Math.Min(_columns, columns) && !placement.IsConfirmed && placement.MayWrapRows;
            moves.ToStartOfRow(isAstray ? 0 : _rows.Cursor.Row);
        }
    }

    /// <summary>How far the cursor has to go down after a climb, to be surely in the live rows.</summary>
    private int Excess(Climb climb, int columns)
    {
        int columnsThen = placement.AnsweredColumns ?? climb.Widest;
        int needed = climb.IsGivenUp ? climb.From.Row : _rows!.RowsAbove(climb.From, placement.Reflow, columnsThen);

        // The rows that it has passed may have wrapped since. A wide character can leave the last column empty.
        int pieces = columns < columnsThen ? 1 + (columnsThen / Math.Max(columns - 1, 1)) : 1;
        return Math.Max(climb.Rows - needed, 0) * pieces;
    }

    /// <param name="Rows">How far the cursor was sent up.</param>
    /// <param name="From">Its place in the live rows before that.</param>
    /// <param name="Widest">The greatest width reported since. It stands in for an answer that does not come.</param>
    /// <param name="IsGivenUp">Whether it is to be undone, as if no row had wrapped.</param>
    private readonly record struct Climb(int Rows, (int Row, int Column) From, int Widest, bool IsGivenUp = false);
}

using ManagedCurses.Rendering;
using ManagedCurses.Terminfo;
using static ManagedCurses.Terminfo.StringCapability;

namespace ManagedCurses.Screens;

/// <summary>The commands with which an inline screen finds, makes and erases its rows, with no idea where they are.</summary>
internal sealed class RelativeMoves(CommandOutput output)
{
    private static readonly StringCapability[] Absolute =
    [
        CursorAddress, CursorHome, RowAddress, ClearScreen, ClrEos, ChangeScrollRegion, ScrollForward, ScrollReverse, ParmIndex,
        ParmRindex, InsertLine, ParmInsertLine, DeleteLine, ParmDeleteLine,
    ];

    private readonly OutputBuffer _buffer = output.Buffer;
    private readonly CountedCommand _up = output.Get(CursorUp, ParmUpCursor);

    /// <summary>A move that stops at the right edge, whatever the terminal's width is by now.</summary>
    public static ReadOnlySpan<byte> ToLastColumn => "\e[9999C"u8;

    private static ReadOnlySpan<byte> Index => "\eD"u8;

    /// <summary>Whether a terminal is of the VT100's family, and can erase. All of those can stop wrapping.</summary>
    public static bool AreUnderstoodBy(TerminalDescription description) =>
        description.Text(CursorAddress) is { } address && address.Bytes.StartsWith(Ecma48.Csi)
        && description.Has(BooleanCapability.EatNewlineGlitch)
        && Array.TrueForAll([CursorUp, CursorRight, ClrEol, ClrEos], capability => description.Text(capability) is not null);

    /// <summary>A description for a renderer that must stay in its rows, and move only from where the cursor is.</summary>
    /// <param name="description">The terminal's.</param>
    /// <param name="keepsRowsJoined">Whether to do without what ends a wrapped line in xterm.js.</param>
    public static TerminalDescription Restrict(TerminalDescription description, bool keepsRowsJoined) => description.With(table =>
    {
        Array.ForEach(Absolute, capability => table.Strings[(int)capability] = null);
        table.Flags[(int)BooleanCapability.AutoRightMargin] = false;

        // Coloured blanks are written, so that it is known how long the terminal takes a row to be.
        table.Flags[(int)BooleanCapability.BackColorErase] = false;

        // If the terminal has just lost rows, a move down must scroll. One that stopped at the bottom would make the next move
        // up reach into the lines above.
        table.Strings[(int)ParmDownCursor] = null;
        table.Strings[(int)CursorDown] = table.NewString(keepsRowsJoined ? [.. Index] : [(byte)'\n']);
        table.Strings[(int)CarriageReturn] = table.NewString([(byte)'\r']);
        table.Strings[(int)ClrEol] = keepsRowsJoined ? null : description.Text(ClrEol);
    });

    public void SetWrapping(bool on) => _buffer.Write(on ? "\e[?7h"u8 : "\e[?7l"u8);

    /// <summary>Goes to the start of the cursor's row if nothing is before the cursor, and else to that of the next.</summary>
    /// <remarks>A row's worth of spaces wraps only if it does not start in the first column.</remarks>
    public void ToFreshRow(int columns)
    {
        _buffer.GetSpan(columns)[..columns].Fill((byte)' ');
        _buffer.Advance(columns);
        _buffer.Write((byte)'\r');
    }

    public void ToStartOfRow(int rowsUp)
    {
        _buffer.Write((byte)'\r');
        if (rowsUp > 0)
        {
            _up.Send(rowsUp);
        }
    }

    public void ToNextRows(int count)
    {
        for (_buffer.Write((byte)'\r'); count > 0; count--)
        {
            _buffer.Write((byte)'\n');
        }
    }

    /// <summary>Erases from the start of the cursor's row to the end of the screen.</summary>
    /// <remarks>The first cell goes last: tmux moves a screen that is erased from its corner into the scrollback.</remarks>
    public void EraseFromHere()
    {
        output.Send(CursorRight);
        output.Send(ClrEos);
        EraseRow();
    }

    /// <summary>Puts new rows in the place of those from the cursor's on, which go off the bottom.</summary>
    public void InsertRows(int count) => output.Send(ParmInsertLine, count);

    public void EraseRow()
    {
        _buffer.Write((byte)'\r');
        output.Send(ClrEol);
    }

    /// <summary>Scrolls as far as needed to have some rows from the cursor's on. The cursor stays in the first.</summary>
    /// <param name="rows">How many.</param>
    /// <param name="joins">Whether each row wraps into the next, so that the terminal takes them for one line.</param>
    public void MakeRoom(int rows, bool joins)
    {
        for (int row = 1; row < rows; row++)
        {
            _buffer.Write(joins ? ToLastColumn : []);
            _buffer.Write(joins ? "  "u8 : "\n"u8);
        }

        ToStartOfRow(rows - 1);
    }
}

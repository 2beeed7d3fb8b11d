using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_getcchar, curs_util and curs_extend: cells and the names of characters.
public static partial class Curses
{
    /// <summary>
    /// Makes a cell of the first character of a text and its combining marks. A control character must stand alone.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int setcchar(out Cell wcval, ReadOnlySpan<char> wch, chtype attrs, int color_pair, object? opts = null)
    {
        (int codePoint, string? cluster) = wch is [< '\uD800' and var only] ? (only, null) : CharacterAtStartOf(wch);
        bool isValid = codePoint != ERR && IsPair(color_pair);
        wcval = isValid ? new Cell(codePoint, cluster, RenditionOf(attrs, color_pair).Style) : default;
        return Status(isValid);
    }

    /// <summary>Takes a cell apart. The attributes hold the pair too.</summary>
    public static int getcchar(Cell? wcval, out string wch, out chtype attrs, out int color_pair, object? opts = null)
    {
        Cell cell = wcval.GetValueOrDefault();
        (wch, color_pair) = (cell.Text, new PackedCell(0, cell.Style).Colors.Pair);
        attrs = new chtype(0, cell.Style.Attributes, color_pair);
        return Status(wcval.HasValue);
    }

    /// <summary>A character as text that can be printed: a control character is shown, as in ^[.</summary>
    public static string unctrl(chtype ch)
    {
        int code = ch.Cell.Code;
        if (CharacterWidth.Of(code) != CharacterWidth.Control)
        {
            return CellTexts.Of(code);
        }

        (char prefix, char letter) = ControlPicture.Of(code);
        return CellTexts.Of([prefix, letter]);
    }

    /// <summary>As <see cref="unctrl"/>, with the combining marks.</summary>
    public static string? wunctrl(Cell? wch) => wch is { } cell ? cell.Cluster ?? unctrl(cell.CodePoint) : null;

    /// <summary>
    /// Keeps a level from 0 to 2, and gives the former one or ERR. Text here is Unicode, so no level changes what is printable.
    /// </summary>
    public static int use_legacy_coding(int level)
    {
        if (level is < 0 or > 2 || CurrentScreen.State is not { } state)
        {
            return ERR;
        }

        (int former, state.LegacyCoding) = (state.LegacyCoding, level);
        return former;
    }

    /// <summary>Keeps the screens that are opened from now on to one line: the one that the terminal's cursor is on.</summary>
    public static void filter() => ScreenRequests.IsFiltered = true;

    /// <summary>Undoes <see cref="filter"/> for the screens that are opened from now on.</summary>
    public static void nofilter() => ScreenRequests.IsFiltered = false;

    /// <summary>The name and version of this library.</summary>
    public static string curses_version() => Version;

    private static string Version => field ??= $"ManagedCurses {typeof(Curses).Assembly.GetName().Version?.ToString(3)}";

    // The code point is ERR for a null text, and for a control character that more follows.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int CodePoint, string? Cluster) CharacterAtStartOf(ReadOnlySpan<char> text)
    {
        var cell = Cell.FromStartOf(text, default, out int length);
        bool isValid = !IsNull(text) && (length == text.Length || CharacterWidth.Of(cell.CodePoint) != CharacterWidth.Control);
        return (isValid ? cell.CodePoint : ERR, cell.Cluster);
    }
}

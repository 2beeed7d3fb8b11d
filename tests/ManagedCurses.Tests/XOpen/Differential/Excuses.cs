using System.Text;
using ManagedCurses.Cells;
using static ManagedCurses.Curses;
using static ManagedCurses.Tests.XOpen.Differential.Characters;

namespace ManagedCurses.Tests.XOpen.Differential;

/// <summary>The calls that meet a deliberate difference of docs/compatibility.md, and so are left out of a script.</summary>
internal static class Excuses
{
    private static readonly Func<Call, bool>[] Before =
    [
        // Windows, pads and panels
        TakesAnOccupiedSlot, HasNoWindow, CopiesFromOutside, DeletesAPadWithSubpads, MovesAWindowWithSubwindows,
        OutgrowsAParent, SinksAPanelIntoAnEmptyStack,

        // Backgrounds and renditions
        AppliesTheAlternateSet, NarrowsAWideBackground, DrawsALineOfNuls,

        // Wide characters and marks
        ReadsARowPastAscii, ReadsPartOfACluster, InsertsAMarkOrWide, AddsSeveralLoneMarks, WrapsAWideCharacterOddly,
        GoesBackOverWideText, CutsAWideCharacter, PassesTheLastRowBelowTheRegion,

        // Changed rows
        DrawsAnEmptyLine, RedrawsOffTheScreen, SyncsFromBeside,
    ];

    /// <summary>Whether a call is left out, judged before it runs.</summary>
    public static bool ApplyBefore(Call call, MisreportedBackgrounds misreported) =>
        (call.Name == "getbkgd" && misreported.Contains(call.Window)) || Before.Any(excuse => excuse(call));

    /// <summary>Whether a call is left out, judged after it has run.</summary>
    public static bool ApplyAfter(Call call) => MarkedTheLastCell(call);

    /// <summary>Whether a whole script is left out, because ncurses's report shows half of a wide character.</summary>
    /// <remarks>A script has each wide character once, and a row of the report has it once for each of its cells.</remarks>
    public static bool ApplyToReport(string report) => report.Split('\n')
        .Where(line => line is ['*' or '-', ' ', ..])
        .Any(row => row.Where(IsWide).CountBy(character => character).Any(count => count.Value != 2));

    // No difference, but the script would lose sight of the window in the slot.
    private static bool TakesAnOccupiedSlot(Call call) => call.Creates && call.Window is not null;

    // Where ncurses gives 0 for a null window, this library gives ERR.
    private static bool HasNoWindow(Call call) => call.Name is "winnwstr" or "winch" && call.Window is null;

    // ncurses reads past the window's cells.
    private static bool CopiesFromOutside(Call call) => call.Name == "copywin" && call.Window is { } source
        && (call.N(3) + call.N(7) - call.N(5) == source.Rows || call.N(4) + call.N(8) - call.N(6) == source.Columns);

    // ncurses frees the cells under them.
    private static bool DeletesAPadWithSubpads(Call call) =>
        call.Name == "delwin" && call.Window is { IsPad: true, Children.Count: > 0 };

    // ncurses leaves them on their former cells.
    private static bool MovesAWindowWithSubwindows(Call call) =>
        call.Name == "mvderwin" && call.Window is { Children.Count: > 0 };

    // ncurses gives up half way when a subwindow that spans the screen cannot follow it.
    private static bool OutgrowsAParent(Call call) =>
        call.Name == "resize_term" && call.Windows.Any(window => window.Parent is { } parent
            && ((window.Rows == LINES && parent.Rows != LINES) || (window.Columns == COLS && parent.Columns != COLS)));

    // ncurses loses the panel when the next one is shown.
    private static bool SinksAPanelIntoAnEmptyStack(Call call) => call.Name == "bottom_panel" && panel_above(null) is null;

    // ncurses moves the cells that are not background into or out of the alternate set, and so garbles text or borders.
    private static bool AppliesTheAlternateSet(Call call) => call.Name is "wbkgd" or "wbkgrnd" && call.Window is { } window
        && IsAlternate(call.C(call.Name == "wbkgd" ? 2 : 3)) is var isAlternate
        && (isAlternate || IsAlternate(getbkgd(window)))
        && CellsOf(window).Any(cell => cell != window.Canvas.Background && cell.IsAlternate != isAlternate);

    // For a blank in a narrow call, ncurses garbles a background past ASCII, and drops a background's marks.
    private static bool NarrowsAWideBackground(Call call) =>
        call.Name switch
        {
            "waddch" => (int)call.C(2) is ' ' or '\t',
            "waddnstr" => call.Text(2).Any(character => character is ' ' or '\t' || IsWide(character)),
            "wborder" => call.Characters(2).Contains(' '),
            _ => false,
        }
        && call.Window?.Background is { } background
        && (background.Cluster is not null
            || (background.CodePoint > 0x7F && (background.CodePoint <= 0xFF || call.Name == "wborder")));

    // With attributes and no character, ncurses draws NULs in place of the usual line.
    private static bool DrawsALineOfNuls(Call call) => call.Name switch
    {
        "whline" or "wvline" => IsRenditionOnly(call.C(2)),
        "wborder" => call.Characters(2).Any(IsRenditionOnly),
        _ => false,
    };

    // With no limit, ncurses stops at as many bytes as there are columns, and so loses the end of the row.
    private static bool ReadsARowPastAscii(Call call) =>
        call.Name == "winnstr" && call.N(2) < 0 && winstr(call.Window, out string text) != ERR && !Ascii.IsValid(text);

    // ncurses gives ERR and part of the text.
    private static bool ReadsPartOfACluster(Call call) => call.Name == "winnwstr" && call.N(2) > 0
        && win_wch(call.Window, out Cell first) == OK && first.Text.Length > call.N(2);

    // ncurses gives an inserted mark a column of its own, and an inserted wide character a right half of garbage.
    private static bool InsertsAMarkOrWide(Call call) => call.Name is "wins_wch" or "wins_nwstr"
        && call.Text(2).Take(call.Name == "wins_wch" ? 1 : int.MaxValue).Any(character => CharacterWidth.Of(character) is 0 or 2);

    // ncurses keeps only the first.
    private static bool AddsSeveralLoneMarks(Call call) =>
        call.Name == "wadd_wch" && call.Text(2) is [var first, _, ..] && IsMark(first);

    // ncurses scrolls twice when a wide character wraps at the bottom, and marks a window that is too narrow for one.
    private static bool WrapsAWideCharacterOddly(Call call) =>
        call.AddsText && call.Window is { } window && (window.AutoScroll || window.Columns == 1)
        && call.Text(2).Any(IsWide)
        && (window.Columns == 1 || call.Text(2).Any(char.IsControl)
            || window.CursorColumn + (2 * call.Text(2).Length) > window.Columns);

    // The text may write over half of a wide character of its own, which no look at the window beforehand would find.
    private static bool GoesBackOverWideText(Call call) => call.Name is "waddnstr" or "waddnwstr"
        && call.Text(2).Any(IsWide) && call.Text(2).ContainsAny('\r', '\b');

    // ncurses marks a range that ends before it starts, and can crash on it later.
    private static bool DrawsAnEmptyLine(Call call) =>
        (call.Name == "whline" && call.N(3) < 1) || (call.Name == "whline_set" && call.N(2) < 1);

    // ncurses writes, or reads, outside its copy of the screen.
    private static bool RedrawsOffTheScreen(Call call) => call.Name is "wredrawln" or "wnoutrefresh" && call.Window?.Left >= COLS;

    // ncurses marks a row of a subwindow for a change that lies beside it.
    private static bool SyncsFromBeside(Call call) => call.Name == "wsyncdown" && HasChangeBeside(call.Window);

    // What ncurses makes of the other half depends on the call: it stays, or becomes one of three kinds of blank.
    private static bool CutsAWideCharacter(Call call) =>
        call.HasWindow && call.Window is { } window && CellsOf(window).Any(cell => cell.IsHalf)
        && Rehearsal.CutsAWideCharacter(call);

    // ncurses drops a mark that follows the character in the last cell.
    private static bool MarkedTheLastCell(Call call) =>
        call.AddsText && call.Window is { } window && call.Text(2).Any(IsMark)
        && window.CursorColumn == window.Columns - 1 && window[window.CursorRow, window.CursorColumn].Text.Any(IsMark);

    // A wide call of ncurses takes the cursor out of the window, where a narrow one starts the row again.
    private static bool PassesTheLastRowBelowTheRegion(Call call) =>
        call.Name is "waddnwstr" or "wadd_wch" && call.Window is { } window
        && window.CursorRow >= window.Canvas.ScrollEnd && Rehearsal.PassesTheLastRow(call);

    private static IEnumerable<PackedCell> CellsOf(Window window) =>
        Enumerable.Range(0, window.Rows).SelectMany(row => window.Canvas[row].ToArray());

    private static bool HasChangeBeside(Window window) => window?.Parent is { } parent && (HasChangeBeside(parent)
        || Enumerable.Range(getpary(window), window.Rows).Select(row => parent.Canvas.Dirty[row])
            .Any(range => !range.IsEmpty && (range.End <= getparx(window) || range.Start >= getparx(window) + window.Columns)));

    private static bool IsAlternate(chtype value) => (value & A_ALTCHARSET) != 0;

    private static bool IsRenditionOnly(chtype value) => value != 0 && (int)value == 0;
}

using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using static ManagedCurses.Native.Mirrors.Characters;

namespace ManagedCurses.Native;

// Drawing with cchar_t and arrays of characters. They go straight to stored cells, and never become a Cell.
internal static unsafe partial class Calls
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int engine_wadd_wch(Window? win, cchar_t* wch)
    {
        Variables.CollectTabSize();
        return win is null || wch is null ? ERR : Status(ClassicText.Add(win, Pack(win, wch)) == Fit.Whole);
    }

    // The cursor ends after the run, unless a later move is waiting for the window's next call.
    public static void engine_add_run(Run* run)
    {
        if (MirrorPool<Window>.At(run->Window) is { Canvas: var canvas } window)
        {
            Windows.UsePen(run->Window, window, run->Attributes, run->Color);
            (canvas.Row, canvas.Column) = (run->Row, run->Start);
            CellArrays.Store(canvas, new ReadOnlySpan<Run.Character>(&run->First, run->End - run->Start), combines: true);
            canvas.Column = run->End;
        }
    }

    public static int wecho_wchar(Window? win, cchar_t* wch) => engine_wadd_wch(win, wch) == OK ? Curses.Echo(win!) : ERR;

    public static int pecho_wchar(Window? pad, cchar_t* wch) => wecho_wchar(pad, wch);

    public static int wins_wch(Window? win, cchar_t* wch)
    {
        Variables.CollectTabSize();
        return win is null || wch is null ? ERR : Curses.InsertWide(win, Pack(win, wch));
    }

    public static int wbkgrnd(Window? win, cchar_t* wch) =>
        win is null || wch is null ? ERR : ClassicBackground.Apply(win, Pack(win, wch));

    public static int wbkgrndset(Window? win, cchar_t* wch) =>
        win is null || wch is null ? ERR : win.SetBackground(Pack(win, wch), repaint: false);

    public static int whline_set(Window? win, cchar_t* wch, int n) => win is null ? ERR : Curses.Across(win, Pack(win, wch), n);

    public static int wvline_set(Window? win, cchar_t* wch, int n) => win is null ? ERR : Curses.Down(win, Pack(win, wch), n);

    public static int wborder(Window? win, uint ls, uint rs, uint ts, uint bs, uint tl, uint tr, uint bl, uint br) =>
        win is not null && (ls | rs | ts | bs | tl | tr | bl | br) == 0
            ? Curses.UsualBorder(win)
            : Curses.wborder(win, FromC(ls), FromC(rs), FromC(ts), FromC(bs), FromC(tl), FromC(tr), FromC(bl), FromC(br));

    public static int wborder_set(
        Window? win, cchar_t* ls, cchar_t* rs, cchar_t* ts, cchar_t* bs, cchar_t* tl, cchar_t* tr, cchar_t* bl, cchar_t* br) =>
        win is null ? ERR : Curses.WideBorder(win, [
            Pack(win, ls), Pack(win, rs), Pack(win, ts), Pack(win, bs),
            Pack(win, tl), Pack(win, tr), Pack(win, bl), Pack(win, br)]);

    public static int box_set(Window? win, cchar_t* verch, cchar_t* horch) =>
        win is not null && (Pack(win, verch), Pack(win, horch)) is var (side, edge)
            ? Curses.WideBorder(win, [side, side, edge, edge, default, default, default, default])
            : ERR;

    public static int waddchstr(Window? win, uint* chstr) => waddchnstr(win, chstr, -1);

    public static int waddchnstr(Window? win, uint* chstr, int n) => win is null || chstr is null
        ? ERR
        : Curses.StoreCharacters(win, new ReadOnlySpan<NarrowCharacter>(chstr, RoomFor(win, n)), combines: false);

    public static int wadd_wchstr(Window? win, cchar_t* wchstr) => wadd_wchnstr(win, wchstr, -1);

    public static int wadd_wchnstr(Window? win, cchar_t* wchstr, int n) => win is null || wchstr is null
        ? ERR
        : Curses.StoreCharacters(win, new ReadOnlySpan<cchar_t>(wchstr, RoomFor(win, n)), combines: true);

    // An array that fills the row need not have an end. One that is shorter is not read past its own.
    private static int RoomFor(Window win, int n) => Math.Min(LimitOf(n), win.Canvas.Columns - win.CursorColumn);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PackedCell Pack(Window win, cchar_t* wch) => wch is null ? default : wch->Pack(win.Canvas.Clusters);

    /// <summary>A chtype in a program's array.</summary>
    private readonly struct NarrowCharacter(uint value) : ICharacter
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsPlain(out PackedCell cell)
        {
            cell = RenditionOf(value, PairOf(value)).WithCode((byte)value);
            return CharacterWidth.IsPrintableAscii((byte)value);
        }

        public PackedCell Pack(ClusterTable clusters) =>
            RenditionOf(value, PairOf(value)).WithCode(CodeOf(value));
    }
}

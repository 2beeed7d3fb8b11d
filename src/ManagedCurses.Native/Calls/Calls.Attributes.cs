using ManagedCurses.Cells;

namespace ManagedCurses.Native;

// Renditions and colours. Pairs are shorts in C, and opts may point to a larger one.
internal static unsafe partial class Calls
{
    public static uint getbkgd(Window? win) => win is null ? uint.MaxValue : Characters.BackgroundOf(win.Canvas);

    public static int wcolor_set(Window? win, short pair, int* opts) => Curses.wcolor_set(win, Optional.Pair(pair, opts));

    public static int wchgat(Window? win, int n, chtype attrs, short pair, int* opts) =>
        Curses.wchgat(win, n, attrs, Optional.Pair(pair, opts));

    public static int init_pair(short pair, short f, short b) => Curses.init_pair(pair, f, b);

    public static int init_color(short color, short r, short g, short b) => Curses.init_color(color, r, g, b);

    public static int pair_content(short pair, short* f, short* b)
    {
        if (Curses.pair_content(pair, out int foreground, out int background) == ERR)
        {
            return ERR;
        }

        Optional.StoreShort(f, foreground);
        Optional.StoreShort(b, background);
        return OK;
    }

    public static int color_content(short color, short* r, short* g, short* b)
    {
        int result = Curses.color_content(color, out int red, out int green, out int blue);
        Optional.StoreShort(r, red);
        Optional.StoreShort(g, green);
        Optional.StoreShort(b, blue);
        return result;
    }

    public static int vidattr(uint attrs) => SendRendition(attrs, Characters.PairOf(attrs), Putc.StandardOutput);

    public static int vid_attr(uint attrs, short pair, int* opts) =>
        SendRendition(attrs, Optional.Pair(pair, opts), Putc.StandardOutput);

    public static int vidputs(uint attrs, void* putc) => SendRendition(attrs, Characters.PairOf(attrs), new Putc(putc));

    public static int vid_puts(uint attrs, short pair, int* opts, void* putc) =>
        SendRendition(attrs, Optional.Pair(pair, opts), new Putc(putc));

    public static int vidputs_sp(SCREEN* sp, uint attrs, void* putc) =>
        vid_puts_sp(sp, attrs, (short)Characters.PairOf(attrs), null, putc);

    public static int vid_puts_sp(SCREEN* sp, uint attrs, short pair, int* opts, void* putc)
    {
        using var scope = new ScreenScope(sp);
        return SendRendition(attrs, Optional.Pair(pair, opts), new Putc(putc, takesScreen: true, sp));
    }

    private static int SendRendition(uint attrs, int pair, Putc putc)
    {
        PackedCell rendition = Characters.RenditionOf(attrs, pair);
        if (putc.IsNull || (uint)pair > PackedColors.MaxPair
            || !AttributeOutput.TryEncode(rendition, out var bytes, out bool hasDelay))
        {
            return ERR;
        }

        if (hasDelay)
        {
            CurrentTerminal.Send(bytes, 1, putc);
        }
        else
        {
            putc.Write(bytes);
        }

        return OK;
    }
}

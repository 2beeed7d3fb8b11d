using ManagedCurses.XOpen;

namespace ManagedCurses;

// vidattr and its kin: renditions for programs that write to the terminal themselves.
public static partial class Curses
{
    /// <summary>
    /// Puts the terminal into a rendition, whatever its rendition was, by writing to standard output. It needs setupterm or a
    /// screen.
    /// </summary>
    public static int vidattr(chtype attrs) => Status(AttributeOutput.Send(attrs.Rendition, putc: null));

    /// <summary>As <see cref="vidattr"/>, with a separate pair.</summary>
    public static int vid_attr(chtype attrs, int pair, object? opts = null) =>
        Status(IsPair(pair) && AttributeOutput.Send(RenditionOf(attrs, pair), putc: null));

    /// <summary>As <see cref="vidattr"/>, but hands each byte to putc, and ignores its result.</summary>
    public static int vidputs(chtype attrs, Func<int, int>? putc) =>
        Status(putc is not null && AttributeOutput.Send(attrs.Rendition, putc));

    /// <summary>As <see cref="vidputs"/>, with a separate pair.</summary>
    public static int vid_puts(chtype attrs, int pair, object? opts, Func<int, int>? putc) =>
        Status(putc is not null && IsPair(pair) && AttributeOutput.Send(RenditionOf(attrs, pair), putc));
}

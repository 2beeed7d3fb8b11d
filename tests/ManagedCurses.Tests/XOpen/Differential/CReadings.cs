using System.Text;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen.Differential;

/// <summary>What is read from a window, in the narrower types of a C program in UTF-8.</summary>
internal static class CReadings
{
    public const int CharactersInACell = 5;

    /// <summary>A background that was never set is 0, and a character of several bytes is a space.</summary>
    public static uint Background(Window window) => getbkgd(window) switch
    {
        var none when none == ERR => uint.MaxValue,
        _ when !window.Canvas.HasOwnBackground => 0,
        { Code: > 0x7F } wide => Call.ToC((wide & A_ATTRIBUTES) | ' '),
        var background => Call.ToC(background),
    };

    /// <summary>A character past one byte spills into the pair.</summary>
    public static uint Character(Window window) => Call.ToC(winch(window)) | (uint)winch(window).Code;

    /// <summary>The count is of bytes.</summary>
    public static int Text(Window window, int count, out byte[] bytes)
    {
        int result = winnstr(window, out string text, count);
        while (count >= 0 && Encoding.UTF8.GetByteCount(text) > count)
        {
            winnstr(window, out text, text.Length - 1);
        }

        bytes = Encoding.UTF8.GetBytes(text);
        return result == ERR ? ERR : bytes.Length;
    }
}

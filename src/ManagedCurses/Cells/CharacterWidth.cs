using System.Globalization;
using System.Runtime.CompilerServices;
using Wcwidth;

namespace ManagedCurses.Cells;

/// <summary>The columns that a code point takes.</summary>
internal static class CharacterWidth
{
    /// <summary>The width of a control character, which has no glyph.</summary>
    public const int Control = -1;

    private const int PageBits = 8;
    private const int PageSize = 1 << PageBits;

    // A page holds width + 1, so that 0 means "not looked up". Threads that race write the same values.
    private static readonly byte[]?[] Pages = new byte[0x110000 >> PageBits][];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPrintableAscii(int codePoint) => (uint)(codePoint - ' ') <= '~' - ' ';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(int codePoint)
    {
        if (codePoint < 0x300)
        {
            return IsPrintableAscii(codePoint) || codePoint >= 0xA0 ? 1 : Control;
        }

        int known = Pages[codePoint >> PageBits] is { } page ? page[codePoint % PageSize] : 0;
        return known != 0 ? known - 1 : Remember(codePoint);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Remember(int codePoint)
    {
        // Lines and blocks are in most first frames, and loading the Unicode tables takes tens of milliseconds.
        int width = codePoint is >= 0x2500 and <= 0x259F ? 1 : LookUp(codePoint);
        (Pages[codePoint >> PageBits] ??= new byte[PageSize])[codePoint % PageSize] = (byte)(width + 1);
        return width;
    }

    // The library gives some code points the width that they have inside a cluster. The C library's wcwidth,
    // which ncurses and most terminals follow, gives them columns of their own.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int LookUp(int codePoint) => codePoint switch
    {
        >= 0x1F3FB and <= 0x1F3FF => 2, // skin tones
        >= 0x1F1E6 and <= 0x1F1FF => 1, // regional indicators
        _ => UnicodeCalculator.GetWidth(codePoint) switch
        {
            2 => 2,
            0 when CharUnicodeInfo.GetUnicodeCategory(codePoint) != UnicodeCategory.SpacingCombiningMark => 0,
            _ => 1,
        },
    };
}

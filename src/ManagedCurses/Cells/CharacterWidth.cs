using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Wcwidth;

namespace ManagedCurses.Cells;

/// <summary>The columns that a code point takes.</summary>
internal static class CharacterWidth
{
    /// <summary>The width of a control character, which has no glyph.</summary>
    public const int Control = -1;

    // Every process has the table of all pages, so it is kept small.
    private const int PageBits = 10;
    private const int PageSize = 1 << PageBits;

    // Below the first combining mark, all that is no control takes one column.
    private const int EndOfLatin = 0x300;

    // A page holds width + 1, so that 0 means "not looked up". Threads that race write the same values.
    private static readonly byte[]?[] Pages = PagesWithLatin();

    private static Func<int, int>? _measure;

    /// <summary>Whether the widths are the C library's, and not Unicode's.</summary>
    public static bool IsMeasuredByHost => _measure is not null;

    /// <summary>Takes the widths from U+0300 on from another source, which gives 0, 1 or 2, and forgets those so far.</summary>
    public static void MeasureWith(Func<int, int> measure)
    {
        _measure = measure;
        Pages[0].AsSpan(EndOfLatin).Clear();
        Pages.AsSpan(1).Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPrintableAscii(int codePoint) => (uint)(codePoint - ' ') <= '~' - ' ';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(int codePoint)
    {
        if (codePoint < EndOfLatin)
        {
            return IsPrintableAscii(codePoint) || codePoint >= 0xA0 ? 1 : Control;
        }

        int known = Pages[codePoint >> PageBits] is { } page ? page[codePoint & (PageSize - 1)] : 0;
        return known != 0 ? known - 1 : Remember(codePoint);
    }

    /// <summary>Whether a code point is a trigram or its kin, which older C libraries and terminals make narrow.</summary>
    public static bool WidenedInUnicode16(int codePoint) =>
        codePoint is (>= 0x2630 and <= 0x2637) or (>= 0x268A and <= 0x268F) or (>= 0x1D300 and <= 0x1D376);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Remember(int codePoint)
    {
        // Lines and blocks are in most first frames, and loading the Unicode tables takes tens of milliseconds.
        int width = _measure?.Invoke(codePoint) ?? (codePoint is >= 0x2500 and <= 0x259F ? 1 : LookUp(codePoint));
        if (Rune.IsValid(codePoint))
        {
            (Pages[codePoint >> PageBits] ??= new byte[PageSize])[codePoint % PageSize] = (byte)(width + 1);
        }

        return width;
    }

    private static byte[]?[] PagesWithLatin()
    {
        byte[]?[] pages = new byte[0x110000 >> PageBits][];
        for (int codePoint = 0; codePoint < EndOfLatin; codePoint++)
        {
            (pages[codePoint >> PageBits] ??= new byte[PageSize])[codePoint % PageSize] = (byte)(Of(codePoint) + 1);
        }

        return pages;
    }

    // Where the library and the C library's wcwidth disagree, this follows the second, as ncurses and most terminals do.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int LookUp(int codePoint) => codePoint switch
    {
        // Skin tones and regional indicators, outside a cluster.
        >= 0x1F3FB and <= 0x1F3FF => 2,
        >= 0x1F1E6 and <= 0x1F1FF => 1,

        _ when WidenedInUnicode16(codePoint) => 1,

        // Signs that go before a number, and the first Ethiopic syllable.
        (>= 0x600 and <= 0x605) or 0x6DD or 0x70F or 0x890 or 0x891 or 0x8E2 or 0x110BD or 0x110CD or 0x1200 => 1,

        // Wide tone marks, and circled numbers on black squares.
        0x302E or 0x302F or 0x16FF0 or 0x16FF1 or (>= 0x3248 and <= 0x324F) => 2,
        _ => UnicodeCalculator.GetWidth(codePoint) switch
        {
            2 => 2,
            0 when CharUnicodeInfo.GetUnicodeCategory(codePoint) != UnicodeCategory.SpacingCombiningMark => 0,
            _ => 1,
        },
    };

    /// <summary>The widths that have been looked up. A loop holds one, to spare the check that the table has been made.</summary>
    public readonly ref struct Known()
    {
        private readonly ref byte[]? _pages = ref MemoryMarshal.GetArrayDataReference(Pages);

        /// <summary>The width of a code point, or less than 0 if it is not known, with no branch on its script.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Of(uint codePoint)
        {
            Debug.Assert(codePoint >> PageBits < Pages.Length, "A code point has a page.");
            Debug.Assert(Pages[codePoint >> PageBits] is null or { Length: PageSize }, "A page is whole.");
            return Unsafe.Add(ref _pages, codePoint >> PageBits) is { } page
                ? Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(page), codePoint % PageSize) - 1
                : -1;
        }
    }
}

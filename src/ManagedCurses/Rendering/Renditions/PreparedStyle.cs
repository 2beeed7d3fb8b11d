using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>A cell style with all that it takes to switch the terminal to it.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct PreparedStyle
{
    /// <summary>The <see cref="Kind"/> of a style whose colours are no SGR parameters.</summary>
    public const uint NotSgr = 0;

    private const uint IsSgr = 4;

    /// <summary>
    /// The parameters of the foreground and then the background, each with its semicolon. They come first, so that
    /// <see cref="ColorBytes.Length"/> bytes can be read from the start of either without leaving the struct.
    /// </summary>
    public ColorBytes Colors;
    public PackedCell Key;
    public Rendition Rendition;

    /// <summary>The attributes, and which colours are the default. The lowest two bits are left for the plan's key.</summary>
    public uint Kind;
    public byte ForegroundLength;
    public byte BackgroundLength;

    public static uint KindOf(Rendition rendition) =>
        ((uint)rendition.Attributes << 5) | (rendition.Foreground < 0 ? 16u : 0) | (rendition.Background < 0 ? 8u : 0) | IsSgr;

    [InlineArray(Length)]
    public struct ColorBytes
    {
        public const int Length = 2 * SgrRenditions.LongestColor;

        private byte _first;
    }
}

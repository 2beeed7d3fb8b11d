using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>A cell style with all that it takes to switch the terminal to it.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct PreparedStyle
{
    /// <summary>The <see cref="Kind"/> of a style whose colours are no SGR parameters.</summary>
    public const byte NotSgr = 4;

    /// <summary>
    /// The parameters of the foreground and then the background, each with its semicolon. They come first, so that
    /// <see cref="ColorBytes.Length"/> bytes can be read from the start of either without leaving the struct.
    /// </summary>
    public ColorBytes Colors;
    public PackedCell Style;
    public Rendition Rendition;
    public byte ForegroundLength;
    public byte BackgroundLength;

    /// <summary>1 for a default foreground plus 2 for a default background, or <see cref="NotSgr"/>.</summary>
    public byte Kind;

    [InlineArray(Length)]
    public struct ColorBytes
    {
        public const int Length = 2 * SgrRenditions.LongestColor;

        private byte _first;
    }
}

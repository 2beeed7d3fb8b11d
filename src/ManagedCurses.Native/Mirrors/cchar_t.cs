using System.Runtime.InteropServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Native.Mirrors;

/// <summary>The complex character of curses.h.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct cchar_t
{
    /// <summary>CCHARW_MAX.</summary>
    public const int MostCharacters = 5;

    public uint attr;
    public fixed int chars[MostCharacters];
    public int ext_color;

    public readonly int Pair => ext_color != 0 ? ext_color : Characters.PairOf(attr);

    public static Cell? Read(cchar_t* source)
    {
        if (source is null)
        {
            return null;
        }

        Style style = new chtype(0, Characters.AttributesOf(source->attr), source->Pair).Rendition.Style;
        return source->chars[1] == 0 || source->chars[0] == 0
            ? new Cell(WideStrings.RuneOf(source->chars[0]), style)
            : Cell.FromStartOf(
                WideStrings.Read(source->chars, MostCharacters, stackalloc char[2 * MostCharacters]), style, out _);
    }

    public static cchar_t From(Cell cell)
    {
        int pair = new PackedCell(0, cell.Style).Colors.Pair;
        var result = new cchar_t { attr = Characters.Rendition(cell.Style.Attributes, pair), ext_color = pair };
        result.chars[0] = cell.CodePoint;
        WideStrings.Store(cell.Cluster, result.chars, MostCharacters);
        return result;
    }
}

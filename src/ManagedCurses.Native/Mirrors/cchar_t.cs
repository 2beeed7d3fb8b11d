using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Native.Mirrors;

/// <summary>The complex character of curses.h.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct cchar_t : ICharacter
{
    /// <summary>CCHARW_MAX.</summary>
    public const int MostCharacters = 5;

    public uint attr;
    public fixed int chars[MostCharacters];
    public int ext_color;

    /// <summary>Keeps the first five code points of a longer cluster.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(PackedCell cell, ClusterTable clusters, cchar_t* target)
    {
        StoreFirst(cell, cell.Fresh().Colors.Pair, target);
        if (cell.IsCluster)
        {
            StoreCluster(clusters, target);
        }
    }

    /// <summary>Stores the rendition and the code, which is all of a cell that is no cluster.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreFirst(PackedCell cell, int pair, cchar_t* target)
    {
        (target->attr, target->chars[0], target->ext_color) = (Characters.Rendition(cell, pair), cell.Code, pair);
        Vector128<int>.Zero.Store(target->chars + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsPlain(out PackedCell cell)
    {
        cell = With(chars[0]);
        return CharacterWidth.IsPrintableAscii(chars[0]) && chars[1] == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly PackedCell Pack(ClusterTable clusters) =>
        With((uint)chars[0] < 0xD800 && chars[1] == 0 ? chars[0] : CodeOfAny(clusters));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly PackedCell With(int code) =>
        Characters.RenditionOf(attr, ext_color != 0 ? ext_color & PackedColors.MaxPair : Characters.PairOf(attr)).WithCode(code);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void StoreCluster(ClusterTable clusters, cchar_t* target) =>
        WideStrings.Store(clusters.ClusterOf(target->chars[0]).Text, target->chars, MostCharacters);

    // What follows the first character and is no mark is left out.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int CodeOfAny(ClusterTable clusters)
    {
        int code = WideStrings.RuneOf(chars[0]).Value;
        int count = CharacterWidth.Of(code) == CharacterWidth.Control ? 1 : MostCharacters;
        for (int at = 1; at < count && Rune.TryCreate(chars[at], out Rune mark) && CharacterWidth.Of(mark.Value) == 0; at++)
        {
            code = clusters.WithMark(code, mark);
        }

        return code;
    }
}

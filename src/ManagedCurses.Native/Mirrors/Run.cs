using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Native.Mirrors;

/// <summary>The characters that C/runs.h has collected, with the window's rendition at that time.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct Run
{
    public WINDOW* Window;
    public uint Attributes;
    public int Color, Row, Start, End;

    /// <summary>The others follow it.</summary>
    public Character First;

    /// <summary>A character of one column. The attributes lie where a chtype has them, and the pair below them.</summary>
    public readonly record struct Character(uint AttributesAndPair, int Code) : ICharacter
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsPlain(out PackedCell cell)
        {
            cell = Pack(null);
            return true;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public PackedCell Pack(ClusterTable? clusters) =>
            Characters.RenditionOf(AttributesAndPair, (ushort)AttributesAndPair).WithCode(Code);
    }
}

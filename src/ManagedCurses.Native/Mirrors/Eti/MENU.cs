using System.Runtime.InteropServices;

namespace ManagedCurses.Native.Mirrors;

/// <summary><c>struct tagMENU</c> of menu.h.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct MENU
{
    public short height, width, rows, cols, frows, fcols, arows, namelen, desclen, marklen, itemlen, spc_desc, spc_cols, spc_rows;
    public byte* pattern;
    public short pindex;
    public WINDOW* win, sub, userwin, usersub;
    public ITEM** items;
    public short nitems;
    public ITEM* curitem;
    public short toprow;
    public uint fore, back, grey;
    public byte pad;
    public void* menuinit, menuterm, iteminit, itemterm, userptr;
    public byte* mark;
    public int opt;
    public ushort status;

    // The rest lies beyond what the header declares.
    public HeldText Pattern;
    public TypedCharacter Typed;

    /// <summary>Whether the call that is under way may have changed every item.</summary>
    public bool HasStaleItems;
}

/// <summary><c>struct tagITEM</c> of menu.h.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ITEM
{
    public TEXT name, description;
    public MENU* imenu;
    public void* userptr;
    public int opt;
    public short index, y, x;
    public bool value;
    public ITEM* left, right, up, down;
}

/// <summary>A text that stays the program's own, with its length in bytes.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct TEXT(byte* text)
{
    public byte* str = text;
    public ushort length = text is null ? default : (ushort)CStrings.Bytes(text, ushort.MaxValue).Length;

    public readonly ReadOnlySpan<byte> Bytes => str is null ? [] : CStrings.Bytes(str, length);
}

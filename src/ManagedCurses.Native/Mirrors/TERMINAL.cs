using System.Runtime.InteropServices;

namespace ManagedCurses.Native.Mirrors;

/// <summary>What cur_term points to. The macros of term.h index its arrays.</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct TERMINAL
{
    /// <summary>The public part, whose numbers are shorts.</summary>
    [FieldOffset(0)]
    public TERMTYPE type;

    /// <summary>The same with ints. No header declares it, but Debian's tput, clear, tabs and tset read it here.</summary>
    [FieldOffset(688)]
    public TERMTYPE type2;
}

/// <summary>TERMTYPE and TERMTYPE2 of term.h. In each array the extended capabilities follow the standard ones.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct TERMTYPE
{
    public byte* term_names;
    public byte* str_table;
    public bool* Booleans;
    public void* Numbers;
    public byte** Strings;
    public byte* ext_str_table;
    public byte** ext_Names;
    public ushort num_Booleans, num_Numbers, num_Strings, ext_Booleans, ext_Numbers, ext_Strings;
}

using System.Runtime.InteropServices;

namespace ManagedCurses.Native.Mirrors;

/// <summary><c>struct formnode</c> of form.h.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct FORM
{
    public const int IsPosted = 1, IsInHook = 2, Overwrites = 4;

    public ushort status;
    public short rows, cols;
    public int currow, curcol, toprow, begincol;
    public short maxfield, maxpage, curpage;
    public int opts;
    public WINDOW* win, sub, w;
    public FIELD** field;
    public FIELD* current;
    public PAGE* page;
    public void* usrptr, forminit, formterm, fieldinit, fieldterm;

    // The rest lies beyond what the header declares.
    public TypedCharacter Typed;
}

/// <summary><c>_PAGE</c> of form.h: the indexes of a page's first and last fields, as they were given and as they lie.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct PAGE
{
    public short pmin, pmax, smin, smax;
}

/// <summary><c>struct fieldnode</c> of form.h.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct FIELD
{
    public const int IsChanged = 1, StartsPage = 4, CanGrow = 8;

    public ushort status;
    public short rows, cols, frow, fcol;
    public int drows, dcols, maxgrow, nrow;
    public short nbuf, just, page, index;
    public int pad;
    public uint fore, back;
    public int opts;
    public FIELD* snext, sprev, link;
    public FORM* form;
    public FIELDTYPE* type;
    public void* arg, buf, usrptr;

    // The rest lies beyond what the header declares.

    /// <summary>What field_buffer last gave for each buffer, or null until it is first called.</summary>
    public HeldText* Texts;
}

/// <summary><c>struct typenode</c> of form.h. C/field-types.h has the seven that are built in.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct FIELDTYPE
{
    public const ushort IsLinked = 1, HasArguments = 2, HasChoices = 4, IsBuiltIn = 8;

    public ushort status;
    public nint @ref;
    public FIELDTYPE* left, right;
    public void* makearg, copyarg, freearg, fieldcheck, charcheck, enum_next, enum_prev, genericarg;
}

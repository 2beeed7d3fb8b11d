using System.Runtime.InteropServices;

namespace ManagedCurses.Native.Mirrors;

/// <summary><c>struct _win_st</c> of curses.h, whose macros read most of the fields and write _attrs and _color.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct WINDOW
{
    public const short IsSubwindow = 0x01;
    public const short IsPad = 0x10;

    public short _cury, _curx, _maxy, _maxx, _begy, _begx, _flags;
    public uint _attrs, _bkgd;
    public bool _notimeout, _clear, _leaveok, _scroll, _idlok, _idcok, _immed, _sync, _use_keypad;
    public int _delay;
    public void* _line;
    public short _regtop, _regbottom;
    public int _parx, _pary;
    public WINDOW* _parent;
    public short _pad_y, _pad_x, _pad_top, _pad_left, _pad_bottom, _pad_right, _yoffset;
    public cchar_t _bkgrnd;
    public int _color;

    // The rest lies beyond what the header declares.

    /// <summary>_attrs and _color as the engine has them. Where they differ, a macro or C/fields.h has set them.</summary>
    public uint KnownAttributes;
    public int KnownColor;

    /// <summary>
    /// The size within which C/fields.h moves the cursor by itself. It is 0 for a deleted window, and for curscr and newscr,
    /// whose cursors the engine reads at any time.
    /// </summary>
    public int FreeRows, FreeColumns;

    /// <summary>Whether C/fields.h has set _cury and _curx, and the engine has yet to follow.</summary>
    public bool HasMoved;

    /// <summary>Whether adding a character changes nothing outside the window, so that C/runs.h may put it off.</summary>
    public bool TakesRuns;
}

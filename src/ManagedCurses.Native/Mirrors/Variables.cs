using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Native.Mirrors;

/// <summary>Keeps the data symbols in step with the engine. Programs assign to some of them too.</summary>
internal static unsafe class Variables
{
    private const int SymbolCount = 128;
    private const int TtytypeLength = 255;

    private static Addresses _at;
    private static Screen? _screen;
    private static TerminalDescription? _terminal;
    private static TERMINAL* _terminalMirror;
    private static (int Rows, int Columns) _size;
    private static int _escapeDelay = 1000;
    private static int _tabSize = 8;

    public static WINDOW* Stdscr => *_at.stdscr;

    public static void Locate()
    {
        Addresses addresses;
        C.host_variables(&addresses);
        _at = addresses;
    }

    /// <summary>Takes up what the program has assigned, its locale, and the rendition of stdscr, which soft labels use.</summary>
    public static void Collect()
    {
        Locale.Follow();
        Windows.Enter(Stdscr);
        CollectSettings();
        CollectTerminal();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CollectSettings()
    {
        CollectTabSize();
        if (*_at.ESCDELAY != _escapeDelay)
        {
            Curses.set_escdelay(_escapeDelay = *_at.ESCDELAY);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CollectTerminal()
    {
        if (*_at.cur_term != _terminalMirror)
        {
            TakeUpTerminal();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CollectTabSize()
    {
        if (*_at.TABSIZE != _tabSize)
        {
            Curses.set_tabsize(_tabSize = *_at.TABSIZE);
        }
    }

    public static void Publish()
    {
        if (CurrentScreen.Screen != _screen || *_at.SP is null)
        {
            PublishScreen();
        }

        if (Curses.cur_term != _terminal)
        {
            PublishTerminal();
        }

        (int, int) size = _screen is not null ? (Curses.LINES, Curses.COLS)
            : _terminal is not null ? (_terminal.Number(NumberCapability.Lines), _terminal.Number(NumberCapability.Columns))
            : _size;
        if (size != _size)
        {
            (*_at.LINES, *_at.COLS) = _size = size;
        }

        (*_at.COLORS, *_at.COLOR_PAIRS) = (Curses.COLORS, Curses.COLOR_PAIRS);
        PublishSettings();
        PublishFrames();
    }

    // A resize comes here in the middle of any call, and must not undo what the program has assigned.
    public static void PublishSettings()
    {
        CollectSettings();
        (*_at.ESCDELAY, *_at.TABSIZE) = (_escapeDelay, _tabSize) = (Curses.ESCDELAY, Curses.TABSIZE);
    }

    /// <summary>getsyx reads the cursor of newscr.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PublishFrames()
    {
        Windows.PublishRefresh(*_at.newscr, MirrorPool<Window>.At(*_at.newscr));
        Windows.PublishRefresh(*_at.curscr, MirrorPool<Window>.At(*_at.curscr));
    }

    public static void PublishSpeed(int code) => *_at.ospeed = (short)code;

    /// <summary>Sets what tgetent sets.</summary>
    public static void PublishTermcap(TerminalRecord terminal)
    {
        *_at.UP = terminal.TermcapText(TermcapView.CodeOf("up"));
        *_at.BC = terminal.TermcapText(TermcapView.CodeOf("bc"));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void TakeUpTerminal() => Curses.set_curterm(Descriptions.At(_terminalMirror = *_at.cur_term));

    private static void PublishScreen()
    {
        _screen = CurrentScreen.Screen;
        *_at.SP = OpenScreens.PointerTo(_screen);
        *_at.stdscr = Windows.PointerTo(Curses.stdscr);
        *_at.curscr = Windows.PointerTo(Curses.curscr);
        *_at.newscr = Windows.PointerTo(Curses.newscr);
        if (_screen is not null && *_at._nc_wacs is null)
        {
            PublishLineSymbols();
        }
    }

    private static void PublishTerminal()
    {
        _terminal = Curses.cur_term;
        *_at.cur_term = _terminalMirror = Descriptions.PointerTo(_terminal);
        if (_terminal is not null)
        {
            CStrings.Store(CStrings.Bytes(_terminalMirror->type.term_names, TtytypeLength), _at.ttytype);
            *_at.PC = _terminal.Text(StringCapability.PadChar) is { Bytes: [var pad, ..] } ? pad : default;
        }
    }

    // The same on every terminal: the engine chooses what stands for a symbol when it sends it.
    private static void PublishLineSymbols()
    {
        cchar_t* wide = *_at._nc_wacs = (cchar_t*)NativeMemory.AllocZeroed(SymbolCount, (nuint)sizeof(cchar_t));
        for (int key = 0; key < SymbolCount; key++)
        {
            if (LineSymbols.ToUnicode(key) is var symbol && symbol != key)
            {
                _at.acs_map[key] = (uint)key | Characters.AlternateSet;

                // In EUC-JP and its kin, the Unicode symbols are two columns wide.
                wide[key].chars[0] = Locale.IsLegacyMultibyte ? key : symbol;
                wide[key].attr = Locale.IsLegacyMultibyte ? Characters.AlternateSet : 0;
            }
        }
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct Addresses
    {
        public WINDOW** stdscr, curscr, newscr;
        public SCREEN** SP;
        public TERMINAL** cur_term;
        public cchar_t** _nc_wacs;
        public int* LINES, COLS, COLORS, COLOR_PAIRS, ESCDELAY, TABSIZE;
        public uint* acs_map;
        public byte* ttytype, PC;
        public byte** UP, BC;
        public short* ospeed;
    }
}

using ManagedCurses.Input;

namespace ManagedCurses;

public static partial class Curses
{
    /// <summary>What <c>get_wch</c> returns when it gives a key code and not a character.</summary>
    public const int KEY_CODE_YES = 256;

    /// <summary>The lowest key code.</summary>
    public const int KEY_MIN = KEY_BREAK;

    /// <summary>The top of the standard key codes. A terminal's extended keys have codes from here up.</summary>
    public const int KEY_MAX = (int)KeyCode.Max;

    /// <summary>The Break key.</summary>
    public const int KEY_BREAK = (int)KeyCode.Break;

    /// <summary>The Down arrow key.</summary>
    public const int KEY_DOWN = (int)KeyCode.Down;

    /// <summary>The Up arrow key.</summary>
    public const int KEY_UP = (int)KeyCode.Up;

    /// <summary>The Left arrow key.</summary>
    public const int KEY_LEFT = (int)KeyCode.Left;

    /// <summary>The Right arrow key.</summary>
    public const int KEY_RIGHT = (int)KeyCode.Right;

    /// <summary>The Home key.</summary>
    public const int KEY_HOME = (int)KeyCode.Home;

    /// <summary>The Backspace key.</summary>
    public const int KEY_BACKSPACE = (int)KeyCode.Backspace;

    /// <summary>Function key 0. <see cref="KEY_F"/> gives the others.</summary>
    public const int KEY_F0 = (int)KeyCode.F0;

    /// <summary>The F1 key: <c>KEY_F(1)</c> as a constant.</summary>
    public const int KEY_F1 = KEY_F0 + 1;

    /// <summary>The F2 key: <c>KEY_F(2)</c> as a constant.</summary>
    public const int KEY_F2 = KEY_F0 + 2;

    /// <summary>The F3 key: <c>KEY_F(3)</c> as a constant.</summary>
    public const int KEY_F3 = KEY_F0 + 3;

    /// <summary>The F4 key: <c>KEY_F(4)</c> as a constant.</summary>
    public const int KEY_F4 = KEY_F0 + 4;

    /// <summary>The F5 key: <c>KEY_F(5)</c> as a constant.</summary>
    public const int KEY_F5 = KEY_F0 + 5;

    /// <summary>The F6 key: <c>KEY_F(6)</c> as a constant.</summary>
    public const int KEY_F6 = KEY_F0 + 6;

    /// <summary>The F7 key: <c>KEY_F(7)</c> as a constant.</summary>
    public const int KEY_F7 = KEY_F0 + 7;

    /// <summary>The F8 key: <c>KEY_F(8)</c> as a constant.</summary>
    public const int KEY_F8 = KEY_F0 + 8;

    /// <summary>The F9 key: <c>KEY_F(9)</c> as a constant.</summary>
    public const int KEY_F9 = KEY_F0 + 9;

    /// <summary>The F10 key: <c>KEY_F(10)</c> as a constant.</summary>
    public const int KEY_F10 = KEY_F0 + 10;

    /// <summary>The F11 key: <c>KEY_F(11)</c> as a constant.</summary>
    public const int KEY_F11 = KEY_F0 + 11;

    /// <summary>The F12 key: <c>KEY_F(12)</c> as a constant.</summary>
    public const int KEY_F12 = KEY_F0 + 12;

    /// <summary>The Delete Line key.</summary>
    public const int KEY_DL = (int)KeyCode.Dl;

    /// <summary>The Insert Line key.</summary>
    public const int KEY_IL = (int)KeyCode.Il;

    /// <summary>The Delete key.</summary>
    public const int KEY_DC = (int)KeyCode.Dc;

    /// <summary>The Insert key.</summary>
    public const int KEY_IC = (int)KeyCode.Ic;

    /// <summary>The Exit Insert Mode key.</summary>
    public const int KEY_EIC = (int)KeyCode.Eic;

    /// <summary>The Clear Screen key.</summary>
    public const int KEY_CLEAR = (int)KeyCode.Clear;

    /// <summary>The Clear to End of Screen key.</summary>
    public const int KEY_EOS = (int)KeyCode.Eos;

    /// <summary>The Clear to End of Line key.</summary>
    public const int KEY_EOL = (int)KeyCode.Eol;

    /// <summary>The Scroll Forward key: Shift with Down on xterm.</summary>
    public const int KEY_SF = (int)KeyCode.Sf;

    /// <summary>The Scroll Backward key: Shift with Up on xterm.</summary>
    public const int KEY_SR = (int)KeyCode.Sr;

    /// <summary>The Page Down key.</summary>
    public const int KEY_NPAGE = (int)KeyCode.Npage;

    /// <summary>The Page Up key.</summary>
    public const int KEY_PPAGE = (int)KeyCode.Ppage;

    /// <summary>The Set Tab key.</summary>
    public const int KEY_STAB = (int)KeyCode.Stab;

    /// <summary>The Clear Tab key.</summary>
    public const int KEY_CTAB = (int)KeyCode.Ctab;

    /// <summary>The Clear All Tabs key.</summary>
    public const int KEY_CATAB = (int)KeyCode.Catab;

    /// <summary>The keypad's Enter key. Return comes as a character.</summary>
    public const int KEY_ENTER = (int)KeyCode.Enter;

    /// <summary>The Soft Reset key.</summary>
    public const int KEY_SRESET = (int)KeyCode.Sreset;

    /// <summary>The Hard Reset key.</summary>
    public const int KEY_RESET = (int)KeyCode.Reset;

    /// <summary>The Print key.</summary>
    public const int KEY_PRINT = (int)KeyCode.Print;

    /// <summary>The Home Down key.</summary>
    public const int KEY_LL = (int)KeyCode.Ll;

    /// <summary>The keypad's upper left key.</summary>
    public const int KEY_A1 = (int)KeyCode.A1;

    /// <summary>The keypad's upper right key.</summary>
    public const int KEY_A3 = (int)KeyCode.A3;

    /// <summary>The keypad's centre key.</summary>
    public const int KEY_B2 = (int)KeyCode.B2;

    /// <summary>The keypad's lower left key.</summary>
    public const int KEY_C1 = (int)KeyCode.C1;

    /// <summary>The keypad's lower right key.</summary>
    public const int KEY_C3 = (int)KeyCode.C3;

    /// <summary>Shift with Tab.</summary>
    public const int KEY_BTAB = (int)KeyCode.Btab;

    /// <summary>The Begin key.</summary>
    public const int KEY_BEG = (int)KeyCode.Beg;

    /// <summary>The Cancel key.</summary>
    public const int KEY_CANCEL = (int)KeyCode.Cancel;

    /// <summary>The Close key.</summary>
    public const int KEY_CLOSE = (int)KeyCode.Close;

    /// <summary>The Command key.</summary>
    public const int KEY_COMMAND = (int)KeyCode.Command;

    /// <summary>The Copy key.</summary>
    public const int KEY_COPY = (int)KeyCode.Copy;

    /// <summary>The Create key.</summary>
    public const int KEY_CREATE = (int)KeyCode.Create;

    /// <summary>The End key.</summary>
    public const int KEY_END = (int)KeyCode.End;

    /// <summary>The Exit key.</summary>
    public const int KEY_EXIT = (int)KeyCode.Exit;

    /// <summary>The Find key.</summary>
    public const int KEY_FIND = (int)KeyCode.Find;

    /// <summary>The Help key.</summary>
    public const int KEY_HELP = (int)KeyCode.Help;

    /// <summary>The Mark key.</summary>
    public const int KEY_MARK = (int)KeyCode.Mark;

    /// <summary>The Message key.</summary>
    public const int KEY_MESSAGE = (int)KeyCode.Message;

    /// <summary>The Move key.</summary>
    public const int KEY_MOVE = (int)KeyCode.Move;

    /// <summary>The Next key.</summary>
    public const int KEY_NEXT = (int)KeyCode.Next;

    /// <summary>The Open key.</summary>
    public const int KEY_OPEN = (int)KeyCode.Open;

    /// <summary>The Options key.</summary>
    public const int KEY_OPTIONS = (int)KeyCode.Options;

    /// <summary>The Previous key.</summary>
    public const int KEY_PREVIOUS = (int)KeyCode.Previous;

    /// <summary>The Redo key.</summary>
    public const int KEY_REDO = (int)KeyCode.Redo;

    /// <summary>The Reference key.</summary>
    public const int KEY_REFERENCE = (int)KeyCode.Reference;

    /// <summary>The Refresh key.</summary>
    public const int KEY_REFRESH = (int)KeyCode.Refresh;

    /// <summary>The Replace key.</summary>
    public const int KEY_REPLACE = (int)KeyCode.Replace;

    /// <summary>The Restart key.</summary>
    public const int KEY_RESTART = (int)KeyCode.Restart;

    /// <summary>The Resume key.</summary>
    public const int KEY_RESUME = (int)KeyCode.Resume;

    /// <summary>The Save key.</summary>
    public const int KEY_SAVE = (int)KeyCode.Save;

    /// <summary>Shift with Begin.</summary>
    public const int KEY_SBEG = (int)KeyCode.Sbeg;

    /// <summary>Shift with Cancel.</summary>
    public const int KEY_SCANCEL = (int)KeyCode.Scancel;

    /// <summary>Shift with Command.</summary>
    public const int KEY_SCOMMAND = (int)KeyCode.Scommand;

    /// <summary>Shift with Copy.</summary>
    public const int KEY_SCOPY = (int)KeyCode.Scopy;

    /// <summary>Shift with Create.</summary>
    public const int KEY_SCREATE = (int)KeyCode.Screate;

    /// <summary>Shift with Delete.</summary>
    public const int KEY_SDC = (int)KeyCode.Sdc;

    /// <summary>Shift with Delete Line.</summary>
    public const int KEY_SDL = (int)KeyCode.Sdl;

    /// <summary>The Select key.</summary>
    public const int KEY_SELECT = (int)KeyCode.Select;

    /// <summary>Shift with End.</summary>
    public const int KEY_SEND = (int)KeyCode.Send;

    /// <summary>Shift with Clear to End of Line.</summary>
    public const int KEY_SEOL = (int)KeyCode.Seol;

    /// <summary>Shift with Exit.</summary>
    public const int KEY_SEXIT = (int)KeyCode.Sexit;

    /// <summary>Shift with Find.</summary>
    public const int KEY_SFIND = (int)KeyCode.Sfind;

    /// <summary>Shift with Help.</summary>
    public const int KEY_SHELP = (int)KeyCode.Shelp;

    /// <summary>Shift with Home.</summary>
    public const int KEY_SHOME = (int)KeyCode.Shome;

    /// <summary>Shift with Insert.</summary>
    public const int KEY_SIC = (int)KeyCode.Sic;

    /// <summary>Shift with Left arrow.</summary>
    public const int KEY_SLEFT = (int)KeyCode.Sleft;

    /// <summary>Shift with Message.</summary>
    public const int KEY_SMESSAGE = (int)KeyCode.Smessage;

    /// <summary>Shift with Move.</summary>
    public const int KEY_SMOVE = (int)KeyCode.Smove;

    /// <summary>Shift with Next: Page Down on xterm.</summary>
    public const int KEY_SNEXT = (int)KeyCode.Snext;

    /// <summary>Shift with Options.</summary>
    public const int KEY_SOPTIONS = (int)KeyCode.Soptions;

    /// <summary>Shift with Previous: Page Up on xterm.</summary>
    public const int KEY_SPREVIOUS = (int)KeyCode.Sprevious;

    /// <summary>Shift with Print.</summary>
    public const int KEY_SPRINT = (int)KeyCode.Sprint;

    /// <summary>Shift with Redo.</summary>
    public const int KEY_SREDO = (int)KeyCode.Sredo;

    /// <summary>Shift with Replace.</summary>
    public const int KEY_SREPLACE = (int)KeyCode.Sreplace;

    /// <summary>Shift with Right arrow.</summary>
    public const int KEY_SRIGHT = (int)KeyCode.Sright;

    /// <summary>Shift with Resume.</summary>
    public const int KEY_SRSUME = (int)KeyCode.Srsume;

    /// <summary>Shift with Save.</summary>
    public const int KEY_SSAVE = (int)KeyCode.Ssave;

    /// <summary>Shift with Suspend.</summary>
    public const int KEY_SSUSPEND = (int)KeyCode.Ssuspend;

    /// <summary>Shift with Undo.</summary>
    public const int KEY_SUNDO = (int)KeyCode.Sundo;

    /// <summary>The Suspend key.</summary>
    public const int KEY_SUSPEND = (int)KeyCode.Suspend;

    /// <summary>The Undo key.</summary>
    public const int KEY_UNDO = (int)KeyCode.Undo;

    /// <summary>The mouse was used; <c>getmouse</c> says how.</summary>
    public const int KEY_MOUSE = (int)KeyCode.Mouse;

    /// <summary>The terminal was resized.</summary>
    public const int KEY_RESIZE = (int)KeyCode.Resize;

    /// <summary>The code of function key <paramref name="n"/>, from 0 to 63.</summary>
    /// <remarks>A <c>case</c> needs a constant: <see cref="KEY_F1"/> to <see cref="KEY_F12"/>, or <c>KEY_F0 + 13</c>.</remarks>
    public static int KEY_F(int n) => KEY_F0 + n;
}

using ManagedCurses.Terminfo;
using static ManagedCurses.Input.KeyCode;
using static ManagedCurses.Terminfo.StringCapability;

namespace ManagedCurses.Input;

/// <summary>Terminfo's key capabilities, with their codes.</summary>
internal static class StandardKeys
{
    /// <summary>In the order of their long names. Of two with the same string, ncurses reports the later.</summary>
    public static readonly (StringCapability Capability, KeyCode Code)[] All =
    [
        (KeyA1, A1), (KeyA3, A3), (KeyB2, B2), (KeyBackspace, Backspace), (KeyBeg, Beg), (KeyBtab, Btab), (KeyC1, C1),
        (KeyC3, C3), (KeyCancel, Cancel), (KeyCatab, Catab), (KeyClear, Clear), (KeyClose, Close), (KeyCommand, Command),
        (KeyCopy, Copy), (KeyCreate, Create), (KeyCtab, Ctab), (KeyDc, Dc), (KeyDl, Dl), (KeyDown, Down), (KeyEic, Eic),
        (KeyEnd, End), (KeyEnter, Enter), (KeyEol, Eol), (KeyEos, Eos), (KeyExit, Exit), (KeyF0, F0), (KeyF1, F0 + 1),
        (KeyF10, F0 + 10), (KeyF11, F0 + 11), (KeyF12, F0 + 12), (KeyF13, F0 + 13), (KeyF14, F0 + 14), (KeyF15, F0 + 15),
        (KeyF16, F0 + 16), (KeyF17, F0 + 17), (KeyF18, F0 + 18), (KeyF19, F0 + 19), (KeyF2, F0 + 2), (KeyF20, F0 + 20),
        (KeyF21, F0 + 21), (KeyF22, F0 + 22), (KeyF23, F0 + 23), (KeyF24, F0 + 24), (KeyF25, F0 + 25), (KeyF26, F0 + 26),
        (KeyF27, F0 + 27), (KeyF28, F0 + 28), (KeyF29, F0 + 29), (KeyF3, F0 + 3), (KeyF30, F0 + 30), (KeyF31, F0 + 31),
        (KeyF32, F0 + 32), (KeyF33, F0 + 33), (KeyF34, F0 + 34), (KeyF35, F0 + 35), (KeyF36, F0 + 36), (KeyF37, F0 + 37),
        (KeyF38, F0 + 38), (KeyF39, F0 + 39), (KeyF4, F0 + 4), (KeyF40, F0 + 40), (KeyF41, F0 + 41), (KeyF42, F0 + 42),
        (KeyF43, F0 + 43), (KeyF44, F0 + 44), (KeyF45, F0 + 45), (KeyF46, F0 + 46), (KeyF47, F0 + 47), (KeyF48, F0 + 48),
        (KeyF49, F0 + 49), (KeyF5, F0 + 5), (KeyF50, F0 + 50), (KeyF51, F0 + 51), (KeyF52, F0 + 52), (KeyF53, F0 + 53),
        (KeyF54, F0 + 54), (KeyF55, F0 + 55), (KeyF56, F0 + 56), (KeyF57, F0 + 57), (KeyF58, F0 + 58), (KeyF59, F0 + 59),
        (KeyF6, F0 + 6), (KeyF60, F0 + 60), (KeyF61, F0 + 61), (KeyF62, F0 + 62), (KeyF63, F0 + 63), (KeyF7, F0 + 7),
        (KeyF8, F0 + 8), (KeyF9, F0 + 9), (KeyFind, Find), (KeyHelp, Help), (KeyHome, Home), (KeyIc, Ic), (KeyIl, Il),
        (KeyLeft, Left), (KeyLl, Ll), (KeyMark, Mark), (KeyMessage, Message), (KeyMouse, Mouse), (KeyMove, Move),
        (KeyNext, Next), (KeyNpage, Npage), (KeyOpen, Open), (KeyOptions, Options), (KeyPpage, Ppage), (KeyPrevious, Previous),
        (KeyPrint, Print), (KeyRedo, Redo), (KeyReference, Reference), (KeyRefresh, Refresh), (KeyReplace, Replace),
        (KeyRestart, Restart), (KeyResume, Resume), (KeyRight, Right), (KeySave, Save), (KeySbeg, Sbeg), (KeyScancel, Scancel),
        (KeyScommand, Scommand), (KeyScopy, Scopy), (KeyScreate, Screate), (KeySdc, Sdc), (KeySdl, Sdl), (KeySelect, Select),
        (KeySend, Send), (KeySeol, Seol), (KeySexit, Sexit), (KeySf, Sf), (KeySfind, Sfind), (KeyShelp, Shelp),
        (KeyShome, Shome), (KeySic, Sic), (KeySleft, Sleft), (KeySmessage, Smessage), (KeySmove, Smove), (KeySnext, Snext),
        (KeySoptions, Soptions), (KeySprevious, Sprevious), (KeySprint, Sprint), (KeySr, Sr), (KeySredo, Sredo),
        (KeySreplace, Sreplace), (KeySright, Sright), (KeySrsume, Srsume), (KeySsave, Ssave), (KeySsuspend, Ssuspend),
        (KeyStab, Stab), (KeySundo, Sundo), (KeySuspend, Suspend), (KeyUndo, Undo), (KeyUp, Up),
    ];
}

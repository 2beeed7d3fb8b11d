namespace ManagedCurses;

// The ACS_ symbols of curses.h. The terminal gets them in Unicode, from its own line set, or in ASCII.
public static partial class Curses
{
    /// <summary>┌</summary>
    public static chtype ACS_ULCORNER => 'l' | A_ALTCHARSET;

    /// <summary>└</summary>
    public static chtype ACS_LLCORNER => 'm' | A_ALTCHARSET;

    /// <summary>┐</summary>
    public static chtype ACS_URCORNER => 'k' | A_ALTCHARSET;

    /// <summary>┘</summary>
    public static chtype ACS_LRCORNER => 'j' | A_ALTCHARSET;

    /// <summary>├</summary>
    public static chtype ACS_LTEE => 't' | A_ALTCHARSET;

    /// <summary>┤</summary>
    public static chtype ACS_RTEE => 'u' | A_ALTCHARSET;

    /// <summary>┴</summary>
    public static chtype ACS_BTEE => 'v' | A_ALTCHARSET;

    /// <summary>┬</summary>
    public static chtype ACS_TTEE => 'w' | A_ALTCHARSET;

    /// <summary>─</summary>
    public static chtype ACS_HLINE => 'q' | A_ALTCHARSET;

    /// <summary>│</summary>
    public static chtype ACS_VLINE => 'x' | A_ALTCHARSET;

    /// <summary>┼</summary>
    public static chtype ACS_PLUS => 'n' | A_ALTCHARSET;

    /// <summary>⎺</summary>
    public static chtype ACS_S1 => 'o' | A_ALTCHARSET;

    /// <summary>⎽</summary>
    public static chtype ACS_S9 => 's' | A_ALTCHARSET;

    /// <summary>◆</summary>
    public static chtype ACS_DIAMOND => '`' | A_ALTCHARSET;

    /// <summary>▒</summary>
    public static chtype ACS_CKBOARD => 'a' | A_ALTCHARSET;

    /// <summary>°</summary>
    public static chtype ACS_DEGREE => 'f' | A_ALTCHARSET;

    /// <summary>±</summary>
    public static chtype ACS_PLMINUS => 'g' | A_ALTCHARSET;

    /// <summary>·</summary>
    public static chtype ACS_BULLET => '~' | A_ALTCHARSET;

    /// <summary>←</summary>
    public static chtype ACS_LARROW => ',' | A_ALTCHARSET;

    /// <summary>→</summary>
    public static chtype ACS_RARROW => '+' | A_ALTCHARSET;

    /// <summary>↓</summary>
    public static chtype ACS_DARROW => '.' | A_ALTCHARSET;

    /// <summary>↑</summary>
    public static chtype ACS_UARROW => '-' | A_ALTCHARSET;

    /// <summary>▒</summary>
    public static chtype ACS_BOARD => 'h' | A_ALTCHARSET;

    /// <summary>☃</summary>
    public static chtype ACS_LANTERN => 'i' | A_ALTCHARSET;

    /// <summary>▮</summary>
    public static chtype ACS_BLOCK => '0' | A_ALTCHARSET;

    /// <summary>⎻</summary>
    public static chtype ACS_S3 => 'p' | A_ALTCHARSET;

    /// <summary>⎼</summary>
    public static chtype ACS_S7 => 'r' | A_ALTCHARSET;

    /// <summary>≤</summary>
    public static chtype ACS_LEQUAL => 'y' | A_ALTCHARSET;

    /// <summary>≥</summary>
    public static chtype ACS_GEQUAL => 'z' | A_ALTCHARSET;

    /// <summary>π</summary>
    public static chtype ACS_PI => '{' | A_ALTCHARSET;

    /// <summary>≠</summary>
    public static chtype ACS_NEQUAL => '|' | A_ALTCHARSET;

    /// <summary>£</summary>
    public static chtype ACS_STERLING => '}' | A_ALTCHARSET;

    /// <inheritdoc cref="ACS_ULCORNER"/>
    public static chtype ACS_BSSB => ACS_ULCORNER;

    /// <inheritdoc cref="ACS_LLCORNER"/>
    public static chtype ACS_SSBB => ACS_LLCORNER;

    /// <inheritdoc cref="ACS_URCORNER"/>
    public static chtype ACS_BBSS => ACS_URCORNER;

    /// <inheritdoc cref="ACS_LRCORNER"/>
    public static chtype ACS_SBBS => ACS_LRCORNER;

    /// <inheritdoc cref="ACS_LTEE"/>
    public static chtype ACS_SSSB => ACS_LTEE;

    /// <inheritdoc cref="ACS_RTEE"/>
    public static chtype ACS_SBSS => ACS_RTEE;

    /// <inheritdoc cref="ACS_BTEE"/>
    public static chtype ACS_SSBS => ACS_BTEE;

    /// <inheritdoc cref="ACS_TTEE"/>
    public static chtype ACS_BSSS => ACS_TTEE;

    /// <inheritdoc cref="ACS_HLINE"/>
    public static chtype ACS_BSBS => ACS_HLINE;

    /// <inheritdoc cref="ACS_VLINE"/>
    public static chtype ACS_SBSB => ACS_VLINE;

    /// <inheritdoc cref="ACS_PLUS"/>
    public static chtype ACS_SSSS => ACS_PLUS;
}

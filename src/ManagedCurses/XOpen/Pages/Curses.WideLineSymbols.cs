namespace ManagedCurses;

// The WACS_ symbols of curses.h.
public static partial class Curses
{
    /// <summary>┌</summary>
    public static Cell WACS_ULCORNER => new('┌');

    /// <summary>└</summary>
    public static Cell WACS_LLCORNER => new('└');

    /// <summary>┐</summary>
    public static Cell WACS_URCORNER => new('┐');

    /// <summary>┘</summary>
    public static Cell WACS_LRCORNER => new('┘');

    /// <summary>├</summary>
    public static Cell WACS_LTEE => new('├');

    /// <summary>┤</summary>
    public static Cell WACS_RTEE => new('┤');

    /// <summary>┴</summary>
    public static Cell WACS_BTEE => new('┴');

    /// <summary>┬</summary>
    public static Cell WACS_TTEE => new('┬');

    /// <summary>─</summary>
    public static Cell WACS_HLINE => new('─');

    /// <summary>│</summary>
    public static Cell WACS_VLINE => new('│');

    /// <summary>┼</summary>
    public static Cell WACS_PLUS => new('┼');

    /// <summary>⎺</summary>
    public static Cell WACS_S1 => new('⎺');

    /// <summary>⎽</summary>
    public static Cell WACS_S9 => new('⎽');

    /// <summary>◆</summary>
    public static Cell WACS_DIAMOND => new('◆');

    /// <summary>▒</summary>
    public static Cell WACS_CKBOARD => new('▒');

    /// <summary>°</summary>
    public static Cell WACS_DEGREE => new('°');

    /// <summary>±</summary>
    public static Cell WACS_PLMINUS => new('±');

    /// <summary>·</summary>
    public static Cell WACS_BULLET => new('·');

    /// <summary>←</summary>
    public static Cell WACS_LARROW => new('←');

    /// <summary>→</summary>
    public static Cell WACS_RARROW => new('→');

    /// <summary>↓</summary>
    public static Cell WACS_DARROW => new('↓');

    /// <summary>↑</summary>
    public static Cell WACS_UARROW => new('↑');

    /// <summary>▒</summary>
    public static Cell WACS_BOARD => new('▒');

    /// <summary>☃</summary>
    public static Cell WACS_LANTERN => new('☃');

    /// <summary>▮</summary>
    public static Cell WACS_BLOCK => new('▮');

    /// <summary>⎻</summary>
    public static Cell WACS_S3 => new('⎻');

    /// <summary>⎼</summary>
    public static Cell WACS_S7 => new('⎼');

    /// <summary>≤</summary>
    public static Cell WACS_LEQUAL => new('≤');

    /// <summary>≥</summary>
    public static Cell WACS_GEQUAL => new('≥');

    /// <summary>π</summary>
    public static Cell WACS_PI => new('π');

    /// <summary>≠</summary>
    public static Cell WACS_NEQUAL => new('≠');

    /// <summary>£</summary>
    public static Cell WACS_STERLING => new('£');

    /// <inheritdoc cref="WACS_ULCORNER"/>
    public static Cell WACS_BSSB => WACS_ULCORNER;

    /// <inheritdoc cref="WACS_LLCORNER"/>
    public static Cell WACS_SSBB => WACS_LLCORNER;

    /// <inheritdoc cref="WACS_URCORNER"/>
    public static Cell WACS_BBSS => WACS_URCORNER;

    /// <inheritdoc cref="WACS_LRCORNER"/>
    public static Cell WACS_SBBS => WACS_LRCORNER;

    /// <inheritdoc cref="WACS_LTEE"/>
    public static Cell WACS_SSSB => WACS_LTEE;

    /// <inheritdoc cref="WACS_RTEE"/>
    public static Cell WACS_SBSS => WACS_RTEE;

    /// <inheritdoc cref="WACS_BTEE"/>
    public static Cell WACS_SSBS => WACS_BTEE;

    /// <inheritdoc cref="WACS_TTEE"/>
    public static Cell WACS_BSSS => WACS_TTEE;

    /// <inheritdoc cref="WACS_HLINE"/>
    public static Cell WACS_BSBS => WACS_HLINE;

    /// <inheritdoc cref="WACS_VLINE"/>
    public static Cell WACS_SBSB => WACS_VLINE;

    /// <inheritdoc cref="WACS_PLUS"/>
    public static Cell WACS_SSSS => WACS_PLUS;

    /// <summary>┏</summary>
    public static Cell WACS_T_ULCORNER => new('┏');

    /// <summary>┗</summary>
    public static Cell WACS_T_LLCORNER => new('┗');

    /// <summary>┓</summary>
    public static Cell WACS_T_URCORNER => new('┓');

    /// <summary>┛</summary>
    public static Cell WACS_T_LRCORNER => new('┛');

    /// <summary>┣</summary>
    public static Cell WACS_T_LTEE => new('┣');

    /// <summary>┫</summary>
    public static Cell WACS_T_RTEE => new('┫');

    /// <summary>┻</summary>
    public static Cell WACS_T_BTEE => new('┻');

    /// <summary>┳</summary>
    public static Cell WACS_T_TTEE => new('┳');

    /// <summary>━</summary>
    public static Cell WACS_T_HLINE => new('━');

    /// <summary>┃</summary>
    public static Cell WACS_T_VLINE => new('┃');

    /// <summary>╋</summary>
    public static Cell WACS_T_PLUS => new('╋');

    /// <inheritdoc cref="WACS_T_ULCORNER"/>
    public static Cell WACS_BTTB => WACS_T_ULCORNER;

    /// <inheritdoc cref="WACS_T_LLCORNER"/>
    public static Cell WACS_TTBB => WACS_T_LLCORNER;

    /// <inheritdoc cref="WACS_T_URCORNER"/>
    public static Cell WACS_BBTT => WACS_T_URCORNER;

    /// <inheritdoc cref="WACS_T_LRCORNER"/>
    public static Cell WACS_TBBT => WACS_T_LRCORNER;

    /// <inheritdoc cref="WACS_T_LTEE"/>
    public static Cell WACS_TTTB => WACS_T_LTEE;

    /// <inheritdoc cref="WACS_T_RTEE"/>
    public static Cell WACS_TBTT => WACS_T_RTEE;

    /// <inheritdoc cref="WACS_T_BTEE"/>
    public static Cell WACS_TTBT => WACS_T_BTEE;

    /// <inheritdoc cref="WACS_T_TTEE"/>
    public static Cell WACS_BTTT => WACS_T_TTEE;

    /// <inheritdoc cref="WACS_T_HLINE"/>
    public static Cell WACS_BTBT => WACS_T_HLINE;

    /// <inheritdoc cref="WACS_T_VLINE"/>
    public static Cell WACS_TBTB => WACS_T_VLINE;

    /// <inheritdoc cref="WACS_T_PLUS"/>
    public static Cell WACS_TTTT => WACS_T_PLUS;

    /// <summary>╔</summary>
    public static Cell WACS_D_ULCORNER => new('╔');

    /// <summary>╚</summary>
    public static Cell WACS_D_LLCORNER => new('╚');

    /// <summary>╗</summary>
    public static Cell WACS_D_URCORNER => new('╗');

    /// <summary>╝</summary>
    public static Cell WACS_D_LRCORNER => new('╝');

    /// <summary>╠</summary>
    public static Cell WACS_D_LTEE => new('╠');

    /// <summary>╣</summary>
    public static Cell WACS_D_RTEE => new('╣');

    /// <summary>╩</summary>
    public static Cell WACS_D_BTEE => new('╩');

    /// <summary>╦</summary>
    public static Cell WACS_D_TTEE => new('╦');

    /// <summary>═</summary>
    public static Cell WACS_D_HLINE => new('═');

    /// <summary>║</summary>
    public static Cell WACS_D_VLINE => new('║');

    /// <summary>╬</summary>
    public static Cell WACS_D_PLUS => new('╬');

    /// <inheritdoc cref="WACS_D_ULCORNER"/>
    public static Cell WACS_BDDB => WACS_D_ULCORNER;

    /// <inheritdoc cref="WACS_D_LLCORNER"/>
    public static Cell WACS_DDBB => WACS_D_LLCORNER;

    /// <inheritdoc cref="WACS_D_URCORNER"/>
    public static Cell WACS_BBDD => WACS_D_URCORNER;

    /// <inheritdoc cref="WACS_D_LRCORNER"/>
    public static Cell WACS_DBBD => WACS_D_LRCORNER;

    /// <inheritdoc cref="WACS_D_LTEE"/>
    public static Cell WACS_DDDB => WACS_D_LTEE;

    /// <inheritdoc cref="WACS_D_RTEE"/>
    public static Cell WACS_DBDD => WACS_D_RTEE;

    /// <inheritdoc cref="WACS_D_BTEE"/>
    public static Cell WACS_DDBD => WACS_D_BTEE;

    /// <inheritdoc cref="WACS_D_TTEE"/>
    public static Cell WACS_BDDD => WACS_D_TTEE;

    /// <inheritdoc cref="WACS_D_HLINE"/>
    public static Cell WACS_BDBD => WACS_D_HLINE;

    /// <inheritdoc cref="WACS_D_VLINE"/>
    public static Cell WACS_DBDB => WACS_D_VLINE;

    /// <inheritdoc cref="WACS_D_PLUS"/>
    public static Cell WACS_DDDD => WACS_D_PLUS;
}

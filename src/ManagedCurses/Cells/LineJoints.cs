namespace ManagedCurses.Cells;

/// <summary>Unicode's box-drawing characters by their four arms, to find the one in which two lines meet.</summary>
/// <remarks>An arm is none, thin, thick or double: two bits of a number, which is the character's place in the table.</remarks>
internal static class LineJoints
{
    public const int Up = 0b11 << 6;
    public const int Down = 0b11 << 4;
    public const int Left = 0b11 << 2;
    public const int Right = 0b11;
    public const int All = Up | Down | Left | Right;

    private const int ThinArms = 0b01_01_01_01;

    // A row for each upper and lower arm, and a column for each left and right one. Unicode lacks those that are blank.
    private const string ByArms =
        " ╶╺ ╴─╼ ╸╾━    ═"
        + "╷┌┍╒┐┬┮ ┑┭┯ ╕  ╤"
        + "╻┎┏ ┒┰┲ ┓┱┳     "
        + " ╓ ╔╖╥      ╗  ╦"
        + "╵└┕╘┘┴┶ ┙┵┷ ╛  ╧"
        + "│├┝╞┤┼┾ ┥┽┿ ╡  ╪"
        + "╽┟┢ ┧╁╆ ┪╅╈     "
        + "                "
        + "╹┖┗ ┚┸┺ ┛┹┻     "
        + "╿┞┡ ┦╀╄ ┩╃╇     "
        + "┃┠┣ ┨╂╊ ┫╉╋     "
        + "                "
        + " ╙ ╚╜╨      ╝  ╩"
        + "                "
        + "                "
        + "║╟ ╠╢╫      ╣  ╬";

    /// <summary>The character that shows a line's symbol drawn over another, with only some of its arms.</summary>
    /// <remarks>If Unicode has no such mix of thin, thick and double arms, they all become like the new ones.</remarks>
    public static char Join(int former, char symbol, int reach)
    {
        (int formerArms, int own) = (ArmsOf(former), ArmsOf(symbol));
        int added = own & reach, arms = (formerArms & ~Mask(added)) | added;
        if (formerArms == 0 || arms == own)
        {
            return symbol;
        }

        int kind = (own | (own >> 2) | (own >> 4) | (own >> 6)) & Right;
        return ByArms[arms] != ' ' ? ByArms[arms] : ByArms[Thin(arms) * kind];
    }

    /// <summary>The character with the same arms, all thin, or a space for one that is no line.</summary>
    public static char Thinned(int codePoint) => ByArms[Thin(ArmsOf(codePoint))];

    private static int ArmsOf(int codePoint) => codePoint switch
    {
        < '─' or > '╿' => 0,
        '╭' => ArmsOf('┌'),
        '╮' => ArmsOf('┐'),
        '╯' => ArmsOf('┘'),
        '╰' => ArmsOf('└'),
        _ => Math.Max(ByArms.IndexOf((char)codePoint), 0),
    };

    private static int Thin(int arms) => (arms | (arms >> 1)) & ThinArms;

    private static int Mask(int arms) => Thin(arms) * 0b11;
}

namespace ManagedCurses.Cells;

/// <summary>The symbols of the alternate character set, each as its VT100 key, in Unicode and in ASCII.</summary>
internal static class LineSymbols
{
    // One symbol a column. The capitals are the thick and double lines, which ncurses added to the VT100's set.
    private const string Keys = "lmkjtuvwqxnos`afg~,+.-hi0pryz{|}LMKJTUVWQXNCDBAFGHIRYE";
    private const string Unicode = "┌└┐┘├┤┴┬─│┼⎺⎽◆▒°±·←→↓↑▒☃▮⎻⎼≤≥π≠£┏┗┓┛┣┫┻┳━┃╋╔╚╗╝╠╣╩╦═║╬";
    private const string Ascii = "++++++++-|+~_+:'#o<>v^###--<>*!f++++++++-|+++++++++-|+";
    private const string ThinKeys = "lmkjtuvwqxnos`afg~,+.-hi0pryz{|}lmkjtuvwqxnlmkjtuvwqxn";

    // Symbols outside the set, and the keys that stand in for them on a terminal without Unicode.
    private const string Others = "░▓█";
    private const string OtherKeys = "aa0";

    private static readonly char[] ByKey = IndexByKey();

    /// <summary>The Unicode symbol for a key, or the code itself if it is no key.</summary>
    public static int ToUnicode(int code) => (uint)code < ByKey.Length && ByKey[code] != 0 ? ByKey[code] : code;

    /// <summary>The ASCII stand-in for a key, or the code itself if it is no key.</summary>
    public static int ToAscii(int code) => IndexIn(Keys, code) is >= 0 and int index ? Ascii[index] : code;

    /// <summary>The VT100 key that draws a Unicode symbol or one like it, or 0.</summary>
    public static int KeyFor(int codePoint) =>
        IndexIn(Unicode, codePoint) is >= 0 and int index ? ThinKeys[index]
        : IndexIn(Others, codePoint) is >= 0 and int other ? OtherKeys[other]
        : IndexIn(Unicode, LineJoints.Thinned(codePoint)) is >= 0 and int thin ? ThinKeys[thin]
        : 0;

    /// <summary>What a cell looks like: a key becomes its Unicode symbol, and a control character U+FFFD.</summary>
    public static PackedCell Shown(PackedCell cell)
    {
        int code = cell.IsAlternate ? ToUnicode(cell.Code) : cell.Code;
        code = code < 0xA0 && !CharacterWidth.IsPrintableAscii(code) ? 0xFFFD : code;
        return cell with { Face = (cell.Face & ~(PackedCell.CodeMask | PackedCell.AlternateSet)) | (uint)code };
    }

    private static char[] IndexByKey()
    {
        char[] symbols = new char[128];
        for (int index = 0; index < Keys.Length; index++)
        {
            symbols[Keys[index]] = Unicode[index];
        }

        return symbols;
    }

    private static int IndexIn(string symbols, int code) => code <= char.MaxValue ? symbols.IndexOf((char)code) : -1;
}

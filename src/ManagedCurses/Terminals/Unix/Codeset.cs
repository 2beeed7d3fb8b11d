namespace ManagedCurses.Terminals;

/// <summary>An encoding of locales that the base class library lacks, or has only with the tables of Windows.</summary>
/// <param name="Name">What iconv calls it.</param>
/// <param name="CodePage">The number of the nearest code page, which tells how its bytes are laid out, or 0.</param>
/// <param name="IsMultibyte">Whether a character may take several bytes.</param>
internal sealed record Codeset(string Name, int CodePage, bool IsMultibyte = true)
{
    /// <summary>One codeset has many spellings: ISO-8859-15, ISO8859-15, iso885915@euro. This gives them all one.</summary>
    public static string Normalize(string name) => name.Split('@')[0].Replace("-", "").Replace("_", "").ToLowerInvariant();

    /// <summary>The codeset of a normalized name, or null. Those with shift states, such as ISO-2022, are left out.</summary>
    public static Codeset? Named(string name) => name switch
    {
        "eucjp" or "ujis" => new("EUC-JP", 51932),
        "eucjpms" => new("EUC-JP-MS", 51932),
        "eucjisx0213" => new("EUC-JISX0213", 51932),
        "shiftjis" or "sjis" or "pck" => new("SHIFT_JIS", 932),
        "shiftjisx0213" => new("SHIFT_JISX0213", 932),
        "cp932" or "windows31j" => new("CP932", 932),
        "euckr" => new("EUC-KR", 51949),
        "cp949" or "uhc" => new("CP949", 949),
        "gb2312" or "euccn" => new("GB2312", 20936),
        "gbk" or "cp936" => new("GBK", 936),
        "gb18030" => new("GB18030", 54936),
        "big5" or "cp950" => new("BIG5", 950),
        "big5hkscs" => new("BIG5-HKSCS", 950),
        "euctw" => new("EUC-TW", 51950),
        "iso885910" => SingleByte("ISO-8859-10"),
        "iso885914" => SingleByte("ISO-8859-14"),
        "iso885916" => SingleByte("ISO-8859-16"),
        "koi8t" => SingleByte("KOI8-T"),
        "armscii8" => SingleByte("ARMSCII-8"),
        "georgianps" => SingleByte("GEORGIAN-PS"),
        "pt154" => SingleByte("PT154"),
        "rk1048" => SingleByte("RK1048"),
        _ => null,
    };

    private static Codeset SingleByte(string name) => new(name, 0, IsMultibyte: false);
}

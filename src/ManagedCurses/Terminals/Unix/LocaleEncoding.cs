using System.Text;

namespace ManagedCurses.Terminals;

/// <summary>Finds the terminal's encoding from the name of the locale, which need not be installed.</summary>
internal static class LocaleEncoding
{
    public static Encoding FromEnvironment()
    {
        foreach (string variable in (ReadOnlySpan<string>)["LC_ALL", "LC_CTYPE", "LANG"])
        {
            if (Environment.GetEnvironmentVariable(variable) is { Length: > 0 } locale)
            {
                return Of(locale);
            }
        }

        return Encoding.UTF8;
    }

    /// <summary>The encoding of language[_territory][.codeset][@modifier]. A codeset that cannot be used gives ASCII.</summary>
    public static Encoding Of(string locale)
    {
        if (locale is "C" or "POSIX")
        {
            return Encoding.ASCII;
        }

        int dot = locale.IndexOf('.');
        return dot < 0 || locale.EndsWith(".UTF-8", StringComparison.Ordinal) ? Encoding.UTF8 : OfCodeset(locale[(dot + 1)..]);
    }

    private static Encoding OfCodeset(string codeset)
    {
        // One codeset has many spellings: ISO-8859-15, ISO8859-15, iso885915@euro.
        string name = codeset.Split('@')[0].Replace("-", "").Replace("_", "").ToLowerInvariant();
        var codePages = CodePagesEncodingProvider.Instance;
        var encoding = name switch
        {
            "utf8" => Encoding.UTF8,
            "iso88591" => Encoding.Latin1,
            "tis620" => codePages.GetEncoding("tis-620"),
            ['i', 's', 'o', '8', '8', '5', '9', .. var part] => codePages.GetEncoding("iso-8859-" + part),
            ['k', 'o', 'i', '8', .. var variant] => codePages.GetEncoding("koi8-" + variant),
            ['c', 'p', .. var digits] when ushort.TryParse(digits, out ushort page) && page > 0 => codePages.GetEncoding(page),
            _ => codePages.GetEncoding(name),
        };
        return encoding is UTF8Encoding or { IsSingleByte: true } ? encoding : Encoding.ASCII;
    }
}

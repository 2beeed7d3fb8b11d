using System.Text;

namespace ManagedCurses.Terminals;

/// <summary>Finds the terminal's encoding: from the locale's name, or from the host where the name does not say.</summary>
internal static class LocaleEncoding
{
    // What the host has opened is never closed, so each name is looked up once.
    private static Dictionary<string, Encoding>? _known;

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
    public static Encoding Of(string locale) =>
        locale is "C" or "POSIX" ? Encoding.ASCII
        : locale.EndsWith("UTF-8", StringComparison.Ordinal) || locale.EndsWith(".utf8", StringComparison.Ordinal) ? Encoding.UTF8
        : Remembered(locale);

    /// <summary>The encoding of a codeset's name, or null if it cannot be used. It may open converters for good.</summary>
    /// <param name="codeset">The name, in any spelling.</param>
    /// <param name="measure">The locale's wcwidth, if it is at hand.</param>
    public static Encoding? OfCodeset(string codeset, Func<int, int>? measure)
    {
        string name = Codeset.Normalize(codeset);
        return name switch
        {
            "utf8" => Encoding.UTF8,
            "iso88591" => Encoding.Latin1,
            _ when Codeset.Named(name) is { } known => HostEncoding.Open(known, measure) ?? CodePageLike(known),
            _ => CodePageNamed(name) is { IsSingleByte: true } encoding ? encoding : null,
        };
    }

    /// <summary>The nearest of the base class library's encodings, for a host without iconv.</summary>
    public static Encoding? CodePageLike(Codeset codeset) =>
        codeset.CodePage == 0 ? null : CodePagesEncodingProvider.Instance.GetEncoding(codeset.CodePage);

    private static Encoding Remembered(string locale)
    {
        Interlocked.CompareExchange(ref _known, [], null);
        lock (_known)
        {
            return _known.TryGetValue(locale, out Encoding? encoding) ? encoding : _known[locale] = Find(locale);
        }
    }

    private static Encoding Find(string locale)
    {
        HostLocale? installed = HostLocale.Open(locale);

        // musl has every locale, but all in UTF-8 and with its widths.
        Func<int, int>? measure = installed is null or { Codeset: "UTF-8" } ? null : installed.WidthOf;
        int dot = locale.IndexOf('.');
        if (dot >= 0 && OfCodeset(locale[(dot + 1)..], measure) is { } named)
        {
            return named;
        }

        // Where nothing tells, as in a container without locales, the terminal is most likely one of today's.
        return installed?.Codeset is { Length: > 0 } codeset ? OfCodeset(codeset, measure) ?? Encoding.ASCII
            : dot >= 0 ? Encoding.ASCII
            : Encoding.UTF8;
    }

    private static Encoding? CodePageNamed(string name)
    {
        var codePages = CodePagesEncodingProvider.Instance;
        return name switch
        {
            "tis620" => codePages.GetEncoding("tis-620"),
            ['i', 's', 'o', '8', '8', '5', '9', .. var part] => codePages.GetEncoding("iso-8859-" + part),
            ['k', 'o', 'i', '8', .. var variant] => codePages.GetEncoding("koi8-" + variant),
            ['c', 'p', .. var digits] when ushort.TryParse(digits, out ushort page) && page > 0 => codePages.GetEncoding(page),
            _ => codePages.GetEncoding(name),
        };
    }
}

using System.Runtime.InteropServices;

namespace ManagedCurses.Terminals;

/// <summary>An installed locale, asked through the C library. The process's own locale stays as it is.</summary>
internal sealed partial class HostLocale
{
    private const string Library = "libc";

    private readonly nint _handle;

    private HostLocale(nint handle) => _handle = handle;

    /// <summary>The name of the encoding. musl always says UTF-8, and macOS may say nothing.</summary>
    public string Codeset => Marshal.PtrToStringUTF8(GetInformation(CodesetItem, _handle)) ?? "";

    // CODESET and LC_CTYPE_MASK. glibc and musl agree on them, and so do macOS and FreeBSD.
    private static int CodesetItem => OperatingSystem.IsLinux() ? 14 : 0;

    private static int CharacterTypeMask => OperatingSystem.IsLinux() ? 1 : 2;

    /// <summary>Gives null if the locale is not installed. One that is opened is never freed.</summary>
    public static HostLocale? Open(string name) =>
        !OperatingSystem.IsWindows() && NewLocale(CharacterTypeMask, name, 0) is not 0 and var handle ? new(handle) : null;

    /// <summary>What wcwidth gives in this locale: -1 for a character that it lacks.</summary>
    public int WidthOf(int codePoint)
    {
        nint former = UseLocale(_handle);
        int width = GetWidth(codePoint);
        UseLocale(former);
        return width;
    }

    [LibraryImport(Library, EntryPoint = "newlocale", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint NewLocale(int categories, string name, nint basis);

    [LibraryImport(Library, EntryPoint = "nl_langinfo_l")]
    private static partial nint GetInformation(int item, nint locale);

    [LibraryImport(Library, EntryPoint = "uselocale")]
    private static partial nint UseLocale(nint locale);

    [LibraryImport(Library, EntryPoint = "wcwidth")]
    private static partial int GetWidth(int codePoint);
}

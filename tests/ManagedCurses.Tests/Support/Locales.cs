using System.Collections.Concurrent;
using System.Text;
using ManagedCurses.Terminals;

namespace ManagedCurses.Tests.Support;

/// <summary>Locales that are built for the tests, and the encodings of multibyte ones.</summary>
internal static class Locales
{
    private static readonly ConcurrentDictionary<string, Lazy<string>> Built = new();

    /// <summary>The value for LOCPATH. It is beside the tests, since GB18030 takes seconds to build.</summary>
    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "locales");

    /// <summary>Builds a locale unless it is there, and gives its name. The codeset is by default the name's.</summary>
    public static string Build(string name, string codeset = null)
    {
        Tools.RequireProgram("localedef");
        Tools.Require(Directory.Exists("/usr/share/i18n/charmaps"), "the sources of locales (locales)");
        return Built.GetOrAdd(name, _ => new Lazy<string>(() => Compile(name, codeset ?? name.Split('.')[1]))).Value;
    }

    /// <summary>The words to put before a command that is to run in a locale.</summary>
    public static string[] Variables(string name) => [$"LOCPATH={Folder}", $"LC_ALL={Build(name)}"];

    /// <summary>The encoding of a codeset: the host's, or the base class library's that stands in for it elsewhere.</summary>
    public static Encoding EncodingOf(string codeset, bool isHosts = true)
    {
        if (!isHosts)
        {
            return LocaleEncoding.CodePageLike(Codeset.Named(Codeset.Normalize(codeset)));
        }

        Encoding encoding = LocaleEncoding.Of($"xx.{codeset}");
        Tools.Require(encoding is HostEncoding, $"iconv with {codeset} (glibc)");
        return encoding;
    }

    /// <summary>Bytes from a text that has one character for each.</summary>
    public static byte[] Bytes(string text) => Encoding.Latin1.GetBytes(text);

    private static string Compile(string name, string codeset)
    {
        string path = Path.Combine(Directory.CreateDirectory(Folder).FullName, name);
        if (!Directory.Exists(path))
        {
            // A run that is stopped must not leave half a locale.
            Tools.Run("localedef", "--no-warnings=ascii", "-i", name.Split('.')[0], "-f", codeset, path + "-new");
            Directory.Move(path + "-new", path);
        }

        return name;
    }
}

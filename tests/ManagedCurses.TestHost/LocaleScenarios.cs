using ManagedCurses.Terminals;
using static ManagedCurses.Curses;
using static ManagedCurses.TestHost.Report;

namespace ManagedCurses.TestHost;

/// <summary>Programs whose locale the C library has to find, by an environment that only a new process can have.</summary>
internal static class LocaleScenarios
{
    /// <summary>Prints the encoding of each locale.</summary>
    public static void Encodings(string[] locales) =>
        Print(string.Join(' ', locales.Select(locale => LocaleEncoding.Of(locale).WebName)));

    /// <summary>Shows a text and a key, and says what the key was and whether the code pages were loaded.</summary>
    public static void Echo(string[] options)
    {
        InputEvent key;
        using (var screen = Screen.Open())
        {
            screen.Root.Write($"[{options[0]}]");
            screen.Root.Refresh();
            key = screen.ReadEvent();
        }

        Say(Describe(key));
        Say($"code pages {AppDomain.CurrentDomain.GetAssemblies().Any(each => each.FullName.Contains("CodePages"))}");
    }

    /// <summary>Prints the cursor's column after each code point of a file's lines, as tests/oracles/multibyte.c does.</summary>
    public static void Widths(string[] options)
    {
        newterm("xterm", Stream.Null, Stream.Null);
        Print(string.Join('\n', File.ReadLines(options[0]).Select(line => line.Split(' ')[0]).Select(code =>
        {
            mvaddstr(0, 0, char.ConvertFromUtf32(Convert.ToInt32(code, 16)));
            return $"{code} {getcurx(stdscr)}";
        })));
    }
}

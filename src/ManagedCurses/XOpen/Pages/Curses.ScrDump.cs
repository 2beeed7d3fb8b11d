using ManagedCurses.Drawing;
using ManagedCurses.Drawing.Dumps;
using ManagedCurses.Terminfo;
using ManagedCurses.XOpen;

namespace ManagedCurses;

// curs_scr_dump, and putwin and getwin of curs_util: windows in files.
public static partial class Curses
{
    /// <summary>Writes a window to a stream, as <see cref="Window.Save"/> does.</summary>
    public static int putwin(Window? win, Stream? filep) =>
        Status(IsLive(win) && filep is not null && Succeeds(() => win.Save(filep)));

    /// <summary>Reads the next window from a stream, or gives null at its end and for a damaged or cut one.</summary>
    public static Window? getwin(Stream? filep)
    {
        Window? win = null;
        return CurrentScreen.Screen is { } screen && filep is not null && Succeeds(() => win = screen.LoadWindow(filep))
            ? win
            : null;
    }

    /// <summary>Writes the next frame to a file. If that fails, a file of that name stays as it was.</summary>
    public static int scr_dump(string? filename) =>
        Status(newscr is { } frame && filename is not null && Succeeds(() => FileReplacer.Write(filename, frame.Save)));

    /// <summary>Makes a dump the next frame, cut or filled with blanks to the size of the screen. doupdate shows it.</summary>
    public static int scr_restore(string? filename) => WithDump(filename, ClassicCopies.CopyToFrame);

    /// <summary>Takes a dump for what the terminal shows, so that the next refresh sends only what differs from it.</summary>
    public static int scr_init(string? filename) => KeepsContents ? WithDump(filename, AssumeShown) : ERR;

    /// <summary>Does <see cref="scr_init"/> and <see cref="scr_restore"/>.</summary>
    public static int scr_set(string? filename) =>
        KeepsContents ? WithDump(filename, (Action<Window>)ClassicCopies.CopyToFrame + AssumeShown) : ERR;

    private static bool KeepsContents => CurrentScreen.Screen?.Description is { } terminal
        && !(terminal.Has(BooleanCapability.NonRevRmcup) && terminal.Text(StringCapability.ExitCaMode) is not null);

    private static void AssumeShown(Window dump) => Screen.Of(dump).Display.AssumeShown(dump);

    private static int WithDump(string? filename, Action<Window> use)
    {
        Window? dump = null;
        if (CurrentScreen.Screen is not { } screen || filename is null || !Succeeds(Load))
        {
            return ERR;
        }

        using (dump)
        {
            return With(dump, use);
        }

        void Load()
        {
            using FileStream file = File.OpenRead(filename);
            dump = screen.LoadWindow(file);
        }
    }

    private static bool Succeeds(Action fileWork)
    {
        try
        {
            fileWork();
            return true;
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException
            or ArgumentException or NotSupportedException or ObjectDisposedException)
        {
            return false;
        }
    }
}

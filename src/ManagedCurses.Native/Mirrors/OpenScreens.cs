using ManagedCurses.Terminals;

namespace ManagedCurses.Native.Mirrors;

/// <summary>C's SCREEN, which is opaque.</summary>
internal struct SCREEN;

/// <summary>Opens and deletes the screens of a C program.</summary>
internal static unsafe class OpenScreens
{
    private static readonly MirrorTable<Screen> Table = new(sizeof(SCREEN));

    public static IEnumerable<Screen> All => Table.Objects;

    public static Screen? At(SCREEN* mirror) => MirrorTable<Screen>.At(mirror);

    public static SCREEN* PointerTo(Screen? screen) => (SCREEN*)Table.Find(screen);

    /// <summary>A SCREEN that stands for no screen until <see cref="Open"/> is given it.</summary>
    public static SCREEN* Reserve() => (SCREEN*)Table.Allocate();

    /// <exception cref="TerminalException">The terminal's type is missing, unknown or unusable.</exception>
    public static Screen Open(string? type, void* output, void* input, SCREEN* reserved = null)
    {
        Screen screen = ScreenOpener.Open(type, name => new UnixTerminal(
            name,
            new HostTransport(output is null ? C.StandardOutput : output, input is null ? C.StandardInput : input),
            Locale.Encoding));
        Table.Add(screen, At(reserved) is null ? reserved : null);
        screen.Desktop.Resized += () => Windows.PublishAllPlaces(screen.Desktop);
        screen.Desktop.Resized += Variables.Publish;
        C.host_handle_signals();
        return screen;
    }

    public static void Delete(Screen? screen)
    {
        Window[] windows = [.. screen?.Desktop.Windows ?? []];
        Curses.delscreen(screen);
        Table.Remove(screen);
        Descriptions.Remove(screen?.Description);
        Array.ForEach(windows, Windows.Remove);
    }
}

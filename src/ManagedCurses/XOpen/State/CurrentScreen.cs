using System.Runtime.CompilerServices;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>The screen that the X/Open calls without a window work on: C's SP.</summary>
internal static class CurrentScreen
{
    private static Screen? _screen;

    /// <summary>The current screen, unless it has been disposed.</summary>
    public static Screen? Screen
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _screen is { IsDisposed: false } ? _screen : null;
    }

    /// <summary>Kept apart from the screen, because nearly every call starts from it.</summary>
    public static Window? Root { get; private set; }

    public static ClassicState? State
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Screen is null ? null : field;
        private set;
    }

    /// <summary>The tab size of the screens to come.</summary>
    /// <remarks>It has no initialiser, with which each use of this class would check that it has run.</remarks>
    public static int TabSize
    {
        get => field == 0 ? 8 : field;
        set;
    }

    public static void Select(Screen? screen)
    {
        (_screen, Root, State) = (screen, screen?.Root, screen is null ? null : ClassicState.Of(screen));
        if (screen is not null)
        {
            Padding padding = screen.Control.Padding;
            CurrentTerminal.Set(screen.Description, padding.BaudRate);
        }
    }
}

namespace ManagedCurses.Native.Mirrors;

/// <summary>Makes a screen current for one _sp call. A call that sets up a terminal keeps that effect.</summary>
internal readonly unsafe ref struct ScreenScope
{
    private readonly Screen? _formerScreen = CurrentScreen.Screen;
    private readonly TerminalDescription? _formerTerminal = Curses.cur_term;
    private readonly TerminalDescription? _terminal;

    public ScreenScope(SCREEN* mirror)
    {
        if (OpenScreens.At(mirror) is var screen && screen != _formerScreen)
        {
            CurrentScreen.Select(screen);
        }

        _terminal = Curses.cur_term;
    }

    public void Dispose()
    {
        TerminalDescription? terminal = Curses.cur_term == _terminal ? _formerTerminal : Curses.cur_term;
        if (CurrentScreen.Screen != _formerScreen)
        {
            CurrentScreen.Select(_formerScreen);
            Curses.set_curterm(terminal);
            Variables.Publish();
        }
    }
}

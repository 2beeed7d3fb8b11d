namespace ManagedCurses.XOpen;

/// <summary>The input side of a screen in the X/Open API.</summary>
internal sealed class ClassicInput(Screen screen)
{
    /// <summary>Gives a new screen the input defaults of curses, before its terminal is held.</summary>
    public void Prepare() => screen.Terminal.ReadsWhileReleased = true;
}

using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>The time for which a screen has lent its terminal to another program.</summary>
internal sealed class Suspension : IDisposable
{
    private readonly InterruptShield? _shield;
    private Screen? _screen;

    public Suspension(Screen screen)
    {
        _screen = screen;
        _shield = screen.Terminal.Traits.HandlesSignals ? new InterruptShield() : null;
        screen.Terminal.Lease.Interrupt();

        // Not sooner: a console line that was kept back meanwhile would come after later ones.
        screen.Display.Inline?.Lend(true);
    }

    public void Dispose()
    {
        if (Interlocked.Exchange(ref _screen, null) is not { } screen)
        {
            return;
        }

        _shield?.Dispose();
        screen.Terminal.Lease.Resume();
        screen.Display.Inline?.Lend(false);
        if (!screen.IsDisposed)
        {
            screen.Follower.RestoreContents(Delivery.Blocking);
        }
    }
}

namespace ManagedCurses.Terminals;

/// <summary>A transport with nothing to block on. Whatever brings it input calls <see cref="Wake"/>.</summary>
internal abstract class SignalledTransport(TerminalSize size, TerminalTraits traits) : Transport(size, traits)
{
    private readonly WakeSignal _signal = new();

    public sealed override WaitResult Wait(int milliseconds)
    {
        _signal.Wait(milliseconds);
        return WaitResult.Unknown;
    }

    public sealed override ValueTask WaitAsync(int milliseconds, CancellationToken cancellation) =>
        _signal.WaitAsync(milliseconds, cancellation);

    public sealed override void Wake() => _signal.Set();
}

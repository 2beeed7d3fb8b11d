namespace ManagedCurses.Terminals;

/// <summary>How one kind of terminal differs from another, for the layers above.</summary>
internal readonly record struct TerminalTraits
{
    /// <summary>Variables such as NO_COLOR and COLORTERM are about this terminal.</summary>
    public bool IsDescribedByEnvironment { get; init; }

    /// <summary>A shell can take it and hand it back while the program waits for input, so a read may have to repaint.</summary>
    public bool IsSharedWithShell { get; init; }

    /// <summary>It turns Ctrl-C and its kin into signals, if its modes say so.</summary>
    public bool HasSignalKeys { get; init; }

    /// <summary><see cref="Transport.SendSignalFor"/> can do so in its place, when a keyboard protocol hides the key.</summary>
    public bool CanSendSignals { get; init; }

    /// <summary>The library handles the signals that it sends.</summary>
    public bool HandlesSignals { get; init; }

    /// <summary>Nothing announces a resize, so <see cref="Transport.CheckSize"/> has to be called.</summary>
    public bool NeedsSizeChecks { get; init; }

    /// <summary>The other end may stall a write or flood the input, and must not get to keep a thread that way.</summary>
    public bool IsRemote { get; init; }
}

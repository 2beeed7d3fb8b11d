namespace ManagedCurses.Drawing;

/// <summary>What a window needs from its screen.</summary>
internal interface IWindowHost
{
    Dialect Dialect { get; }

    /// <summary>Whether the terminal has colours, and they have been started.</summary>
    bool ColorsAreOn { get; }

    /// <summary>Sends the frame to the terminal, and returns the number of bytes sent.</summary>
    int Update();

    /// <summary>Sends the frame to the terminal without blocking.</summary>
    ValueTask UpdateAsync(CancellationToken cancellationToken);

    /// <summary>Takes up changes that are known, such as by resizing the desktop. It does no I/O.</summary>
    void Follow(TerminalChanges changes);

    /// <summary>Takes up every change, and may ask the terminal for its size.</summary>
    void FollowAll();
}

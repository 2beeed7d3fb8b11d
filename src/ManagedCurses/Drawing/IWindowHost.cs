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

    /// <summary>Resizes the desktop if the terminal's size has changed.</summary>
    void FollowTerminalSize();
}

using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>What a window needs from its screen.</summary>
internal interface IWindowHost
{
    /// <summary>The screen's windows, and the frame that they are composed into.</summary>
    Desktop Desktop { get; }

    Dialect Dialect { get; }

    /// <summary>Whether the terminal has colours, and they have been started.</summary>
    bool ColorsAreOn { get; }

    /// <summary>Sends the frame to the terminal, and returns the number of bytes sent.</summary>
    int Update();

    /// <summary>Sends the frame to the terminal without blocking.</summary>
    ValueTask UpdateAsync(CancellationToken cancellationToken);

    /// <summary>Stops trusting what the terminal shows in part of a row.</summary>
    void Distrust(int row, ColumnRange columns);
}

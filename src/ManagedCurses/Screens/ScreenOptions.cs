using ManagedCurses.Screens;
using ManagedCurses.Terminals;

namespace ManagedCurses;

/// <summary>What a screen reports, and how it treats signals. A terminal that cannot report something is not asked to.</summary>
public sealed record ScreenOptions
{
    /// <summary>Which <see cref="MouseEvent"/>s come. The default is none, which leaves the mouse to select text.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not one of the enumeration's.</exception>
    public MouseTracking Mouse
    {
        get;
        init => field = value is >= MouseTracking.None and <= MouseTracking.Motion
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Mouse), value, "Not a kind of mouse tracking.");
    }

    /// <summary>Whether <see cref="FocusEvent"/>s come. The default is false.</summary>
    public bool Focus { get; init; }

    /// <summary>Whether pasted text comes as a <see cref="PasteEvent"/>, and not as keys. The default is true.</summary>
    public bool Paste { get; init; } = true;

    /// <summary>How long a lone Esc waits for the rest of a key's sequence. The default is 50 ms.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative.</exception>
    public TimeSpan EscapeDelay
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, TimeSpan.Zero, nameof(EscapeDelay));
            field = value;
        }
    } = TimeSpan.FromMilliseconds(50);

    /// <summary>
    /// Whether Ctrl-C, Ctrl-\ and Ctrl-Z come as keys, and send no signal. The default is false. On a stream they always do.
    /// </summary>
    public bool TreatControlCAsInput { get; init; }

    /// <summary>
    /// Whether the tty takes Ctrl-S and Ctrl-Q to stop and start output (IXON). With null, the default, they are keys, unless
    /// the tty has flow control on, its line is slower than 38,400 baud, and the terminal's description has <c>xon</c>.
    /// </summary>
    public bool? FlowControl { get; init; }

    /// <summary>
    /// Whether the process's own terminal is given back when a signal ends or stops the process. The default is true. With
    /// false no signal is touched, and on Unix a resize is noticed only by a refresh.
    /// </summary>
    public bool HandleSignals { get; init; } = true;

    /// <summary>Whether <see cref="KeyReleaseEvent"/>s come, where the terminal can report them. The default is false.</summary>
    public bool KeyReleases { get; init; }

    /// <summary>
    /// Whether an xterm-like terminal is asked for its features and colours. The default is true. Nothing waits for the replies.
    /// </summary>
    public bool QueryTerminal { get; init; } = true;

    /// <summary>Whether a <see cref="FeaturesEvent"/> comes when the terminal has answered. The default is false.</summary>
    public bool ReportFeatures { get; init; }

    /// <summary>The features to use even if they are not detected.</summary>
    public TerminalFeatures EnabledFeatures { get; init; }

    /// <summary>The features not to use, even if they are detected or enabled.</summary>
    public TerminalFeatures DisabledFeatures { get; init; }

    /// <summary>The most rows that the screen gets, from 1 to 4,096, which is the default.</summary>
    /// <remarks>
    /// A screen's memory grows with its size, so a server caps the size that a peer may claim. On a larger terminal the screen
    /// is at the top left, and of the mouse events beyond it only drags and releases come.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The number is out of range.</exception>
    public int MaximumRows { get; init => field = CheckedSide(value, nameof(MaximumRows)); } = TerminalSize.Limit;

    /// <summary>The most columns that the screen gets, from 1 to 4,096, which is the default.</summary>
    /// <inheritdoc cref="MaximumRows"/>
    public int MaximumColumns { get; init => field = CheckedSide(value, nameof(MaximumColumns)); } = TerminalSize.Limit;

    /// <summary>The rows of an inline screen, from 1 to 4,096. With 0, the default, it takes the whole terminal.</summary>
    /// <remarks>
    /// An inline screen starts at the cursor, under what the shell has shown, and <c>WriteAbove</c> prints lines above it. It
    /// opens even with no terminal: lines then go to standard output, frames go nowhere, and input ends at once.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The number is out of range.</exception>
    public int InlineRows { get; init => field = InlineHeight.Checked(value, least: 0, nameof(InlineRows)); }

    /// <summary>
    /// Whether an inline screen erases its rows when it gives the terminal back. The default is false: the last frame stays.
    /// </summary>
    public bool EraseOnExit { get; init; }

    /// <summary>Whether text for <c>Console.Out</c> and <c>Console.Error</c> is kept from spoiling the screen.</summary>
    /// <remarks>
    /// It goes above an inline screen. On a full screen it comes as <see cref="ConsoleLineEvent"/>s, and is printed when the
    /// terminal is given back. This holds only for the process's own terminal, and not for a stream that is redirected.
    /// </remarks>
    public bool CaptureConsole { get; init; }

    internal static ScreenOptions Default { get; } = new();

    /// <summary>What an inline screen times its painting by. Tests have a clock that they move themselves.</summary>
    internal TimeProvider Clock { get; init; } = TimeProvider.System;

    private static int CheckedSide(int cells, string name) => cells is >= 1 and <= TerminalSize.Limit
        ? cells
        : throw new ArgumentOutOfRangeException(name, cells, "The maximum must be from 1 to 4,096.");
}

using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.Terminals;

namespace ManagedCurses.Screens;

/// <summary>Brings a screen in line with what has become of its terminal: its size, its features, its contents.</summary>
/// <remarks>All but <see cref="RestoreContents"/> is for the thread that draws. Others only take note of changes.</remarks>
/// <param name="terminal">The terminal.</param>
/// <param name="terminalSize">Its size when the screen was made.</param>
/// <param name="setup">The rules for the screen's size.</param>
/// <param name="display">The screen's frames.</param>
/// <param name="control">Who knows the features.</param>
/// <param name="clusters">Who has the rule for widths.</param>
internal sealed class TerminalFollower(
    Terminal terminal, TerminalSize terminalSize, ScreenSetup setup, Display display, TerminalControl control,
    ClusterTable clusters)
{
    private readonly Transport _transport = terminal.Transport;
    private TerminalSize _terminalSize = terminalSize;
    private TerminalFeatures _features;

    /// <summary>Takes up the changes that are known. It does no I/O, so a property may call it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Follow(TerminalChanges changes)
    {
        if ((changes & TerminalChanges.Features) != 0 && control.Features != _features)
        {
            FollowFeatures();
        }

        if ((changes & TerminalChanges.Size) != 0 && _transport.Size != _terminalSize)
        {
            FollowSize();
        }
    }

    /// <summary>Takes up every change, even a size that nothing has announced.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FollowAll()
    {
        if (_transport.Traits.NeedsSizeChecks)
        {
            _transport.CheckSize();
        }

        Follow(TerminalChanges.Size | TerminalChanges.Features);
    }

    /// <summary>Takes a size from the program. It stays until the terminal is resized, or released and held again.</summary>
    public void SetSize(TerminalSize size)
    {
        // A program that repeats the present size knows less than a signal handler that has just reported another.
        if (size != display.Size || _transport.Traits.NeedsSizeChecks)
        {
            _transport.AssumeSize(size);
            _terminalSize = _transport.Size;
            display.Resize(size, overhang: default);
        }
    }

    /// <summary>Takes the size that the rules now give for the terminal's.</summary>
    public void FollowSize()
    {
        _terminalSize = _transport.Size;
        display.Resize(setup.SizeFor(_terminalSize), setup.OverhangOf(_terminalSize));
        display.LoseContents();
    }

    /// <summary>Shows the last frame again, if the terminal has lost it or can now show it better.</summary>
    public void RestoreContents(Delivery delivery)
    {
        display.Use(control.Features);
        display.Repaint(_transport.Size is var size && size != _terminalSize ? setup.SizeFor(size) : null, delivery);
    }

    // The rule for widths changes here alone, and so never in the middle of a write.
    private void FollowFeatures()
    {
        _features = control.Features;
        display.Use(_features);
        if (_features.HasFlag(TerminalFeatures.GraphemeClusters) && !clusters.JoinsGraphemes)
        {
            clusters.JoinsGraphemes = true;
            control.JoinGraphemes();
        }
    }
}

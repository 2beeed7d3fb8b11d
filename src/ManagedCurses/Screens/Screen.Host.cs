using System.Runtime.CompilerServices;
using ManagedCurses.Drawing;

namespace ManagedCurses;

// What a screen does for its windows.
public sealed partial class Screen : IWindowHost
{
    bool IWindowHost.ColorsAreOn => Pairs.AreOn;

    int IWindowHost.Update() => SendFrame();

    ValueTask IWindowHost.UpdateAsync(CancellationToken cancellationToken) => SendFrameAsync(cancellationToken);

    void IWindowHost.Follow(TerminalChanges changes) => Follower.Follow(changes);

    void IWindowHost.FollowAll() => Follower.FollowAll();

    /// <summary>The screen that made a window. The layer of windows knows it only as their host.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Screen Of(Window window) => (Screen)window.Desktop.Host;

    /// <summary>As <see cref="Update"/>, and returns the number of bytes sent.</summary>
    internal int SendFrame()
    {
        if (!Terminal.Lease.IsHeld)
        {
            Terminal.Lease.Hold();
            Display.LoseContents();
        }

        _desktop.FollowTerminal();
        return _desktop.Guard.Run(Display, static display => display.Update());
    }

    private ValueTask SendFrameAsync(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!Terminal.Lease.IsHeld)
        {
            return HoldAndSendFrameAsync(cancellation);
        }

        _desktop.FollowTerminal();
        return _desktop.Guard.Run((Display, cancellation), static call => call.Display.UpdateAsync(call.cancellation));
    }

    private async ValueTask HoldAndSendFrameAsync(CancellationToken cancellation)
    {
        Display.LoseContents();
        await Terminal.Lease.HoldAsync(cancellation).WaitAsync(cancellation).ConfigureAwait(false);
        await SendFrameAsync(cancellation).ConfigureAwait(false);
    }
}

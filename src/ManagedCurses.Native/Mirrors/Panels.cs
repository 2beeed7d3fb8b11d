using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ManagedCurses.Native.Mirrors;

/// <summary><c>struct panel</c> of panel.h. The user's pointer is kept only here.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct PANEL
{
    public WINDOW* win;
    public PANEL* below;
    public PANEL* above;
    public void* user;
}

/// <summary>Keeps each PANEL in step with its <see cref="Panel"/>.</summary>
internal static unsafe class Panels
{
    private static MirrorPool<Panel> Pool => field ??= new(sizeof(PANEL));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Panel? At(PANEL* mirror) => MirrorPool<Panel>.At(mirror);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PANEL* PointerTo(Panel? panel) => panel is null ? null : (PANEL*)panel.Mirror;

    public static Panel? Add(Panel? panel)
    {
        if (panel is not null)
        {
            panel.Mirror = (nint)Pool.Bind(panel);
            Publish(PointerTo(panel));
        }

        return panel;
    }

    public static void Remove(Panel panel)
    {
        Publish(PointerTo(panel));
        Pool.Release((void*)panel.Mirror);
        panel.Mirror = 0;
    }

    /// <summary>Publishes a panel's window and place, and the places of its former and present neighbours.</summary>
    public static void Publish(PANEL* mirror)
    {
        if (At(mirror) is { } panel)
        {
            mirror->win = panel.IsDisposed ? mirror->win : Windows.PointerTo(panel.Window);
            PublishPlace(mirror->below);
            PublishPlace(mirror->above);
            PublishPlace(mirror);
            PublishPlace(mirror->below);
            PublishPlace(mirror->above);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PublishPlace(PANEL* mirror)
    {
        if (At(mirror) is { } panel)
        {
            mirror->below = PointerTo(panel.Below);
            mirror->above = PointerTo(panel.Above);
        }
    }
}

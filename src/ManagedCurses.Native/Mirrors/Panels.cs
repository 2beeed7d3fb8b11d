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
    private static readonly MirrorTable<Panel> Table = new(sizeof(PANEL));

    public static Panel? At(PANEL* mirror) => MirrorTable<Panel>.At(mirror);

    public static PANEL* PointerTo(Panel? panel) => (PANEL*)Table.Find(panel);

    public static Panel? Add(Panel? panel)
    {
        if (panel is not null)
        {
            Table.Add(panel);
        }

        return panel;
    }

    public static void Remove(Panel? panel) => Table.Remove(panel);

    public static void Publish()
    {
        foreach (Panel panel in Table.Objects)
        {
            PANEL* mirror = PointerTo(panel);
            mirror->win = panel.IsDisposed ? mirror->win : Windows.PointerTo(panel.Window);
            mirror->below = PointerTo(Curses.panel_below(panel));
            mirror->above = PointerTo(Curses.panel_above(panel));
        }
    }
}

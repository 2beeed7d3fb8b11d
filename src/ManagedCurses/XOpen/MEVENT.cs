using System.Diagnostics.CodeAnalysis;

namespace ManagedCurses;

/// <summary>A mouse event of the X/Open API.</summary>
[SuppressMessage("Design", "CA1051", Justification = "Programs pass y and x to wmouse_trafo by reference.")]
public record struct MEVENT
{
    /// <summary>The device, which is always 0.</summary>
    public short id;

    /// <summary>The screen's column.</summary>
    public int x;

    /// <summary>The screen's row.</summary>
    public int y;

    /// <summary>Unused.</summary>
    public int z;

    /// <summary>One BUTTON event or REPORT_MOUSE_POSITION, with the modifiers.</summary>
    public uint bstate;
}

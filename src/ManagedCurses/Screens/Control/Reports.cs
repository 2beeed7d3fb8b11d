using ManagedCurses.Terminfo;

namespace ManagedCurses.Screens;

/// <summary>Asks a terminal to report the mouse, pastes and the focus, by xterm's private modes.</summary>
internal static class Reports
{
    /// <summary>By ncurses's rule for the mouse. Such a terminal also ignores the private modes that it lacks.</summary>
    public static bool AreUnderstood(TerminalDescription description) =>
        description.Text(StringCapability.KeyMouse) is { } key
            ? key.Bytes.StartsWith("\e["u8)
            : description.Name.Contains("xterm", StringComparison.Ordinal);

    public static void TurnOn(Screen screen, ScreenOptions options)
    {
        TerminalSwitches switches = screen.Control.Switches;
        bool understood = AreUnderstood(screen.Description);
        switches.Turn("paste", options.Paste && (understood || Describes("BE")), "\e[?2004h"u8, "\e[?2004l"u8);
        switches.Turn("focus", options.Focus && (understood || Describes("fe")), "\e[?1004h"u8, "\e[?1004l"u8);

        // From the poorest mode to the richest, so that a terminal is left in the last that it knows.
        bool buttons = understood && options.Mouse != MouseTracking.None;
        screen.Terminal.Modes.SetMouseWanted(buttons);
        switches.Turn("buttons", buttons, "\e[?1006h\e[?1000h\e[?1002h"u8, "\e[?1002l\e[?1000l\e[?1006l"u8);
        switches.Turn("motion", understood && options.Mouse == MouseTracking.Motion, "\e[?1003h"u8, "\e[?1003l"u8);

        bool Describes(string capability) => screen.Description.ExtendedText(capability) is not null;
    }
}

using ManagedCurses.XOpen.Labels;

namespace ManagedCurses.XOpen;

/// <summary>A request for a line at an edge of the screen: for a function of the program's, or else for soft labels.</summary>
internal sealed record LineRequest(bool IsAtTop, Func<Window, int, int>? Initialize, LabelFormat? LabelFormat)
{
    public int RowsOn(TerminalDescription terminal) =>
        LabelFormat is not { } format ? 1 : HardwareLabels.Serve(terminal, format) ? 0 : format.Rows;
}

using static ManagedCurses.Curses;

namespace ManagedCurses.TestHost;

internal static class AttributeScenarios
{
    public static void Print(string[] options)
    {
        setupterm("xterm-256color", 1);
        vidattr(A_BOLD);
        putp("bold");
        vid_attr(WA_ITALIC, 0);
        putp("italic");
        vidattr(A_NORMAL);
    }
}

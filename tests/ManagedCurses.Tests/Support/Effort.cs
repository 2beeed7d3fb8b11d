namespace ManagedCurses.Tests.Support;

/// <summary>How much the long tests do. A variable of the environment raises each count.</summary>
internal static class Effort
{
    public static int Scripts => Count("MANAGEDCURSES_SCRIPTS", usual: 1000);

    public static int MenuScripts => Count("MANAGEDCURSES_SCRIPTS", usual: 200);

    public static int Scenes => Count("MANAGEDCURSES_SCENES", usual: 120);

    public static int Frames => Count("MANAGEDCURSES_FRAMES", usual: 50_000);

    public static int InlineSessions => Count("MANAGEDCURSES_INLINE_SESSIONS", usual: 50);

    private static int Count(string variable, int usual) =>
        int.TryParse(Environment.GetEnvironmentVariable(variable), out int count) ? count : usual;
}

namespace ManagedCurses.Tests.XOpen.Differential;

/// <summary>The calls that meet a deliberate difference of docs/compatibility.md, and so are left out of a script.</summary>
internal static class Excuses
{
    public static bool Apply(Call call, ScriptRunner runner) => call.Name switch
    {
        // Not a difference: the script would lose sight of the window that has the slot.
        "newwin" or "newpad" or "subwin" or "derwin" or "subpad" or "dupwin" => call.Window is not null,
        _ => false,
    };
}

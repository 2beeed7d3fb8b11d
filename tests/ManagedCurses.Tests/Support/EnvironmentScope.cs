namespace ManagedCurses.Tests.Support;

/// <summary>Sets environment variables until disposed. Null removes one.</summary>
internal sealed class EnvironmentScope : IDisposable
{
    public static readonly string[] ScreenVariables =
        ["LINES", "COLUMNS", "NO_COLOR", "COLORTERM", "COLORFGBG", "CURSES_DIALECT"];

    private readonly (string Name, string Value)[] _former;

    public EnvironmentScope(params (string Name, string Value)[] variables)
    {
        _former = [.. variables.Select(variable => (variable.Name, Environment.GetEnvironmentVariable(variable.Name)))];
        Set(variables);
    }

    /// <summary>Removes the variables that change a screen's size, colours or dialect, and then sets some.</summary>
    public static EnvironmentScope ForScreens(params (string Name, string Value)[] variables) =>
        new([.. ScreenVariables.Select(name => (name, (string)null)), .. variables]);

    public void Dispose() => Set(_former);

    private static void Set((string Name, string Value)[] variables)
    {
        foreach (var (name, value) in variables)
        {
            Environment.SetEnvironmentVariable(name, value);
        }
    }
}

namespace ManagedCurses.Tests.Support;

/// <summary>Sets environment variables until disposed. Null removes one.</summary>
internal sealed class EnvironmentScope : IDisposable
{
    private readonly (string Name, string Value)[] _former;

    public EnvironmentScope(params (string Name, string Value)[] variables)
    {
        _former = [.. variables.Select(variable => (variable.Name, Environment.GetEnvironmentVariable(variable.Name)))];
        Set(variables);
    }

    public void Dispose() => Set(_former);

    private static void Set((string Name, string Value)[] variables)
    {
        foreach (var (name, value) in variables)
        {
            Environment.SetEnvironmentVariable(name, value);
        }
    }
}

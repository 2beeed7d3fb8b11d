using static ManagedCurses.Curses;

namespace ManagedCurses.Eti;

/// <summary>The names of a driver's requests, which are numbered from the first code after the keys.</summary>
internal sealed class RequestNames(string names)
{
    private const int First = KEY_MAX + 1;

    private readonly string[] _names = names.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public string? NameOf(int request) => (uint)(request - First) < _names.Length ? _names[request - First] : null;

    /// <summary>The request of a name in any letter case, or E_NO_MATCH.</summary>
    public int Find(string? name)
    {
        int index = Array.FindIndex(_names, each => each.Equals(name, StringComparison.OrdinalIgnoreCase));
        return index < 0 ? E_NO_MATCH : First + index;
    }
}

namespace ManagedCurses.Terminfo;

/// <summary>Lets the screens of a server share one description for each type of terminal. Safe on any thread.</summary>
/// <remarks>Peers choose the names, so the places are few and fixed. Names that take the same place only share less.</remarks>
internal static class SharedDescriptions
{
    private static readonly TerminalDescription?[] Places = new TerminalDescription?[64];

    /// <summary>An earlier description with the same name and values, or else the given one.</summary>
    public static TerminalDescription For(TerminalDescription loaded)
    {
        ref TerminalDescription? place = ref Places[PlaceOf(loaded.RequestedName)];
        if (Volatile.Read(ref place) is { } earlier && earlier.CanStandFor(loaded))
        {
            return earlier;
        }

        Volatile.Write(ref place, loaded);
        return loaded;
    }

    // A string's own hash differs from run to run, and so would the memory that a server takes.
    private static int PlaceOf(string name)
    {
        uint hash = 0;
        foreach (char letter in name)
        {
            hash = (hash * 31) + letter;
        }

        return (int)(hash % Places.Length);
    }
}

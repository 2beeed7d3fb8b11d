namespace ManagedCurses.Terminfo;

/// <summary>A capability outside the standard set, which an entry names itself: see user_caps(5).</summary>
internal sealed class ExtendedCapability(string name, CapabilityKind kind, int number, CapabilityString? text)
{
    public string Name => name;

    public CapabilityKind Kind => kind;

    /// <summary>A number's value, or 1 for a boolean that is set. Otherwise -1.</summary>
    public int Number => number;

    /// <summary>A string's value. Null for the other kinds, and when cancelled.</summary>
    public CapabilityString? Text => text;

    /// <summary>False when the entry names the capability only to cancel it.</summary>
    public bool IsPresent => number >= 0 || text is not null;
}

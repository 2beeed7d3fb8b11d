namespace ManagedCurses.Terminfo;

/// <summary>The type of a capability's value.</summary>
internal enum CapabilityKind
{
    Boolean,
    Number,
    String,
}

using ManagedCurses.Input;

namespace ManagedCurses.Screens;

/// <summary>What the screens of one type of terminal share, so that a server keeps it once. Safe on any thread.</summary>
internal sealed class TerminalType
{
    // Peers choose the names, so the places are few and fixed. Names that take the same place only share less.
    private static readonly TerminalType?[] Places = new TerminalType?[64];

    private TerminalType(TerminalDescription description) =>
        (Description, Keys) = (description, new(() => KeyTable.Loaded(description)));

    public TerminalDescription Description { get; }

    /// <summary>The description's keys. Nothing may change them.</summary>
    public Lazy<KeyTable> Keys { get; }

    /// <summary>The type of an earlier screen if its description has the same name and values, or else a new one.</summary>
    public static TerminalType Of(TerminalDescription description)
    {
        ref TerminalType? place = ref Places[PlaceOf(description.RequestedName)];
        TerminalType? type = Volatile.Read(ref place);
        if (type is null || !type.Description.CanStandFor(description))
        {
            Volatile.Write(ref place, type = new TerminalType(description));
        }

        return type;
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

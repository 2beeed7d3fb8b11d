using ManagedCurses.Terminfo;

namespace ManagedCurses;

/// <summary>What a type of terminal can do, and the bytes that make it do so: one entry of terminfo.</summary>
/// <remarks>A description is immutable, and any thread may use it.</remarks>
public sealed class TerminalDescription
{
    private readonly CapabilityTable _table;

    internal TerminalDescription(CapabilityTable table, string? requestedName = null)
    {
        _table = table;
        string[] names = table.Names.Split('|');
        Name = names[0];
        LongName = names[^1];
        RequestedName = requestedName ?? Name;
    }

    /// <summary>The entry's first name, such as "xterm-256color". It may have been loaded by an alias.</summary>
    public string Name { get; }

    /// <summary>The entry's last name, which describes the terminal in words.</summary>
    public string LongName { get; }

    /// <summary>The name that was asked for: an alias, or a name that this description only stands in for.</summary>
    internal string RequestedName { get; }

    /// <summary>The capabilities outside the standard set, cancelled ones included.</summary>
    internal IReadOnlyList<ExtendedCapability> ExtendedCapabilities => _table.Extended;

    /// <summary>All the names, separated by '|'.</summary>
    internal string Names => _table.Names;

    internal int[] StaticVariables => _table.StaticVariables;

    /// <summary>The padding for the line that it was last set up on, which <c>set_curterm</c> has to bring back.</summary>
    internal Padding? LinePadding { get; set; }

    /// <summary>Finds a description in the terminfo database, or else among the built-in ones.</summary>
    /// <param name="name">The type of terminal, as in the variable TERM.</param>
    /// <exception cref="ArgumentNullException"><paramref name="name"/> is null.</exception>
    /// <exception cref="TerminalException">The name is unknown or invalid, or its entry is damaged or over 32 KiB.</exception>
    public static TerminalDescription Load(string name) => new(Find(name) ?? throw Unknown(name), name);

    /// <summary>Tells whether the terminal has a boolean capability.</summary>
    /// <param name="capability">A short terminfo name, standard or extended, such as "bce" or "Tc".</param>
    /// <returns>False when it is absent, cancelled or not a boolean.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="capability"/> is null.</exception>
    public bool GetFlag(string capability)
    {
        ArgumentNullException.ThrowIfNull(capability);
        int index = CapabilityNames.Booleans.IndexOf(capability);
        return index >= 0 ? _table.Flags[index] : FindExtended(capability, CapabilityKind.Boolean) is { IsPresent: true };
    }

    /// <summary>Gets a numeric capability.</summary>
    /// <param name="capability">A short terminfo name, standard or extended, such as "colors".</param>
    /// <returns>Zero or more; null when it is absent, cancelled or not a number.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="capability"/> is null.</exception>
    public int? GetNumber(string capability)
    {
        ArgumentNullException.ThrowIfNull(capability);
        int index = CapabilityNames.Numbers.IndexOf(capability);
        int value = index >= 0 ? _table.Numbers[index] : FindExtended(capability, CapabilityKind.Number)?.Number ?? -1;
        return value >= 0 ? value : null;
    }

    /// <summary>Gets a string capability, with its parameters and delays unexpanded.</summary>
    /// <param name="capability">A short terminfo name, standard or extended, such as "cup" or "Smulx".</param>
    /// <returns>One character from U+0001 to U+00FF for each byte; null when it is absent, cancelled or not a string.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="capability"/> is null.</exception>
    public string? GetString(string capability)
    {
        ArgumentNullException.ThrowIfNull(capability);
        int index = CapabilityNames.Strings.IndexOf(capability);
        return (index >= 0 ? _table.Strings[index] : ExtendedText(capability))?.ToString();
    }

    /// <summary>Gives <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>As <see cref="Load"/>, but a name known nowhere gets the built-in description of its family.</summary>
    internal static TerminalDescription LoadNearest(string name) =>
        new(Find(name) ?? TerminalFamily.Nearest(name) ?? throw Unknown(name), name);

    /// <summary>The built-in description of exactly this name, or null. Reads no file.</summary>
    internal static TerminalDescription? BuiltIn(string name) => FindBuiltIn(name) is { } table ? new(table, name) : null;

    /// <summary>Reads one entry of terminfo source, whose use= fields name built-in descriptions.</summary>
    internal static TerminalDescription Parse(string source) => new(SourceReader.Read(source));

    internal bool Has(BooleanCapability capability) => _table.Flags[(int)capability];

    /// <summary>The value, or -1 when absent or cancelled.</summary>
    internal int Number(NumberCapability capability) => _table.Numbers[(int)capability];

    internal CapabilityString? Text(StringCapability capability) => _table.Strings[(int)capability];

    internal CapabilityString? ExtendedText(string name) => FindExtended(name, CapabilityKind.String)?.Text;

    internal ExtendedCapability? FindExtended(string name, CapabilityKind kind)
    {
        foreach (var capability in _table.Extended)
        {
            if (capability.Kind == kind && capability.Name == name)
            {
                return capability;
            }
        }

        return null;
    }

    /// <summary>Whether it has the same values as another, and no string that remembers something of its terminal.</summary>
    internal bool CanStandFor(TerminalDescription other) =>
        RequestedName == other.RequestedName && _table.CanStandFor(other._table);

    /// <summary>Another object with the same values. The X/Open API tells terminals apart by their descriptions.</summary>
    internal TerminalDescription Duplicate() => new(_table, RequestedName);

    /// <summary>This description with other values for lines and cols.</summary>
    internal TerminalDescription WithSize(int rows, int columns) => With(table =>
    {
        table.Numbers[(int)NumberCapability.Lines] = rows;
        table.Numbers[(int)NumberCapability.Columns] = columns;
    });

    /// <summary>A changed copy of this description.</summary>
    internal TerminalDescription With(Action<CapabilityTable> change)
    {
        var table = _table.Copy();
        change(table);
        return new(table, RequestedName);
    }

    private static CapabilityTable? Find(string name) => TerminfoDatabase.Find(name) ?? FindBuiltIn(name);

    private static CapabilityTable? FindBuiltIn(string name) =>
        BuiltInSources.Terminal(name) is { } source ? SourceReader.Read(source) : null;

    private static TerminalException Unknown(string name) => new(
        $"Unknown terminal type {TerminalName.Quote(name)}: it is neither in the terminfo database nor built in.");
}

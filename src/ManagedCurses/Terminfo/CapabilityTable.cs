namespace ManagedCurses.Terminfo;

/// <summary>The values of one entry. A reader fills it and hands it to a description; after that nothing changes it.</summary>
internal sealed class CapabilityTable
{
    public const int Absent = -1;

    public CapabilityTable()
    {
        for (int i = 0; i < Numbers.Length; i++)
        {
            Numbers[i] = Absent;
        }
    }

    /// <summary>The entry's names and its description, separated by '|'.</summary>
    public string Names { get; set; } = "";

    public bool[] Flags { get; } = new bool[(int)BooleanCapability.ReturnDoesClrEol + 1];

    public int[] Numbers { get; } = new int[(int)NumberCapability.NumberOfFunctionKeys + 1];

    public CapabilityString?[] Strings { get; } = new CapabilityString?[(int)StringCapability.BoxChars1 + 1];

    public List<ExtendedCapability> Extended { get; } = [];

    /// <summary>The variables %PA to %PZ, through which an entry's strings remember things between expansions.</summary>
    public int[] StaticVariables { get; private init; } = new int[ParameterProgram.VariableCount];

    public CapabilityString NewString(byte[] bytes) => new(bytes, StaticVariables);

    /// <summary>A table to make changes in, which shares this one's strings and so its static variables.</summary>
    public CapabilityTable Copy()
    {
        var copy = new CapabilityTable { Names = Names, StaticVariables = StaticVariables };
        Flags.CopyTo(copy.Flags, 0);
        Numbers.CopyTo(copy.Numbers, 0);
        Strings.CopyTo(copy.Strings, 0);
        copy.Extended.AddRange(Extended);
        return copy;
    }

    /// <inheritdoc cref="TerminalDescription.CanStandFor"/>
    public bool CanStandFor(CapabilityTable other) =>
        Names == other.Names && Flags.SequenceEqual(other.Flags) && Numbers.SequenceEqual(other.Numbers)
        && Strings.Zip(other.Strings, CanStandFor).All(can => can)
        && Extended.Count == other.Extended.Count
        && Extended.Zip(other.Extended, CanStandFor).All(can => can);

    private static bool CanStandFor(ExtendedCapability one, ExtendedCapability other) =>
        (one.Name, one.Kind, one.Number) == (other.Name, other.Kind, other.Number) && CanStandFor(one.Text, other.Text);

    private static bool CanStandFor(CapabilityString? one, CapabilityString? other) =>
        one is null ? other is null : other is not null && one.Bytes.SequenceEqual(other.Bytes) && !one.MaySetStaticVariable;
}

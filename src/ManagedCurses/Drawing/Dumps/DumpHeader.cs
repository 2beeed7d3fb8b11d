namespace ManagedCurses.Drawing.Dumps;

/// <summary>The lines of a dump before its rows. Their order is free, and unknown names are skipped.</summary>
internal sealed class DumpHeader
{
    private readonly Dictionary<string, DumpLine> _values = [];
    private readonly HashSet<string> _flags = [];

    /// <summary>Reads up to the rows, and adds to a checksum every line but the one that states it.</summary>
    public DumpHeader(LineSource source, Checksum checksum)
    {
        while ((End = source.Read()).Text != DumpFormat.EndOfHeader)
        {
            (string name, DumpLine value) = source.EndedInLine ? throw End.Error("the file is cut short") : End.Split('=');
            Add(name, value);
            if (name != DumpFormat.CheckKey)
            {
                checksum.Add(End.Text);
            }
        }

        checksum.Add(End.Text);
    }

    /// <summary>The line that ends the header.</summary>
    public DumpLine End { get; }

    /// <summary>The values of the lines about runs of cells, in the order of the file.</summary>
    public List<DumpLine> Runs { get; } = [];

    /// <summary>Whether this library wrote the dump.</summary>
    public bool IsExtended => _values.ContainsKey(DumpFormat.VersionKey);

    public DumpLine? this[string name] => _values.TryGetValue(name, out DumpLine value) ? value : null;

    public bool HasFlag(string name) => _flags.Contains(name);

    /// <summary>A number, which is left out of a dump when it is 0.</summary>
    public int Number(string name, int least, int most) => (this[name] ?? End.Part("0")).ToInteger(name, least, most);

    public CellExtras Extras(string name) => this[name] is { } properties ? CellExtras.Parse(properties) : default;

    private void Add(string name, DumpLine value)
    {
        if (name == DumpFormat.VersionKey && value.ToInteger(name, 1, int.MaxValue) > DumpFormat.Version)
        {
            throw value.Error($"it has version {value.Text} of the format, which needs a later release of ManagedCurses");
        }

        if (name == DumpFormat.FlagKey)
        {
            _flags.Add(value.Text);
        }
        else if (name == DumpFormat.CellsKey)
        {
            Runs.Add(value);
        }
        else if (!_values.TryAdd(name, value) && !name.StartsWith(DumpFormat.ExtensionPrefix, StringComparison.Ordinal))
        {
            throw value.Error($"{value.Part(name).Quoted} is given twice");
        }
    }
}

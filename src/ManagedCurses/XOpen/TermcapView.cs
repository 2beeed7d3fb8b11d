using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>A description as termcap programs expect it: by two-letter codes, with what only termcap has filled in.</summary>
internal static class TermcapView
{
    private const int CodeLength = 2;

    public static bool Flag(TerminalDescription terminal, string? id) => NameOf(terminal, id, CapabilityKind.Boolean) switch
    {
        null => false,
        "OTbs" when terminal.GetString("cub1") is { } left => left == "\b",
        "OTNL" => terminal.GetString("nel") == "\n",
        var name => terminal.GetFlag(name),
    };

    public static int Number(TerminalDescription terminal, string? id) => NameOf(terminal, id, CapabilityKind.Number) switch
    {
        null => null,
        "OTug" when terminal.GetString("smul") is not null => terminal.GetNumber("OTug") ?? terminal.GetNumber("xmc"),
        var name => CurrentTerminal.Number(terminal, name),
    } ?? -1;

    public static string? Text(TerminalDescription terminal, string? id) => NameOf(terminal, id, CapabilityKind.String) switch
    {
        null => null,
        "sgr0" => AttributesOff(terminal),
        "OTbc" when terminal.GetString("cub1") is { } left and not "\b" => left,

        // Termcap has fewer strings to initialize and reset with. Terminfo's move to those where they are free.
        "OTi2" when Lacks(terminal, "OTi2") => terminal.GetString("is3"),
        "is3" when Lacks(terminal, "OTi2") => null,
        "OTrs" when Lacks(terminal, "OTrs", "rs1", "rs3") => terminal.GetString("rs2"),
        "rs2" when Lacks(terminal, "OTrs", "rs1", "rs3") => null,
        var name => terminal.GetString(name),
    };

    /// <summary>The terminfo name for a termcap code. An extended name of two letters is its own code.</summary>
    private static string? NameOf(TerminalDescription terminal, string? id, CapabilityKind kind)
    {
        if (id is not { Length: >= CodeLength })
        {
            return null;
        }

        // Two capabilities have the code ML, and ncurses gives the later.
        string code = id[..CodeLength];
        var names = CapabilityNames.Of(kind);
        int index = Array.LastIndexOf(names.TermcapCodes, code);
        return index >= 0 ? names.ShortNames[index] : terminal.FindExtended(code, kind)?.Name;
    }

    private static bool Lacks(TerminalDescription terminal, params string[] names) =>
        Array.TrueForAll(names, name => terminal.GetString(name) is null);

    /// <summary>sgr0 without the part that ends line drawing: termcap programs expect "me" to leave that on.</summary>
    private static string? AttributesOff(TerminalDescription terminal)
    {
        var reset = terminal.Text(StringCapability.ExitAttributeMode);
        if (reset is null || terminal.Text(StringCapability.ExitAltCharsetMode) is not { } exitLines)
        {
            return reset?.ToString();
        }

        // Where line drawing is a font, sgr0 leaves it by one parameter of its SGR sequence.
        byte[] exit = Padding.Strip(exitLines.Bytes);
        ReadOnlySpan<byte> part = exit.AsSpan().SequenceEqual("\e[10m"u8) && reset.Bytes.EndsWith(";10m"u8) ? ";10"u8 : exit;
        int start = reset.Bytes.LastIndexOf(part);
        return start < 0 || part.Length == Padding.Strip(reset.Bytes).Length
            ? reset.ToString()
            : ByteString.FromBytes([.. reset.Bytes[..start], .. reset.Bytes[(start + part.Length)..]]);
    }
}

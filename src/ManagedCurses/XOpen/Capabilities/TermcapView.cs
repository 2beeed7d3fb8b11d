using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>A description as termcap programs expect it: by two-letter codes, with what only termcap has filled in.</summary>
internal sealed class TermcapView(TerminalDescription terminal)
{
    /// <summary>The code of an id that is too short to have one.</summary>
    public const int NoCode = 0;

    private const int ColumnsCode = ('c' << 16) | 'o';
    private const int LinesCode = ('l' << 16) | 'i';

    private readonly Dictionary<int, bool> _flags = [];
    private readonly Dictionary<int, int> _numbers = [];
    private readonly Dictionary<int, string?> _texts = [];

    /// <summary>The two letters that an id starts with, as one number.</summary>
    public static int CodeOf(ReadOnlySpan<char> id) => id is [var first, var second, ..] ? CodeOf(first, second) : NoCode;

    public static int CodeOf(char first, char second) => (first << 16) | second;

    public bool Flag(int code) => _flags.TryGetValue(code, out bool flag) ? flag : _flags[code] = FindFlag(code);

    public int Number(int code) => code switch
    {
        ColumnsCode => CurrentTerminal.Number(terminal, NumberCapability.Columns),
        LinesCode => CurrentTerminal.Number(terminal, NumberCapability.Lines),
        _ => _numbers.TryGetValue(code, out int number) ? number : _numbers[code] = FindNumber(code),
    };

    public string? Text(int code) => _texts.TryGetValue(code, out string? text) ? text : _texts[code] = FindText(code);

    private bool FindFlag(int code) => NameOf(code, CapabilityKind.Boolean) switch
    {
        null => false,
        "OTbs" when terminal.GetString("cub1") is { } left => left == "\b",
        "OTNL" => terminal.GetString("nel") == "\n",
        var name => terminal.GetFlag(name),
    };

    private int FindNumber(int code) => NameOf(code, CapabilityKind.Number) switch
    {
        null => null,
        "OTug" when terminal.GetString("smul") is not null => terminal.GetNumber("OTug") ?? terminal.GetNumber("xmc"),
        var name => terminal.GetNumber(name),
    } ?? -1;

    private string? FindText(int code) => NameOf(code, CapabilityKind.String) switch
    {
        null => null,
        "sgr0" => AttributesOff(),
        "OTbc" when terminal.GetString("cub1") is { } left and not "\b" => left,

        // Termcap has fewer strings to initialize and reset with. Terminfo's move to those where they are free.
        "OTi2" when Lacks("OTi2") => terminal.GetString("is3"),
        "is3" when Lacks("OTi2") => null,
        "OTrs" when Lacks("OTrs", "rs1", "rs3") => terminal.GetString("rs2"),
        "rs2" when Lacks("OTrs", "rs1", "rs3") => null,
        var name => terminal.GetString(name),
    };

    /// <summary>The terminfo name for a termcap code. An extended name of two letters is its own code.</summary>
    private string? NameOf(int code, CapabilityKind kind)
    {
        string letters = new([(char)(code >> 16), (char)code]);
        var names = CapabilityNames.Of(kind);
        int index = names.IndexOfCode(letters);
        return index >= 0 ? names.ShortNames[index] : terminal.FindExtended(letters, kind)?.Name;
    }

    private bool Lacks(params string[] names) =>
        Array.TrueForAll(names, name => terminal.GetString(name) is null);

    /// <summary>sgr0 without the part that ends line drawing: termcap programs expect "me" to leave that on.</summary>
    private string? AttributesOff()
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

using ManagedCurses.Terminfo;
using static ManagedCurses.Tests.Terminfo.TerminfoTools;

namespace ManagedCurses.Tests.Terminfo;

public class SystemDatabaseTests
{
    // The same as in the oracle.
    private static readonly int[][] ParameterSets =
    [
        [], [5, 17, 1, 0, 1, 0, 0, 1, 1], [1, 0, 0, 1, 0, 1, 1, 0, 0], [12, 79], [200, 131, 1, 1, 1, 1, 1, 1, 1], [0x123456, 224],
    ];

    [Fact]
    public void EveryEntryHasTheCapabilitiesAndExpansionsThatNcursesGives()
    {
        var names = SystemTerminals.Names;

        Assert.True(names.Count > 1000);
        AssertSameAnswers(names, Ask("terminfo", ["entries", .. names]), names.Select(TerminalDescription.Load).Select(Describe));
    }

    [Fact]
    public void NoDelayOfAnyEntryIsLeftAsText()
    {
        var left = SystemTerminals.Names.Select(TerminalDescription.Load)
            .SelectMany(terminal => terminal.Fields((_, text) => ByteString.FromBytes(Padding.Strip(text.Bytes))))
            .Where(field => field.Contains("$<"));

        Assert.Empty(left);
    }

    private static string Describe(TerminalDescription terminal) => terminal.Has(BooleanCapability.GenericType)
        ? "0"
        : $"{string.Join(' ', ["1", .. terminal.Fields(Show)])} | {terminal.LongName}";

    private static string Show(string name, CapabilityString capability)
    {
        string text = capability.ToString();
        bool expand = name is "cup" or "csr" or "setaf" or "sgr"
            || (text.Contains('%') && !text.Contains('s') && !text.Contains("%l"));
        return string.Join(',', [Hex(text), .. (expand ? ParameterSets : []).Select(set => Hex(capability.Expanded(set)))]);
    }
}

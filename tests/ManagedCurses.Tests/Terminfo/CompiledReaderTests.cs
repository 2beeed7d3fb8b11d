using CsCheck;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Tests.Terminfo;

public class CompiledReaderTests
{
    private static readonly byte[] Sample = SampleEntry.Compile("sample|alias|A sample");

    [Theory]
    [InlineData("odd|Odd", 80)]
    [InlineData("even|Odd", 80)]
    [InlineData("odd|Odd", 0x1000000)]
    public void NumbersOfBothSizesExtendedNamesAndCancellationsAreRead(string names, int columns)
    {
        var terminal = Read(SampleEntry.Compile(names, columns));

        Assert.Equal(names, $"{terminal.Name}|{terminal.LongName}");
        Assert.Equal(["am", "Tc", $"cols#{columns}", "U8#1", "bel=\a", "Smulx=\e[4m"], terminal.Fields((_, text) => $"{text}"));
        Assert.Equal(-1, terminal.Number(NumberCapability.InitTabs));
        Assert.False(terminal.FindExtended("Gone", CapabilityKind.String).IsPresent);
    }

    [Fact]
    public void ACapabilityOfAnotherKindIsAbsent()
    {
        var terminal = Read(Sample);

        Assert.False(terminal.GetFlag("U8"));
        Assert.Null(terminal.GetNumber("Tc"));
        Assert.Null(terminal.GetString("cols"));
    }

    [Fact]
    public void ACutEntryIsRefusedUnlessOnlyItsExtendedPartIsMissing()
    {
        int[] readable = [.. Enumerable.Range(0, Sample.Length).Where(length => TryRead(Sample[..length]) is not null)];

        Assert.Empty(Read(Sample[..Assert.Single(readable)]).ExtendedCapabilities);
    }

    [Theory]
    [InlineData(0, 0x1B, "magic number")]
    [InlineData(5, 0x80, "negative size")]
    [InlineData(3, 0x70, "ends inside its names")]
    [InlineData(33, 0x41, "has no end")]
    [InlineData(44, 0x09, "outside its table")]
    public void DamageIsNamed(int index, byte value, string fault)
    {
        byte[] entry = [.. Sample];
        entry[index] = value;

        Assert.Contains(fault, Assert.Throws<TerminalException>(() => Read(entry)).Message);
    }

    [Fact]
    public void RandomDamageIsEitherReadOrRefused()
    {
        var changes = Gen.Select(Gen.Int[0, Sample.Length - 1], Gen.OneOf(Gen.Byte, Gen.OneOf<byte>(0, 1, 0x7F, 0xFF)));
        int refused = changes.Array[1, 4].Draw(20_000).Count(damage =>
        {
            byte[] entry = [.. Sample];
            foreach (var (index, value) in damage)
            {
                entry[index] = value;
            }

            return TryRead(entry) is null;
        });

        Assert.InRange(refused, 1, 19_999);
    }

    private static TerminalDescription Read(byte[] entry) => new(CompiledReader.Read(entry, "sample"));

    private static TerminalDescription TryRead(byte[] entry)
    {
        try
        {
            return Read(entry);
        }
        catch (TerminalException)
        {
            return null;
        }
    }
}

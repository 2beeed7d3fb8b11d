using System.Text;
using CsCheck;
using ManagedCurses.Drawing;
using ManagedCurses.XOpen;
using static ManagedCurses.Tests.Terminfo.TerminfoTools;

namespace ManagedCurses.Tests.XOpen.Formats;

public class PrintFormatTests
{
    private static readonly Gen<string> Layouts = Gen.Select(
        Gen.String[Gen.Char["-+ #0"], 0, 3],
        Gen.OneOf("", "", "1", "7", "24"),
        Gen.OneOf("", "", "", ".", ".0", ".1", ".2", ".3", ".12", ".17", ".60"),
        (flags, width, precision) => $"<%{flags}{width}{precision}");

    private static readonly Gen<string> AnyLayouts = Gen.Select(
        Gen.String[Gen.Char["-+ #0"], 0, 2],
        Gen.Int[0, 30],
        Gen.OneOf(Gen.Int[-1, 4], Gen.Int[-1, 30]),
        (flags, width, precision) => $"<%{flags}{width:#}{(precision < 0 ? "" : $".{precision}")}");

    [Theory]
    [InlineData("100%% of %s", "100% of it", "it", "spare")]
    [InlineData("%*d|%*d|%.*f|%.*d", "  1|2  |0.3|4", 3, 1, -3, 2, 1, 0.26, -1, 4)]
    [InlineData("%2$s %1$*3$d %2$s", "b   1 b", 1, "b", 3)]
    [InlineData("%d %x %x %lx", "5000000000 ffffffff ffffffff ffffffffffffffff", 5_000_000_000, -1, (short)-1, -1)]
    [InlineData("%d %d %d %u", "1 65 5 18446744073709551615", true, 'A', DayOfWeek.Friday, ulong.MaxValue)]
    [InlineData("%c%c%2lc", "é世 😀", 'é', 0x4E16, 0x1F600)]
    [InlineData("%4.2s|", "  😀é|", "😀éx")]
    [InlineData("%s|%.3s|%p", "(null)||(nil)", null, null, null)]
    [InlineData("%.0f %.0f %.2f %g", "2 4 0.12 0.5", 2.5, 3.5, 0.125, 0.5f)]
    [InlineData("%f %+F", "nan +NAN", double.NaN, double.NaN)]
    [InlineData("%#b %'d", "0b101 1000", 5, 1000)]
    [InlineData("%#g", "1.00000e+06", 999999.5)]
    public void ArgumentsAreFormatted(string format, string expected, params object?[] arguments) =>
        Assert.Equal(expected, Format(format, arguments));

    [Fact]
    public void OtherTypesOfDotNetFit()
    {
        Assert.Equal("ab cd 😀", Format("%s %s %c", "ab\0x".ToCharArray(), new StringBuilder("cd"), new Rune(0x1F600)));
        Assert.Equal("0.1000000000000000000000 1.5", Format("%.22f %g", 0.1m, (Half)1.5));
        Assert.Equal($"{UInt128.MaxValue} {Int128.MinValue}", Format("%u %d", UInt128.MaxValue, Int128.MinValue));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("%n", 1)]
    [InlineData("%d %d", 1)]
    [InlineData("%d", "1")]
    [InlineData("%d", 1.0)]
    [InlineData("%f", 1)]
    [InlineData("%s", 1)]
    [InlineData("%c", 0xD800)]
    [InlineData("%p", "1")]
    [InlineData("%*d", "3", 1)]
    [InlineData("%y", 1)]
    [InlineData("100%")]
    [InlineData("%1$d %d", 1, 2)]
    [InlineData("%d %1$d", 1, 2)]
    [InlineData("%1$*d", 1, 2)]
    [InlineData("%3$d", 1, 2)]
    [InlineData("%99999999999d", 1)]
    [InlineData("%.99999999999f", 1.0)]
    [InlineData("%*d", int.MinValue, 1)]
    [InlineData("%1000000d%1000000d", 1, 2)]
    public void AFormatThatDoesNotFitIsRefused(string? format, params object?[] arguments) =>
        Assert.Null(Format(format, arguments));

    [Fact]
    public void IntegersAreAsInGlibc()
    {
        var values = Gen.OneOf(Gen.Long, Gen.Long[-300, 300], Gen.OneOf(0, long.MinValue, long.MaxValue, int.MinValue));
        var conversions = Gen.Char["diuoxX"];
        var narrow = Gen.Select(Gen.OneOf("", "h", "hh"), conversions, (size, letter) => size + letter);
        var wide = Gen.Select(Gen.OneOf("l", "ll", "j", "z", "t"), conversions, (size, letter) => size + letter);

        AssertAsInGlibc('i', narrow, values.Select(value => (object)(int)value));
        AssertAsInGlibc('l', Gen.OneOf(wide, Gen.Const("p")), values.Select(value => (object)value));
    }

    [Fact]
    public void FloatingPointNumbersAreAsInGlibc()
    {
        var values = Gen.OneOf(
            Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(value => !double.IsNaN(value)),
            Gen.Select(Gen.Int[-5000, 5000], Gen.Int[-12, 12], (mantissa, power) => Math.ScaleB(mantissa, power)),
            Gen.Select(Gen.Int[1, 5000], Gen.Int[-9, 9], (mantissa, power) => mantissa * Math.Pow(10, power)),
            Gen.OneOf(0.0, -0.0, 0.5, 9.5, 0.99999999, 0.000099999999, 1e22, double.Epsilon, double.MaxValue),
            Gen.OneOf(double.PositiveInfinity, double.NegativeInfinity, double.CopySign(double.NaN, 1)));

        AssertAsInGlibc('d', Gen.OneOf("f", "F", "e", "E", "g", "G", "a", "A", "lf"), values.Select(value => (object)value));
    }

    [Fact]
    public void IntegersOfEveryLengthAreAsInGlibc() => AssertAsInGlibc(
        'l', Gen.OneOf("ld", "lu", "lx"), HardNumbers.Integers.Select(value => (object)value), AnyLayouts, 100_000);

    // glibc leaves out the zeros of %#g where rounding carries into the next power of ten, against the standard.
    [Fact]
    public void TiesAndTheirNeighboursAreAsInGlibcAtEveryPrecision()
    {
        var values = HardNumbers.Doubles.Select(value => (object)value);

        AssertAsInGlibc('d', Gen.OneOf("f", "e"), values, AnyLayouts, 200_000);
        AssertAsInGlibc('d', Gen.Const("g"), values, AnyLayouts.Where(layout => !layout.Contains('#')), 100_000);
    }

    [Fact]
    public void TextSurvivesTheGrowthOfTheBuffer()
    {
        foreach (int length in Enumerable.Range(225, 40).Concat(Enumerable.Range(485, 40)))
        {
            string start = new('a', length);
            Assert.Equal($"{start}1  |2.50|{start}", Format("%s%-3d|%.2f|%s", start, 1, 2.5, start));
        }
    }

    [Fact]
    public void APairCountsAsOneWhereverItLies()
    {
        foreach ((int before, int after) in Enumerable.Range(0, 100).Select(index => Math.DivRem(index, 10)))
        {
            string text = new string('a', before) + "😀" + new string('b', after);
            Assert.Equal(text.PadRight(21) + text.PadLeft(21), Format("%-20s%20s", text, text));
            Assert.Equal(text[..(before + 2)], Format("%.*s", before + 1, text));
        }
    }

    [Fact]
    public void TextIsAsInGlibc()
    {
        AssertAsInGlibc('s', Gen.Const("s"), Gen.String[Gen.Char["ab %"], 0, 20].Select(text => (object)text));
        AssertAsInGlibc('i', Gen.Const("c"), Gen.Int[' ', '~'].Select(code => (object)code));
    }

    [Fact]
    public void RandomFormatsAreFormattedOrRefused()
    {
        string[] formats = Gen.String[Gen.Char["%%%%*$.-#012hlLdsfgacpn\0"], 0, 10].Draw(30_000);

        Assert.InRange(formats.Count(format => Format(format, 3, "a", 0.5, null) is null), 1, formats.Length - 1);
    }

    private static string Format(string format, params object?[] arguments)
    {
        TextBuffer.Create(out var buffer);
        bool formatted = PrintFormat.TryAppend(ref buffer, format, [.. arguments.Select(PrintArgument.From)]);
        string text = formatted ? buffer.Text.ToString() : null;
        buffer.Release();
        return text;
    }

    private static void AssertAsInGlibc(
        char kind, Gen<string> conversions, Gen<object> values, Gen<string> layouts = null, int count = 20_000)
    {
        var cases = Gen
            .Select(layouts ?? Layouts, conversions, values, (layout, end, value) => (Format: $"{layout}{end}>", Value: value))
            .Draw(count);
        string[] lines = [.. cases.Select(test => $"print|{kind}|{test.Format}|{Exact(test.Value)}")];

        AssertSameAnswers(lines, AskAbout(lines, "formats"), cases.Select(test => Format(test.Format, test.Value) ?? "refused"));

        static object Exact(object value) => value is double number ? BitConverter.DoubleToInt64Bits(number) : value;
    }
}

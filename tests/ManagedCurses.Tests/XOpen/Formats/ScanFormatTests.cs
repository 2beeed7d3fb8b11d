using System.Text;
using CsCheck;
using ManagedCurses.XOpen;
using static ManagedCurses.Tests.Terminfo.TerminfoTools;

namespace ManagedCurses.Tests.XOpen.Formats;

public class ScanFormatTests
{
    private const string IntegerPieces = "0|0|1|7|9|42|f|0x|X|-|+| | |,|%|4294967296|9223372036854775808|99999999999999999999";
    private const string FloatingPieces = "0|1|5|25|.|.|e|E|e-|p|p-|0x|0x|a|-|+| | |,|inf|INITY|in|nan|308|9007199254740993";

    [Theory]
    [InlineData("12 apples, 0.5 kg", "%d %[a-z], %f", 12, "apples", 0.5)]
    [InlineData("ff 010 0x10", "%hhx %i %li", (byte)255, (short)8, 16L)]
    [InlineData("12345", "%2d%*1d%d", 12, 45)]
    [InlineData("a b", "%2$c%*c%1$s", "b", 'a')]
    [InlineData("😀é世x", "%2c%1s", "😀é", "世")]
    [InlineData("50 %]-", "%u%%%[]-]", 50u, "]-")]
    [InlineData("0x1.8p1 -inf", "%a %g", 3f, double.NegativeInfinity)]
    public void FieldsAreReadAsTheTypesOfTheirTargets(string input, string format, params object[] expected)
    {
        object[] results = new object[expected.Length];

        Assert.Equal(expected.Length, ScanFormat.Scan(input, format, [.. expected.Select(value => value.GetType())], results));
        Assert.Equal(expected, results);
    }

    [Fact]
    public void OtherTypesOfDotNetFit()
    {
        object[] results = new object[4];

        ScanFormat.Scan("0.1 1.5 😀 7", "%f %f %c %d", [typeof(decimal), typeof(Half), typeof(Rune), typeof(object)], results);

        Assert.Equal([0.1m, (Half)1.5, new Rune(0x1F600), 7L], results);
    }

    [Theory]
    [InlineData("", -1)]
    [InlineData("  ", -1)]
    [InlineData("x", 0)]
    [InlineData("1", 1)]
    [InlineData("1;2", 1)]
    public void ScanningStopsWhereTheInputDoesNotFit(string input, int expected)
    {
        object[] results = new object[2];

        Assert.Equal(expected, ScanFormat.Scan(input, "%d,%d", [typeof(int), typeof(int)], results));
        Assert.Null(results[1]);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("%n", typeof(int))]
    [InlineData("%d")]
    [InlineData("%d", typeof(int), typeof(int))]
    [InlineData("%d %d", typeof(int), typeof(string))]
    [InlineData("%f", typeof(int))]
    [InlineData("%s", typeof(char))]
    [InlineData("%2c", typeof(char))]
    [InlineData("%[12", typeof(string))]
    [InlineData("%1$d %1$d", typeof(int))]
    [InlineData("%d%", typeof(int))]
    public void AFormatThatDoesNotFitItsTargetsAssignsNothing(string? format, params Type[] targets)
    {
        object[] results = new object[targets.Length];

        Assert.Equal(-1, ScanFormat.Scan("1 2", format, targets, results));
        Assert.All(results, Assert.Null);
    }

    [Theory]
    [InlineData('i', typeof(int), "d i u o x", IntegerPieces)]
    [InlineData('l', typeof(long), "ld li lu lo lX", IntegerPieces)]
    [InlineData('f', typeof(float), "f e g a", FloatingPieces)]
    [InlineData('d', typeof(double), "lf lG", FloatingPieces)]
    [InlineData('s', typeof(string), "s c [a-c] [^,] []a] [^]-] [c-a] [a-] [a-c-e]", "a|b|c|d|e|-|]|^| |\t|,|%")]
    public void RandomInputIsReadAsInGlibc(char kind, Type type, string conversions, string pieces)
    {
        var field = Gen.Select(Gen.OneOf("", "", "", "1", "2", "3", "5"), Gen.OneOf(conversions.Split(' ')), string.Concat);
        var glue = Gen.OneOf(Gen.OneOf("", "", "", "", " ", ",", " ,", "%%"), field.Select(text => "%*" + text));
        var formats = Gen.Select(glue, field, glue, field, (start, first, middle, second) => $"{start}%{first}{middle}%{second}");
        var inputs = Gen.OneOf(pieces.Split('|')).Array[0, 8].Select(parts => string.Concat(parts));

        // The standard lets a number that stops short, such as "1e" or "0x", fail. glibc 2.36 reads it, and so do we.
        if (kind != 's' && AskAbout(["scan|f|%f|1e"], "formats") is ["0"])
        {
            inputs = inputs.Select(input => string.Concat(input.Split('e', 'E', 'p', 'x', 'X')));
        }

        var cases = Gen.Select(formats, inputs).Draw(20_000);
        string[] lines = [.. cases.Select(test => $"scan|{kind}|{test.Item1}|{test.Item2}")];

        AssertSameAnswers(lines, AskAbout(lines, "formats"), cases.Select(test => Describe(test.Item2, test.Item1, type)));
    }

    private static string Describe(string input, string format, Type type)
    {
        object[] results = new object[2];
        int count = ScanFormat.Scan(input, format, [type, type], results);
        return string.Join('|', [count, .. results.Take(count).Select(value => value switch
        {
            float.NaN or double.NaN => "nan",
            float number => BitConverter.SingleToInt32Bits(number),
            double number => BitConverter.DoubleToInt64Bits(number),
            _ => value,
        })]);
    }
}

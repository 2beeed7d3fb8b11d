using System.Buffers;
using CsCheck;
using ManagedCurses.Terminfo;
using static ManagedCurses.Tests.Terminfo.TerminfoTools;

namespace ManagedCurses.Tests.Terminfo;

public class CapabilityStringTests
{
    private const string Codes =
        "%d %d %d %c %x %o %#X %#o %3d %03d %.2d %5.3x %:-4d %:-#06x %.0d %% x ; %i %{0} %{7} %{300} %'a' %'%' "
        + "%+ %- %* %/ %m %& %| %^ %= %< %> %A %O %! %~ %Pa %ga %Pz %gz %PA %gA %? %t %e %; %z $<5>";

    [Theory]
    [InlineData("\e[%i%p1%d;%p2%dH$<5>", "\e[12;23H$<5>")]
    [InlineData("%i%i%p1%d,%p3%d", "12,33")]
    [InlineData("%p1%' '%+%c%%", "+%")]
    [InlineData("%p1%03d|%p1%:-4x|%p1%#o|%p1% d|%p1%5.3X", "011|b   |013| 11|  00B")]
    [InlineData("%?%p1%{9}%<%ta%e%p1%{12}%<%t%?%p9%tb%ec%;%ed%;.", "c.")]
    [InlineData("%p2%Pq%gq%gq%*%d", "484")]
    [InlineData("%{0}%c", "\u0080")]
    [InlineData("a%{256}%cb", "a")]
    [InlineData("%p1%{0}%/%d%p1%{0}%m%d", "00")]
    [InlineData("%p1%d%d%+%d", "1100")]
    [InlineData("%d,%d,%d", "11,22,0")]
    [InlineData("%i%d,%d", "23,12")]
    [InlineData("%p1%20000d", "11")]
    [InlineData("a%", "a")]
    public void ParametersAreFilledIn(string text, string expected) =>
        Assert.Equal(expected, Capability(text).Expanded(11, 22, 33));

    [Fact]
    public void AFlagAfterAWidthStillApplies() => Assert.Equal("  0xb", Capability("%p1%5#x").Expanded(11));

    [Fact]
    public void TheOneDivisionThatOverflowsWraps() =>
        Assert.Equal("-2147483648,0", Capability("%p1%p2%/%d,%p1%p2%m%d").Expanded(int.MinValue, -1));

    [Fact]
    public void StringsArePrintedAndMeasured()
    {
        var output = new ArrayBufferWriter<byte>();

        Capability("%p1%s|%p1%:-5.2s|%p1%l%d|%p1%d|%p2%s|%p2%d").Expand(output, "abc", 7);

        Assert.Equal("abc|ab   |3|0||7"u8, output.WrittenSpan);
    }

    [Fact]
    public void StaticVariablesLastAndBelongToOneTerminal()
    {
        const string Source = "t, u0=%p1%PA%p1%Pa, u1=%gA%d %ga%d,";
        var (first, second) = (TerminalDescription.Parse(Source), TerminalDescription.Parse(Source));

        first.Text(StringCapability.User0).Expanded(5);

        Assert.Equal("5 0", first.Text(StringCapability.User1).Expanded());
        Assert.Equal("0 0", second.Text(StringCapability.User1).Expanded());
    }

    [Fact]
    public void AnExpansionPastTheLimitIsRefusedWhole()
    {
        string atLimit = string.Concat(Enumerable.Repeat("%p1%8192d", 8));
        var output = new ArrayBufferWriter<byte>();

        Assert.Equal(64 * 1024, Capability(atLimit).Expanded(1).Length);
        Assert.Contains("64 KiB", Assert.Throws<TerminalException>(() => Capability(atLimit + "x").Expand(output, 1)).Message);
        Assert.Equal(0, output.WrittenCount);
    }

    [Fact]
    public void ExpandingAllocatesNothing()
    {
        var capability = Capability("\e[%i%p1%d;%p2%02x%?%p1%t%p2%c%;H");
        var output = new ArrayBufferWriter<byte>(64 * 1024);
        capability.Expand(output, 1, 2);

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 100; i++)
        {
            capability.Expand(output, i, 2);
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Theory]
    [InlineData(Codes)]
    [InlineData(Codes + " %p1 %p2 %p3 %p1 %p2 %p3 %p1 %p2 %p3")]
    public void RandomProgramsGiveTheBytesOfNcurses(string codes)
    {
        var programs = Gen.OneOf(codes.Split(' ')).Array[1, 14].Select(parts => string.Concat(parts));
        var cases = Gen.Select(programs, Gen.Int[-3, 300].Array[3]).Draw(20_000);
        var terminal = new CapabilityTable();

        AssertSameAnswers(
            cases.Select(test => $"{test.Item1} of {string.Join(' ', test.Item2)}"),
            AskAbout(cases.Select(test => $"{Hex(test.Item1)} {string.Join(' ', test.Item2)}"), "terminfo", "tparm"),
            cases.Select(test => Hex(terminal.NewString(Bytes(test.Item1)).Expanded(test.Item2))));
    }

    [Fact]
    public void RandomBytesExpandWithinTheLimit()
    {
        var texts = Gen.String[Gen.Char["%%%%%%%%pPg{}'?te;:-+#. 0129dxsclim/aA$<>\u00FF"], 0, 40];
        foreach (var (text, number) in Gen.Select(texts, Gen.Int).Draw(50_000))
        {
            var output = new ArrayBufferWriter<byte>();
            Capability(text).Expand(output, number, "text");

            Assert.InRange(output.WrittenCount, 0, ParameterProgram.MaxExpansionBytes);
        }
    }
}

using System.Text;
using TelnetServer;

namespace ManagedCurses.Tests.Samples;

/// <summary>Bytes are written as Latin-1 text, and each script is also cut after every byte.</summary>
public sealed class TelnetProtocolTests
{
    internal const string Iac = "\u00FF", Dont = Iac + "\u00FE", Do = Iac + "\u00FD", Wont = Iac + "\u00FC";
    internal const string Will = Iac + "\u00FB", Begin = Iac + "\u00FA", Nop = Iac + "\u00F1", End = Iac + "\u00F0";
    internal const string Binary = "\0", Echo = "\u0001", NoGoAhead = "\u0003", TypeOption = "\u0018", SizeOption = "\u001F";
    internal const string LineMode = "\u0022", AskType = Begin + TypeOption + "\u0001" + End;

    [Theory]
    [InlineData(Do + LineMode, Wont + LineMode)]
    [InlineData(Will + LineMode, Dont + LineMode)]
    [InlineData(Do + Iac + Will + Iac, Wont + Iac + Dont + Iac)]
    [InlineData(Will + Echo + Do + TypeOption, Dont + Echo + Wont + TypeOption)]
    [InlineData(Dont + LineMode + Wont + LineMode, "")]
    [InlineData(Do + Echo + Do + Echo + Will + SizeOption + Will + SizeOption, "")]
    [InlineData(Dont + Echo + Wont + SizeOption, "")]
    [InlineData(Do + Echo + Dont + Echo + Dont + Echo + Do + Echo, Wont + Echo + Will + Echo)]
    [InlineData(Will + TypeOption + Will + TypeOption, AskType)]
    public void OnlyARequestForAChangeIsAnswered(string script, string replies) =>
        Play(script, protocol => Assert.Equal((replies, ""), (Text(protocol.Commands), Text(protocol.Keys))));

    [Theory]
    [InlineData(Will + Wont + Do + Dont)]
    [InlineData(Do + Dont + Will + Wont)]
    [InlineData(Dont + Dont + Wont + Wont)]
    public void AClientThatAnswersEveryCommandStartsNoLoop(string answersToWillWontDoDont)
    {
        var protocol = new Protocol();
        for (int round = 0; round < 4; round++)
        {
            byte[][] commands = [.. Bytes(Text(protocol.Commands).Replace(AskType, "")).Chunk(3)];
            protocol.Commands.Clear();
            foreach (byte[] command in commands)
            {
                protocol.Decode([.. Bytes(answersToWillWontDoDont.Substring(2 * (command[1] - Will[1]), 2)), command[2]]);
            }
        }

        Assert.Empty(protocol.Commands);
    }

    [Theory]
    [InlineData("a\r\0b\r\nc\rd\n\0", "a\rb\rc\rd\n\0")]
    [InlineData("\r\n\n\r\r\0\0", "\r\n\r\r\0")]
    [InlineData("\r" + Nop + "\n", "\r")]
    [InlineData("a" + Iac + Iac + Iac + Iac + "b", "a" + Iac + Iac + "b")]
    [InlineData("a" + Nop + End + "b", "ab")]
    [InlineData("a" + Begin + End + Begin + LineMode + "q" + Iac + Iac + "\u00F0q" + End + "b", "ab")]
    public void KeysAreWhatIsLeftOfTheCommands(string script, string keys) =>
        Play(script, protocol => Assert.Equal(keys, Text(protocol.Keys)));

    [Theory]
    [InlineData("\u0001\u0002\0\r", 13, 258)]
    [InlineData("\0" + Iac + Iac + "\0\u00F0", 240, 255)]
    [InlineData("\0" + Iac + "\0\n", 10, 255)]
    [InlineData(Iac + Iac + Iac + Iac + Iac + Iac + Iac + Iac, 4096, 4096)]
    [InlineData("\0\0\0\0", 24, 80)]
    [InlineData("\0\0\0\n", 10, 80)]
    [InlineData("\0\n\0", 24, 80)]
    [InlineData("\0\n\0\n\0", 24, 80)]
    public void ASizeIsClampedAndZeroIsUnknown(string size, int rows, int columns) => Play(
        Begin + SizeOption + size + End + "k",
        protocol => Assert.Equal((rows, columns, "k"), (protocol.Rows, protocol.Columns, Text(protocol.Keys))));

    [Theory]
    [InlineData("XTERM-256COLOR", "xterm-256color")]
    [InlineData("screen.xterm+new_1", "screen.xterm+new_1")]
    [InlineData("", null)]
    [InlineData("../x/xterm", null)]
    [InlineData("..", null)]
    [InlineData("xterm\n", null)]
    [InlineData("xterm-\e[2J", null)]
    [InlineData("xterm-é", null)]
    [InlineData("xterm-78901234567890123456789012345678901", null)]
    public void OnlyAPlainNameIsTakenForTheType(string name, string? type) => Play(
        NameType(name), protocol => Assert.Equal((type, false), (protocol.TerminalType, protocol.AwaitsType)));

    [Theory]
    [InlineData("", true)]
    [InlineData(Will + TypeOption, true)]
    [InlineData(Wont + TypeOption, false)]
    public void TheTypeIsAwaitedUntilItIsRefused(string script, bool isAwaited) =>
        Play(script, protocol => Assert.Equal(isAwaited, protocol.AwaitsType));

    [Theory]
    [InlineData("", "a" + Iac + Iac + "\r\0b\r\n\r\0")]
    [InlineData(Do + Binary, "a" + Iac + Iac + "\rb\r\n\r")]
    public void OutputIsEscaped(string script, string sent) =>
        Play(script, protocol => Assert.Equal(sent, Text(protocol.Encode(Bytes("a" + Iac + "\rb\r\n\r")))));

    internal static string NameType(string name) => Will + TypeOption + Begin + TypeOption + "\0" + name + End;

    internal static byte[] Bytes(string text) => Encoding.Latin1.GetBytes(text);

    private static string Text(IEnumerable<byte> bytes) => Encoding.Latin1.GetString([.. bytes]);

    private static void Play(string script, Action<Protocol> check)
    {
        foreach (int readSize in (int[])[1, int.MaxValue])
        {
            var protocol = new Protocol();
            protocol.Commands.Clear();
            foreach (byte[] read in Bytes(script).Chunk(readSize))
            {
                protocol.Decode(read);
            }

            check(protocol);
        }
    }
}

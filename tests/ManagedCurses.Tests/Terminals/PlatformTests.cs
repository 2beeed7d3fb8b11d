using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using ManagedCurses.Terminals;

namespace ManagedCurses.Tests.Terminals;

/// <summary>The other platforms' structures, as data.</summary>
public sealed class PlatformTests
{
    [Fact]
    public void TheLinuxNumbersAreThoseOfTheInstalledHeaders()
    {
        var abi = UnixAbi.Linux();

        Assert.Equal(
            $"{abi.TermiosSize} {abi.FlagWordSize} {abi.ControlCharactersOffset} {abi.VERASE} {abi.VKILL} {abi.VMIN} {abi.VTIME} "
            + $"{abi.DisabledCharacter} {abi.IXON} {abi.ECHONL} {abi.ICANON} {abi.ISIG} {abi.IEXTEN} {abi.NOFLSH} "
            + $"{abi.TIOCGWINSZ} {abi.TCIFLUSH} {abi.O_NOCTTY} {abi.O_CLOEXEC} {abi.EAGAIN} {abi.SIGTSTP} "
            + $"{abi.VINTR} {abi.VQUIT} {abi.VSUSP} {abi.ONLCR} {abi.TAB3} {abi.FIONREAD} ",
            Tools.Run(NativeProgram.Build("unix-abi")));
    }

    // A login tty's settings on each system: flag words, control characters, then the two speeds.
    [Theory]
    [InlineData(
        "macOS",
        "022B000000000000 0300000000000000 004B000000000000 CB05000000000000 04FFFF7F171512FF031C1A191113160F000914FF 00000000"
            + "8025000000000000 8025000000000000",
        "0228000000000000 0100000000000000 004B000000000000 C300008000000000 04FFFF7F171512FF031C1A191113160F010014FF 00000000"
            + "8025000000000000 8025000000000000")]
    [InlineData(
        "FreeBSD",
        "022B0000 03000000 004B0000 CB050000 04FFFF7F17151208031C1A191113160F000914FF 80250000 80250000",
        "02280000 01000000 004B0000 C3000080 04FFFF7F17151208031C1A191113160F010014FF 80250000 80250000")]
    public void TheBsdLayoutsAreReadAndChangedInTheRightPlaces(string system, string cooked, string interactive)
    {
        var abi = system == "macOS" ? UnixAbi.MacOS(Architecture.Arm64) : UnixAbi.FreeBsd();
        var termios = new Termios(abi, Convert.FromHexString(cooked.Replace(" ", "")));

        Assert.Equal((0x7F, 0x15, 9600), (termios.EraseCharacter, termios.KillCharacter, termios.BaudRate));
        Assert.Equal(TerminalModes.Interactive.WithRaw(false) with { FlushOnInterrupt = true }, termios.Modes);
        Assert.Equal(
            interactive.Replace(" ", ""), Convert.ToHexString(termios.With(TerminalModes.Interactive).WithBareLineFeeds().Bytes));
        Assert.Equal([2, 3, 18, null, null], "\u0003\u001C\u001A\u0019\u00FF".Select(character => termios.SignalFor(character)));
        Assert.Equal(0x40087468u, abi.TIOCGWINSZ);
    }

    [Fact]
    public void OnlyAppleSiliconPassesVariadicArgumentsOnTheStack()
    {
        Assert.True(UnixAbi.MacOS(Architecture.Arm64).VariadicArgumentsOnStack);
        Assert.False(UnixAbi.MacOS(Architecture.X64).VariadicArgumentsOnStack || UnixAbi.Linux().VariadicArgumentsOnStack);
    }

    [Fact]
    public void ConsoleRecordsBecomeUtf8()
    {
        const ushort Shift = 0x10, Alt = 0x12, Space = 0x20;
        var text = new ConsoleText();
        byte[] bytes = new byte[64];
        int length = 0;
        (int, ushort, char)[] keys =
        [
            (1, Shift, '\0'), (1, 'A', 'A'), (0, 'A', 'A'), (1, 0, '\uD83D'), (1, 0, '\uDE00'), (1, Space, '\0'), (0, Alt, 'é'),
        ];
        foreach (var (down, key, character) in keys)
        {
            var record = new Kernel32.InputRecord { EventType = 1, KeyDown = down, VirtualKey = key, Character = character };
            length += text.Translate(record, bytes.AsSpan(length));
        }

        Assert.Equal("A😀\0é", Encoding.UTF8.GetString(bytes, 0, length));
    }

    [Fact]
    public void TheConsolesStructuresHaveTheLayoutsOfWindows()
    {
        var key = MemoryMarshal.Read<Kernel32.InputRecord>(Convert.FromHexString("0100000001000000030041001E00610008000000"));

        Assert.Equal(
            (1, 1, 3, 0x41, 0x1E, 0x61, 8u),
            (key.EventType, key.KeyDown, key.RepeatCount, key.VirtualKey, key.ScanCode, key.Character, key.ControlKeys));
        Assert.Equal((20, 22), (Unsafe.SizeOf<Kernel32.InputRecord>(), Unsafe.SizeOf<Kernel32.ScreenBufferInfo>()));
        Assert.Equal(96, Unsafe.SizeOf<Kernel32.ScreenBufferInfoEx>());
    }

    [Theory]
    [InlineData("en_US.UTF-8", "utf-8")]
    [InlineData("C.utf8", "utf-8")]
    [InlineData("UTF-8", "utf-8")]
    [InlineData("sr_RS.UTF-8@latin", "utf-8")]
    [InlineData("C", "us-ascii")]
    [InlineData("POSIX", "us-ascii")]
    [InlineData("de_DE.ISO-8859-1", "iso-8859-1")]
    [InlineData("de_DE.iso885915@euro", "iso-8859-15")]
    [InlineData("ru_RU.KOI8-R", "koi8-r")]
    [InlineData("be_BY.CP1251", "windows-1251")]
    [InlineData("ja_JP.ISO-2022-JP", "us-ascii")]
    [InlineData("xx.", "us-ascii")]
    public void TheLocaleNamesTheEncoding(string locale, string encoding) =>
        Assert.Equal(encoding, LocaleEncoding.Of(locale).WebName);
}

[Collection(nameof(ProcessState))]
public sealed class LocaleVariableTests
{
    [Theory]
    [InlineData(null, null, null, "utf-8")]
    [InlineData("C", "en_US.UTF-8", "en_US.UTF-8", "us-ascii")]
    [InlineData("", "ru_RU.KOI8-R", "C", "koi8-r")]
    [InlineData(null, null, "POSIX", "us-ascii")]
    public void TheFirstVariableThatIsSetDecides(string? all, string? type, string? language, string encoding)
    {
        using var scope = new EnvironmentScope(("LC_ALL", all), ("LC_CTYPE", type), ("LANG", language));

        Assert.Equal(encoding, LocaleEncoding.FromEnvironment().WebName);
    }
}

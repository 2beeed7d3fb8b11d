using System.Text;
using static ManagedCurses.Curses;
using static ManagedCurses.Tests.Terminals.ScriptedKeyboard;

namespace ManagedCurses.Tests.Terminals;

[Collection(nameof(ProcessState))]
public sealed class ConsoleInputTests
{
    private readonly ScriptedConsole _console = new();

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void BackspaceErasesAndErasecharSaysSo(bool typedAhead, bool decodesKeys)
    {
        _console.Type(typedAhead ? "Adx\ba\r" : "");
        using var screen = _console.Initscr();
        keypad(stdscr, decodesKeys);
        timeout(0);
        _console.Type(typedAhead ? "" : "Adx\ba\r");

        Assert.Equal((OK, "Ada"), (getstr(out string line), line));
        _console.Type("\b");
        Assert.Equal((0x7F, decodesKeys ? KEY_BACKSPACE : 0x7F), (erasechar(), getch()));
    }

    [Fact]
    public void BackspaceErasesInACookedRead()
    {
        using var screen = _console.Initscr();
        nocbreak();

        _console.Type("ax\bb\r");

        Assert.Equal("ab\n", ReadAll());
    }

    [Theory]
    [InlineData(0x00)]
    [InlineData(0x20)]
    [InlineData(0x32)]
    [InlineData(0x30)]
    [InlineData(0x51)]
    [InlineData(0xBA)]
    [InlineData(0xC0)]
    [InlineData(0xDE)]
    [InlineData(0xE2)]
    [InlineData(0xFF)]
    public void ControlSpaceIsNulOnEveryLayout(ushort keyOfNul)
    {
        using (_console.Initscr())
        {
            _console.PressControlSpace(keyOfNul);
            Assert.Equal("\0", ReadAll());
        }

        using var screen = _console.OpenScreen();
        _console.PressControlSpace(keyOfNul);
        Assert.Equal(new KeyEvent(Key.Character, KeyModifiers.Control, " "), screen.ReadEvent(TimeSpan.Zero));
    }

    [Fact]
    public void ControlSpaceIsNulWhenTypedAhead()
    {
        _console.PressControlSpace(keyOfNul: '2');
        _console.PressUntranslated(Record('2', 0x03, '\0', LeftControl));
        using var screen = _console.Initscr();

        Assert.Equal("\0\0", ReadAll());
    }

    [Fact]
    public void AltIsEscapeWhenTypedAheadButAltGrAndKeypadNumbersAreText()
    {
        _console.PressUntranslated(Record('X', 0x2D, 'x', LeftAlt));
        _console.PressUntranslated(Record('E', 0x12, '€', LeftControl | RightAlt));
        _console.PressUntranslated(Record(0x61, 0x4F, '\0', LeftAlt));
        _console.Add(Record(0x12, 0x38, '☺') with { KeyDown = 0 });
        _console.Type("\uD83D");
        _console.PressUntranslated(Record('A', 0x1E, '世', RightAlt));
        using var screen = _console.Initscr();

        Assert.Equal("\ex€☺\uFFFD\e世", ReadAll());
    }

    [Theory]
    [InlineData("Shift", 0x10, 0x2A, 0)]
    [InlineData("Ctrl from a program", 0x11, 0, LeftControl)]
    [InlineData("Caps Lock from a program", 0x14, 0, 0)]
    [InlineData("a volume key", 0xAF, 0, 0)]
    [InlineData("a key that the IME takes", 0xE5, 0, 0)]
    [InlineData("a dead circumflex", 0xDC, 0x29, 0)]
    [InlineData("the French dead tilde, AltGr+2", 0x32, 0x03, LeftControl | RightAlt)]
    public void AKeyWithoutACharacterIsNoNul(string key, ushort virtualKey, ushort scanCode, uint controlKeys)
    {
        using var screen = _console.Initscr();

        _console.PressUntranslated(Record(virtualKey, scanCode, '\0', controlKeys));

        Assert.True(ReadAll() == "", key);
    }

    [Fact]
    public void ARecordsRepeatsAllArriveInOrder()
    {
        const int Presses = 5000;
        _console.Add(Record('A', 0x1E, 'é') with { RepeatCount = Presses });
        _console.Add(Record('B', 0x30, 'b') with { RepeatCount = 0 });
        using (_console.Initscr())
        {
            Assert.Equal(new string('é', Presses) + "b", ReadAll());
        }

        _console.Add(Record('A', 0x1E, 'é') with { RepeatCount = Presses });
        _console.Type("\r");
        using var screen = _console.OpenScreen();
        string[] texts = [.. Enumerable.Range(0, Presses).Select(_ => (screen.ReadEvent(TimeSpan.Zero) as KeyEvent)?.Text)];
        Assert.Equal(Enumerable.Repeat("é", Presses), texts);
        Assert.Equal(new KeyEvent(Key.Enter), screen.ReadEvent(TimeSpan.Zero));
    }

    [Fact]
    public void HalvesOfACharacterJoinAcrossReadsAndALoneOneIsReplaced()
    {
        using var screen = _console.Initscr();

        _console.Type("\uD83D");
        Assert.Equal("", ReadAll());
        _console.Type("\uDE00\uD83D世\uDE00");

        Assert.Equal("😀\uFFFD世\uFFFD", ReadAll());
    }

    [Fact]
    public void AReadThatDoesNotWaitFindsAKeyBehindOtherRecordsAndLeavesTheRest()
    {
        using var screen = _console.Initscr();
        nodelay(stdscr, true);
        for (int press = 0; press < 300; press++)
        {
            _console.PressUntranslated(Record(0x10, 0x2A, '\0'));
        }

        _console.AddText("abc");

        Assert.Equal(('a', 2), (getch(), _console.Waiting));
    }

    [Fact]
    public void FlushinpDropsRepeatsAndHalfACharacterButNoResize()
    {
        using var screen = _console.Initscr();
        noecho();
        _console.Add(Record('A', 0x1E, 'a') with { RepeatCount = 9 });
        getch();
        flushinp();
        _console.Type("\uD83D");
        Assert.Equal("", ReadAll());

        _console.Resize(12, 50);
        flushinp();
        Assert.Equal((KEY_RESIZE, 12, 50), (getch(), LINES, COLS));
        _console.Type("b");
        Assert.Equal("b", ReadAll());
    }

    [Fact]
    public async Task APendingReadIsEndedByAKeyAResizeOrTheConsolesEnd()
    {
        using var screen = _console.OpenScreen();
        Assert.Equal((10, 40), (screen.Rows, screen.Columns));

        Assert.Equal(new KeyEvent(Key.Character, Text: "a"), await ReadAfter(() => _console.Type("a")));
        Assert.Equal(new ResizeEvent(12, 50), await ReadAfter(() => _console.Resize(12, 50)));
        Assert.Equal(new InputEndedEvent(InputEndReason.Disconnected), await ReadAfter(() => _console.IsAttached = false));

        Task<InputEvent> ReadAfter(Action happening)
        {
            Task<InputEvent> reading = screen.ReadEventAsync(TestContext.Current.CancellationToken).AsTask();
            Assert.False(reading.IsCompleted);
            happening();
            return reading.WaitAsync(TimeSpan.FromSeconds(30), TestContext.Current.CancellationToken);
        }
    }

    private static string ReadAll()
    {
        noecho();
        timeout(0);
        var text = new StringBuilder();
        while (get_wch(out int character) != ERR)
        {
            text.Append(char.ConvertFromUtf32(character));
        }

        return text.ToString();
    }
}

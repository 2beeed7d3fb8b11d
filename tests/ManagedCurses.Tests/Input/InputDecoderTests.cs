using System.Text;
using ManagedCurses.Input;
using ManagedCurses.Terminals;
using static ManagedCurses.KeyModifiers;
using static ManagedCurses.Tests.Support.ReadingTerminal;

namespace ManagedCurses.Tests.Input;

public sealed class InputDecoderTests
{
    [Theory]
    [InlineData("a", "a", None)]
    [InlineData(" ", " ", None)]
    [InlineData("😀", "😀", None)]
    [InlineData("\u0001", "a", Control)]
    [InlineData("\0", " ", Control)]
    [InlineData("\u001D", "]", Control)]
    [InlineData("\eé", "é", Alt)]
    [InlineData("\e\u0018", "x", Control | Alt)]
    [InlineData("\eOk", "+", None)]
    [InlineData("\eOw", "7", None)]
    [InlineData("\e[27;6;65~", "A", Control | Shift)]
    public void ACharacterComesWithItsModifiers(string input, string text, KeyModifiers modifiers) =>
        Assert.Equal([Typed(text, modifiers)], new Decoding().Events(input));

    [Theory]
    [InlineData("xterm", "\r", Key.Enter, None)]
    [InlineData("xterm", "\eOM", Key.Enter, None)]
    [InlineData("xterm", "\b", Key.Backspace, None)]
    [InlineData("vt100", "\u007F", Key.Backspace, None)]
    [InlineData("xterm", "\e\u007F", Key.Backspace, Alt)]
    [InlineData("xterm", "\e[Z", Key.Tab, Shift)]
    [InlineData("xterm", "\eOA", Key.Up, None)]
    [InlineData("xterm", "\e[A", Key.Up, None)]
    [InlineData("xterm", "\e\e[A", Key.Up, Alt)]
    [InlineData("xterm", "\e[1;2A", Key.Up, Shift)]
    [InlineData("vt100", "\e[1;16D", Key.Left, Shift | Alt | Control | Super)]
    [InlineData("xterm", "\e[3;5~", Key.Delete, Control)]
    [InlineData("xterm", "\e[1;2P", Key.F1, Shift)]
    [InlineData("xterm", "\e[1;5R", Key.F3, Control)]
    [InlineData("xterm", "\eO2Q", Key.F2, Shift)]
    [InlineData("xterm", "\e[24~", Key.F12, None)]
    [InlineData("xterm", "\e[7$", Key.Home, Shift)]
    [InlineData("xterm", "\e[11^", Key.F1, Control)]
    [InlineData("linux", "\e[[A", Key.F1, None)]
    [InlineData("xterm-256color", "\e[[A", Key.F1, None)]
    [InlineData("xterm", "\e[[B", Key.F2, None)]
    [InlineData("vt100", "\e[[C", Key.F3, None)]
    [InlineData("screen", "\e[[D", Key.F4, None)]
    [InlineData("tmux-256color", "\e[[E", Key.F5, None)]
    [InlineData("xterm", "\e\e[[B", Key.F2, Alt)]
    [InlineData("linux", "\e[G", Key.Begin, None)]
    [InlineData("vt100", "\eOt", Key.F5, None)]
    [InlineData("vt220", "\e[1~", Key.Home, None)]
    public void ANamedKeyComesWithItsModifiers(string terminal, string input, Key key, KeyModifiers modifiers) =>
        Assert.Equal([new KeyEvent(key, modifiers)], new Decoding(terminal).Events(input));

    [Theory]
    [InlineData("[")]
    [InlineData("O")]
    [InlineData("P")]
    [InlineData("]")]
    public void AnIntroducerAloneIsAltWithThatKey(string introducer)
    {
        var decoding = new Decoding();

        Assert.Empty(decoding.Events($"\e{introducer}"));
        Assert.Equal([Typed(introducer, Alt)], decoding.Events("", Silence.EscapeDelay));
    }

    [Fact]
    public void EscapeBeforeAnythingButAKeyIsItself()
    {
        var escape = new KeyEvent(Key.Escape);

        Assert.Equal([escape, escape], new Decoding().Events("\e\e", Silence.EscapeDelay));
        Assert.Equal([escape, new FocusEvent(true), new FocusEvent(false)], new Decoding().Events("\e\e[I\e[O"));
        Assert.Equal([escape, new PasteEvent("a")], new Decoding().Events("\e\e[200~a\e[201~"));
    }

    [Theory]
    [InlineData("\e[?62;22c")]
    [InlineData("\e[12;40R")]
    [InlineData("\e[1;80R")]
    [InlineData("\e[?2026;2$y")]
    [InlineData("\e[?1u")]
    [InlineData("\e[999~")]
    [InlineData("\e[201~")]
    [InlineData("\e[<0;1M")]
    [InlineData("\eP>|XTerm(379)\e\\")]
    [InlineData("\e]11;rgb:0000/0000/0000\a")]
    [InlineData("\e_Gi=1;OK\e\\")]
    public void AReplyIsNoKeyEvenWhenItPausesHalfway(string reply)
    {
        var decoding = new Decoding();

        Assert.Empty(decoding.Events(reply[..4], Silence.EscapeDelay));
        Assert.Equal([Typed("a")], decoding.Events(reply[4..] + "a"));
    }

    [Theory]
    [InlineData("\e[", "A")]
    [InlineData("\e[<", "M")]
    [InlineData("\e]", "\e\\")]
    [InlineData("\eP", "\a")]
    public void AnOverLongSequenceIsDiscardedWhole(string start, string end)
    {
        foreach (int length in (int[])[4092, 4093, 4094, 4095, 4096, 100_000])
        {
            Assert.Equal([Typed("a")], new Decoding().Events($"{start}{new string('1', length)}{end}a"));
        }
    }

    [Fact]
    public void AnUnfinishedSequenceDoesNotLockTheUserOut()
    {
        var decoding = new Decoding();

        Assert.Equal([new KeyEvent(Key.Enter), new KeyEvent(Key.Up)], decoding.Events("\e]52;c;\r\e[1;\e[A"));
        Assert.Empty(decoding.Events("\e]52;" + new string('x', 5000), Silence.Stall));
        Assert.Equal([Typed("a")], decoding.Events("a"));
    }

    [Fact]
    public void BytesAreDecodedInTheTerminalsEncoding()
    {
        Assert.Equal(
            [Typed("\uFFFD"), Typed("a"), Typed("\uFFFD")], new Decoding().Events([0xE4, 0x61, 0xE4, 0xB8], Silence.Stall));
        Assert.Equal([Typed("ж")], new Decoding(encoding: LocaleEncoding.Of("ru_RU.KOI8-R")).Events([0xD6]));
        Assert.Equal([Typed("\uFFFD")], new Decoding(encoding: Encoding.ASCII).Events([0xD6]));
    }

    [Theory]
    [InlineData("\e[<0;300;5M", 4, 299, MouseAction.Press, MouseButton.Left, None, 1)]
    [InlineData("\e[<22;1;1m", 0, 0, MouseAction.Release, MouseButton.Right, Shift | Control, 0)]
    [InlineData("\e[<33;2;3M", 2, 1, MouseAction.Drag, MouseButton.Middle, None, 0)]
    [InlineData("\e[<35;2;3M", 2, 1, MouseAction.Move, MouseButton.None, None, 0)]
    [InlineData("\e[<73;0;0M", 0, 0, MouseAction.WheelDown, MouseButton.None, Alt, 0)]
    [InlineData("\e[<129;1;1M", 0, 0, MouseAction.Press, MouseButton.Forward, None, 1)]
    [InlineData("\e[M`\u00FF\"", 1, 222, MouseAction.WheelUp, MouseButton.None, None, 0)]
    public void AMouseReportIsDecoded(
        string input, int row, int column, MouseAction action, MouseButton button, KeyModifiers modifiers, int clicks) =>
        Assert.Equal(
            [new MouseEvent(row, column, action, button, modifiers, clicks)],
            new Decoding().Events(Encoding.Latin1.GetBytes(input)));

    [Fact]
    public void QuickPressesOnOneCellAreCounted()
    {
        var counter = new ClickCounter();
        MouseEvent At(int milliseconds, MouseAction action, MouseButton button, int column = 0) =>
            counter.Count(new MouseReport(0, column, action, button, None), TimeSpan.FromMilliseconds(milliseconds));

        Assert.Equal(1, At(0, MouseAction.Press, MouseButton.Right).Clicks);
        Assert.Equal(2, At(100, MouseAction.Press, MouseButton.Right).Clicks);
        Assert.Equal(
            new MouseEvent(0, 0, MouseAction.Release, MouseButton.Right, Clicks: 2),
            At(150, MouseAction.Release, MouseButton.None));
        Assert.Equal(1, At(600, MouseAction.Press, MouseButton.Right).Clicks);
        Assert.Equal(1, At(610, MouseAction.Press, MouseButton.Left).Clicks);
        At(620, MouseAction.Drag, MouseButton.Left, column: 1);
        Assert.Equal(0, At(630, MouseAction.Release, MouseButton.Left).Clicks);
    }

    [Fact]
    public void AStalledPasteShowsWhatCameAndStaysAPaste()
    {
        var decoding = new Decoding();

        Assert.Equal([new PasteEvent("a", IsFinal: false)], decoding.Events([.. "\e[200~a"u8, 0xC3], Silence.Stall));
        Assert.Equal([new PasteEvent("é\r"), Typed("b")], decoding.Events([0xA9, .. "\r\e[201~b"u8]));
    }

    [Theory]
    [InlineData("\eOA", true, false, new[] { Curses.KEY_UP })]
    [InlineData("\eOA", false, false, new[] { 27, 'O', 'A' })]
    [InlineData("\e[9z", true, false, new[] { 27, '[', '9', 'z' })]
    [InlineData("é", true, false, new[] { 0xC3, 0xA9 })]
    [InlineData("é\e[3~", true, true, new[] { 'é', Curses.KEY_DC })]
    [InlineData("\e[<0;1;1M\e[M !!", true, false, new[] { Curses.KEY_MOUSE, Curses.KEY_MOUSE })]
    public void GetchDecodesOnlyBoundKeys(string input, bool keypad, bool wide, int[] codes) =>
        Assert.Equal(
            codes, new Decoding().Classic(Encoding.UTF8.GetBytes(input), keypad: keypad, wide: wide).Select(each => each.Code));
}

using static ManagedCurses.KeyModifiers;

namespace ManagedCurses.Tests.Input;

public sealed class KittyKeysTests
{
    [Theory]
    [InlineData("13;2u", Key.Enter, Shift, "")]
    [InlineData("105;5u", Key.Character, Control, "i")]
    [InlineData("27u", Key.Escape, None, "")]
    [InlineData("97:65;6u", Key.Character, Control | Shift, "A")]
    [InlineData("49:33;4u", Key.Character, Alt, "!")]
    [InlineData("97;2;65u", Key.Character, None, "A")]
    [InlineData("97;;229u", Key.Character, None, "å")]
    [InlineData("0;;101:769u", Key.Character, None, "e\u0301")]
    [InlineData("1089::99;5u", Key.Character, Control, "c")]
    [InlineData("97;197u", Key.Character, Control, "a")]
    [InlineData("97;1:2u", Key.Character, None, "a")]
    [InlineData("57376u", Key.F13, None, "")]
    [InlineData("57408;129u", Key.Character, None, "9")]
    [InlineData("57414u", Key.Enter, None, "")]
    [InlineData("57426;3u", Key.Delete, Alt, "")]
    [InlineData("57427~", Key.Begin, None, "")]
    [InlineData("1;129:1A", Key.Up, None, "")]
    [InlineData("27;2;13~", Key.Enter, Shift, "")]
    [InlineData("27;5;105~", Key.Character, Control, "i")]
    [InlineData("27;2;65~", Key.Character, None, "A")]
    [InlineData("27;5;67~", Key.Character, Control, "c")]
    [InlineData("27;7;1057~", Key.Character, Control | Alt, "с")]
    [InlineData("27;6;99~", Key.Character, Control | Shift, "C")]
    [InlineData("27;2;97~", Key.Character, None, "a")]
    [InlineData("67;5u", Key.Character, Control, "c")]
    [InlineData("97;65u", Key.Character, None, "A")]
    [InlineData("97:65;66u", Key.Character, None, "a")]
    [InlineData("97:65;198u", Key.Character, Control | Shift, "A")]
    [InlineData("1089:1057:99;6u", Key.Character, Control | Shift, "C")]
    [InlineData("13;193u", Key.Enter, None, "")]
    [InlineData("3;197~", Key.Delete, Control, "")]
    public void AKeyComesAtOnceWithItsModifiers(string sequence, Key key, KeyModifiers modifiers, string text) =>
        Assert.Equal([new KeyEvent(key, modifiers, text)], new Decoding().Events("\e[" + sequence));

    [Theory]
    [InlineData("\e[57441;2u")]
    [InlineData("\e[?5u")]
    [InlineData("\e[55296u")]
    [InlineData("\e[97;1;9999999u")]
    [InlineData("\e[0;;27u")]
    public void ModifierKeysRepliesAndNonsenseGiveNoEvent(string sequence) => Assert.Empty(new Decoding().Events(sequence));

    [Fact]
    public void ReleasesComeOnlyIfAskedFor()
    {
        const string Releases = "\e[97;1:3u\e[1;5:3A";
        using var asked = new Headless(new ScreenOptions { KeyReleases = true });
        using var usual = new Headless();

        Assert.Contains("\e[>31u", asked.TakeOutput(), StringComparison.Ordinal);
        Assert.Equal(
            [new KeyReleaseEvent(Key.Character, None, "a"), new KeyReleaseEvent(Key.Up, Control)], asked.Answer(Releases));
        Assert.Empty(usual.Answer(Releases));
    }
}

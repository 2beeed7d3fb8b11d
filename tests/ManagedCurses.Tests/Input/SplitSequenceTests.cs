using ManagedCurses.Input;
using static ManagedCurses.Tests.Support.ReadingTerminal;

namespace ManagedCurses.Tests.Input;

public sealed class SplitSequenceTests
{
    private const ReportKinds Everything = ReportKinds.Mouse | ReportKinds.Focus | ReportKinds.Replies;

    private static readonly KeyEvent Escape = new(Key.Escape);

    public static TheoryData<string> Sequences =>
    [
        "\e[<35;12;7M", "\e[<0;120;70m", "\e[M !!", "\e[I", "\e[O", "\e[200~text\e[201~", "\e[?62;22c", "\e[>84;0;0c",
        "\e[?2026;2$y", "\e[?0u", "\e[12;40R", "\eP>|kitty(0.35.2)\e\\", "\eP1+r524742=38\e\\", "\e]11;rgb:00/00/00\a",
        "\e_Gi=1;OK\e\\", "\e[99;5u", "\e[27;5;99~", "\e[1;5A", "\e[15~",
    ];

    [Theory]
    [MemberData(nameof(Sequences))]
    public void TheRestIsNeverTextWhereverThePauseFalls(string sequence)
    {
        List<InputEvent> whole = new Decoding().Events(sequence + "z");
        foreach (Silence pause in (Silence[])[Silence.EscapeDelay, Silence.Stall])
        {
            for (int split = 1; split < sequence.Length; split++)
            {
                var decoding = new Decoding { Expected = Everything };

                List<InputEvent> early = decoding.Events(sequence[..split], pause);
                List<InputEvent> late = decoding.Events(sequence[split..] + "z");

                // Esc, and Alt with the introducer, were keys for all that could be known.
                Assert.Equal(split > 2 ? [] : [split == 1 ? Escape : Typed($"{sequence[1]}", KeyModifiers.Alt)], NoPastes(early));
                Assert.Equal(NoPastes(whole), NoPastes(late));
                Assert.Equal(Pasted(whole), Pasted([.. early, .. late]));
            }
        }
    }

    // The reports that are a bracket and a letter cannot be told from typing then.
    public static TheoryData<string> NumberedSequences =>
        [.. Sequences.Select(row => row.Data).Where(sequence => sequence[2] is not ('M' or 'I' or 'O'))];

    [Theory]
    [MemberData(nameof(NumberedSequences))]
    public void ASequenceSurvivesAPauseAfterEveryByte(string sequence)
    {
        var decoding = new Decoding { Expected = Everything };

        var events = sequence.SelectMany(character => decoding.Events($"{character}", Silence.EscapeDelay));

        Assert.Equal([Escape, .. new Decoding().Events(sequence)], events);
    }

    [Theory]
    [InlineData("[")]
    [InlineData("[[")]
    [InlineData("[A")]
    [InlineData("[I")]
    [InlineData("[Main]")]
    [InlineData("[1]")]
    [InlineData("[12")]
    [InlineData("[<a>")]
    [InlineData("[<1;2M")]
    [InlineData("[2x")]
    [InlineData("]")]
    [InlineData("P1 of 2")]
    [InlineData("OK")]
    public void WhatIsTypedAfterARealEscapeIsTyped(string text)
    {
        var decoding = new Decoding();

        List<InputEvent> events =
            [.. decoding.Events("\e", Silence.EscapeDelay), .. decoding.Events(text), .. decoding.Events("", Silence.Stall)];

        Assert.Equal([Escape, .. text.Select(character => Typed($"{character}"))], events);
    }

    [Theory]
    [InlineData("[3u")]
    [InlineData("[26u")]
    [InlineData("[Main]")]
    [InlineData("[OK]")]
    [InlineData("[Inbox]")]
    public void WhatIsTypedKeyByKeyAfterAnEscapeIsTypedWhateverWasAskedFor(string text)
    {
        var decoding = new Decoding { Expected = Everything };

        var events = $"\e{text}".SelectMany(character => decoding.Events($"{character}", Silence.EscapeDelay));

        Assert.Equal([Escape, .. text.Select(character => Typed($"{character}"))], events);
    }

    [Fact]
    public void ALetterLongAfterAltWithABracketIsTyped()
    {
        var decoding = new Decoding { Expected = Everything };
        decoding.Events("\e[", Silence.Stall);

        Assert.Equal([Typed("I")], decoding.Events("I"));
    }

    [Fact]
    public void ABracketIsHeldBackOnlyBrieflyAndOnlySoonAfterAnEscape()
    {
        var decoding = new Decoding { Expected = Everything };

        decoding.Events("\e", Silence.EscapeDelay);
        Assert.Equal([Typed("[")], decoding.Events("[", Silence.Lull));
        Assert.Equal([Typed("I")], decoding.Events("I"));

        decoding.Events("\e", Silence.Stall);
        Assert.Equal([Typed("[")], decoding.Events("["));
    }

    [Fact]
    public void AScreenTakesTheLateRestOfAReportOrReplyAndTypesALoneBracket()
    {
        using var headless = new Headless(new ScreenOptions { Mouse = MouseTracking.Motion, ReportFeatures = true });
        InputEvent AfterEscape(string rest)
        {
            headless.Terminal.Send("\e");
            Assert.Equal(Escape, headless.Screen.ReadEvent(Patience));
            headless.Terminal.Send(rest);
            return headless.Screen.ReadEvent(Patience);
        }

        Assert.Equal(new MouseEvent(6, 11, MouseAction.Move), AfterEscape("[<35;12;7M"));
        Assert.IsType<FeaturesEvent>(AfterEscape("[?6c"));
        Assert.Equal(Typed("["), AfterEscape("["));
    }

    private static IEnumerable<InputEvent> NoPastes(List<InputEvent> events) => events.Where(each => each is not PasteEvent);

    private static string Pasted(List<InputEvent> events) => string.Concat(events.OfType<PasteEvent>().Select(each => each.Text));
}

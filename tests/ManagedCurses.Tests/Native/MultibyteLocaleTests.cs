namespace ManagedCurses.Tests.Native;

public sealed class MultibyteLocaleTests
{
    [Theory]
    [InlineData("ja_JP.EUC-JP", "表αéｱ─°z")]
    [InlineData("ja_JP.SHIFT_JIS", "表αソ°z")]
    [InlineData("ko_KR.EUC-KR", "한Жz")]
    [InlineData("zh_CN.GBK", "乤α誠z")]
    [InlineData("zh_CN.GB18030", "한ก𠀀乤1")]
    [InlineData("zh_HK.BIG5-HKSCS", "功α䏰z")]
    [InlineData("zh_TW.EUC-TW", "乂表z")]
    public void TextIsStoredSentAndReadAsOnNcurses(string locale, string text)
    {
        foreach (string topic in (string[])["drawing", "reading", "widths"])
        {
            AssertAsOnNcurses(Command(locale, topic, text));
        }
    }

    [Theory]
    [InlineData("ja_JP.EUC-JP", "ｱ")]
    [InlineData("ja_JP.SHIFT_JIS", "ｱ")]
    public void AByteThatIsNoCharacterIsSpelledAndInchSpillsAsOnNcurses(string locale, string text) =>
        AssertAsOnNcurses(Command(locale, "invalid", text));

    [Fact]
    public void ALetterThatBig5HkscsHoldsBackForAMarkIsKept()
    {
        string output = CLibrary.Run(Command("zh_HK.BIG5-HKSCS", "drawing", "Êz"));

        Assert.StartsWith("sent <88>fz\n", output, StringComparison.Ordinal);
        Assert.Contains("3 innstr <88>fz\n", output, StringComparison.Ordinal);
    }

    [Fact]
    public void TheDeliberateDifferencesFromNcursesAreAsDocumented()
    {
        string[] command = Command("ja_JP.SHIFT_JIS", "differences", "a");

        Assert.Equal(
            [
                "sent a?b", "cut short: column 8, fffd", "insstr: column 0, ff71", "sent <1b>(0qq<1b>(B",
                "get_wch fffd", "get_wch a",
            ],
            Brief(CLibrary.Run(command)));
        Assert.Equal(
            ["sent a b", "cut short: column 2, 5e 49", "insstr: column 0, b1", "sent <84><9f><84><9f>"],
            Brief(CLibrary.RunOnNcurses(["env", .. command])));

        static string[] Brief(string output) => output.Replace(" 20", "").Replace("<0d>", "").TrimEnd().Split('\n');
    }

    private static void AssertAsOnNcurses(string[] command) =>
        Assert.Equal(CLibrary.RunOnNcurses(["env", .. command]).Split('\n'), CLibrary.Run(command).Split('\n'));

    private static string[] Command(string locale, string topic, string text) =>
    [
        .. Locales.Variables(locale), NativeProgram.Build("multibyte"), topic,
        string.Join(',', text.EnumerateRunes().Select(rune => $"{rune.Value:x}")),
    ];
}

using System.Text;
using ManagedCurses.Terminals;

namespace ManagedCurses.Tests.Terminals;

public sealed class LocaleEncodingTests
{
    [Theory]
    [InlineData("ja_JP.EUC-JP", 51932)]
    [InlineData("ja_JP.eucJP", 51932)]
    [InlineData("ja_JP.ujis", 51932)]
    [InlineData("ja_JP.SJIS", 932)]
    [InlineData("ja_JP.Shift_JIS", 932)]
    [InlineData("ko_KR.euckr", 51949)]
    [InlineData("ko_KR.CP949", 949)]
    [InlineData("zh_CN.GB2312", 20936)]
    [InlineData("zh_CN.eucCN", 20936)]
    [InlineData("zh_CN.GBK", 936)]
    [InlineData("zh_CN.gb18030@pinyin", 54936)]
    [InlineData("zh_TW.Big5", 950)]
    [InlineData("zh_HK.Big5HKSCS", 950)]
    public void AMultibyteLocaleNeedNotBeInstalled(string locale, int codePage)
    {
        Assert.Equal(codePage, LocaleEncoding.Of(locale).CodePage);
        Assert.Equal(codePage, Locales.EncodingOf(locale.Split('.')[1], isHosts: false).CodePage);
    }

    [Theory]
    [InlineData("EUC-TW")]
    [InlineData("KOI8-T")]
    public void SomeCodesetsHaveNoCodePage(string codeset) => Assert.Null(Locales.EncodingOf(codeset, isHosts: false));

    [Fact]
    public void ANameWithoutACodesetHasThatOfTheInstalledLocaleOrElseUtf8()
    {
        string[] locales =
        [
            Locales.Build("de_DE", "ISO-8859-1"), Locales.Build("de_DE@euro", "ISO-8859-15"),
            Locales.Build("ru_RU", "ISO-8859-5"), Locales.Build("ka_GE", "GEORGIAN-PS"), Locales.Build("ja_JP", "EUC-JP"),
            Locales.Build("en_IN", "UTF-8"), "xx_YY",
        ];

        Assert.Equal(
            "iso-8859-1 iso-8859-15 iso-8859-5 georgian-ps euc-jp utf-8 utf-8\n",
            Tools.Run("env", [$"LOCPATH={Locales.Folder}", .. PtyProcess.HostCommand("Locale.Encodings", locales)]));
    }

    [Theory]
    [InlineData("de_DE", "ISO-8859-1", "ü", "\u00FC")]
    [InlineData("ja_JP", "EUC-JP", "表", "\u00C9\u00BD")]
    [InlineData("zh_CN.GBK", "GBK", "乤", "\u0081a")]
    [InlineData("C.UTF-8", "UTF-8", "ü", "\u00C3\u00BC")]
    public void AScreenOnATtyIsInTheLocalesEncodingWithoutTheCodePages(string locale, string codeset, string text, string bytes)
    {
        locale = locale == "C.UTF-8" ? locale : Locales.Build(locale, codeset);
        using var program = new PtyProcess(
            PtyProcess.HostCommand("Locale.Echo", text), environment: [("LOCPATH", Locales.Folder), ("LC_ALL", locale)]);

        program.WaitUntil(() => program.OutputBytes.IndexOf(Locales.Bytes($"[{bytes}]")) >= 0, what: "the text");
        program.Send(Locales.Bytes(bytes));

        program.WaitFor($"<key {text}><code pages False>");
    }

    [Theory]
    [InlineData("EUC-JP", "表〜éｱ")]
    [InlineData("SHIFT_JIS", "表〜ソｱ")]
    [InlineData("EUC-KR", "한글€")]
    [InlineData("GB18030", "乤한😀𠀀")]
    [InlineData("BIG5-HKSCS", "Ê\u0304䏰Ê")]
    [InlineData("EUC-TW", "表乂")]
    [InlineData("KOI8-T", "ҳқ")]
    public void TheHostsEncodingGivesTheBytesOfIconv(string codeset, string sample)
    {
        Tools.RequireProgram("iconv");
        Encoding encoding = Locales.EncodingOf(codeset);
        string text = string.Concat(Enumerable.Range(0, 200).Select(number => $"{number}{sample}"));
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.PathTo("in"), text);
        Tools.Run("iconv", "-f", "UTF-8", "-t", codeset, "-o", folder.PathTo("out"), folder.PathTo("in"));
        byte[] bytes = File.ReadAllBytes(folder.PathTo("out"));

        Assert.Equal(bytes, encoding.GetBytes(text));
        Assert.Equal(text, encoding.GetString(bytes));
        Assert.Equal(text, new StreamReader(new MemoryStream(bytes), encoding, false, bufferSize: 129).ReadToEnd());
    }

    [Fact]
    public void TheHostsEncodingReplacesWhatItCannotConvert()
    {
        Encoding encoding = Locales.EncodingOf("GBK");

        Assert.Equal("a?b?c?"u8, encoding.GetBytes("a😀b한c\uD800"));
        Assert.Equal("a\uFFFDb\uFFFD", encoding.GetString(Locales.Bytes("a\u00FFb\u0081")));
        Assert.Throws<ArgumentException>(() => encoding.GetBytes("表", new byte[1]));
    }
}

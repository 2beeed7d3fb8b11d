using System.Text;
using ManagedCurses.Input;
using static ManagedCurses.Tests.Support.Locales;
using static ManagedCurses.Tests.Support.ReadingTerminal;

namespace ManagedCurses.Tests.Input;

public sealed class MultibyteInputTests
{
    public static TheoryData<string, bool> Encodings =>
    [
        .. from codeset in (string[])["EUC-JP", "SHIFT_JIS", "CP932", "EUC-KR", "CP949", "GB2312", "GBK", "GB18030", "BIG5"]
           from isHosts in (bool[])[true, false]
           select (codeset, isHosts),
        ("BIG5-HKSCS", true),
        ("EUC-TW", true),
    ];

    [Theory]
    [MemberData(nameof(Encodings))]
    public void EveryCharacterIsOneKeyOnceItsLastByteHasCome(string codeset, bool isHosts)
    {
        Encoding encoding = EncodingOf(codeset, isHosts);
        var decoder = new CharacterDecoder(encoding);
        int count = 0;
        foreach (int codePoint in Enumerable.Range(0xA0, 0xD800 - 0xA0).Concat(Enumerable.Range(0x20000, 500)).Append(0xFF71))
        {
            string text = char.ConvertFromUtf32(codePoint);
            if (encoding.GetBytes(text) is [>= 0x80, ..] bytes && encoding.GetString(bytes) == text)
            {
                Assert.False(bytes.Length > 1 && decoder.TryDecode(bytes.AsSpan(..^1), Silence.EscapeDelay, out _, out _), text);
                Assert.True(decoder.TryDecode([.. bytes, (byte)'0'], Silence.None, out Rune character, out int length), text);
                Assert.Equal((codePoint, bytes.Length), (character.Value, length));
                count++;
            }
        }

        Assert.InRange(count, 6000, 60000);
    }

    [Theory]
    [InlineData("GBK", "\u0081a", "乤")]
    [InlineData("SHIFT_JIS", "\u0095\\", "表")]
    [InlineData("SHIFT_JIS", "\u009B[", "媼")]
    [InlineData("SHIFT_JIS", "\u00B1", "ｱ")]
    [InlineData("BIG5", "\u00A4O", "力")]
    [InlineData("EUC-JP", "\u008E\u00B1", "ｱ")]
    [InlineData("GB18030", "\u00949\u00FC6", "😀")]
    public void ACharacterMayHaveAltAndComeAByteAtATime(string codeset, string bytes, string text)
    {
        foreach (bool isHosts in (bool[])[false, true])
        {
            var decoding = new Decoding(encoding: EncodingOf(codeset, isHosts));

            Assert.Equal(
                [Typed(text), Typed(text, KeyModifiers.Alt), new KeyEvent(Key.Up, default, ""), Typed("\\")],
                Bytes($"{bytes}\e{bytes}\e[A\\").SelectMany(value => decoding.Events([value])));
        }
    }

    [Theory]
    [InlineData("GBK", "\u0081")]
    [InlineData("GBK", "\u00FF")]
    [InlineData("SHIFT_JIS", "\u0085q")]
    [InlineData("EUC-JP", "\u00A9\u00A1")]
    [InlineData("EUC-JP", "\u008F\u00AB")]
    [InlineData("GB18030", "\u00810")]
    [InlineData("GB18030", "\u00810\u0081")]
    [InlineData("GB18030", "\u00FE9\u00FE9")]
    public void BytesThatAreNoCharacterAreOneReplacementAndSpareTheNextKey(string codeset, string bytes)
    {
        var decoding = new Decoding(encoding: EncodingOf(codeset));

        Assert.Equal([Typed("\uFFFD"), new KeyEvent(Key.Up, default, "")], decoding.Events(Bytes(bytes + "\e[A")));
        Assert.Equal([Typed("\uFFFD")], decoding.Events(Bytes(bytes), Silence.Stall));
    }

    [Theory]
    [InlineData("SHIFT_JIS", "\u0085q")]
    [InlineData("BIG5", "\u00A3\u00FE")]
    public void ACodePagesOwnReplacementIsNoKey(string codeset, string bytes) =>
        Assert.Equal([Typed("\uFFFD")], new Decoding(encoding: EncodingOf(codeset, isHosts: false)).Events(Bytes(bytes)));

    [Fact]
    public void InEucALetterAfterALeadByteIsAKey() =>
        Assert.Equal([Typed("\uFFFD"), Typed("a")], new Decoding(encoding: EncodingOf("EUC-KR")).Events(Bytes("\u00B0a")));

    [Theory]
    [InlineData("GBK", "乤丂亐")]
    [InlineData("SHIFT_JIS", "表\\~亜")]
    [InlineData("GB18030", "😀")]
    [InlineData("EUC-JP", "é")]
    public void ALongPasteIsSplitBetweenCharacters(string codeset, string sample)
    {
        Encoding encoding = EncodingOf(codeset);
        int count = (PasteCollector.PieceLimit / encoding.GetByteCount(sample)) + 1;
        string text = "abc" + string.Concat(Enumerable.Repeat(sample, count));

        var pieces = new Decoding(encoding: encoding).Events(encoding.GetBytes($"\e[200~{text}\e[201~")).Cast<PasteEvent>();

        Assert.Equal([false, true], pieces.Select(piece => piece.IsFinal));
        Assert.True(text == string.Concat(pieces.Select(piece => piece.Text)));
    }

    [Fact]
    public void APasteThatStallsKeepsHalfACharacterForTheNextPiece()
    {
        var decoding = new Decoding(encoding: EncodingOf("BIG5-HKSCS"));

        Assert.Equal([new PasteEvent("Ê\u0304", false)], decoding.Events(Bytes("\e[200~\u0088b\u00A5"), Silence.Stall));
        Assert.Equal([new PasteEvent("功\uFFFD", true)], decoding.Events(Bytes("\\\u00A5\e[201~")));
    }
}

using System.Text;
using ManagedCurses.Cells;
using ManagedCurses.Terminals;
using static ManagedCurses.Tests.Support.Locales;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Rendering;

public sealed class MultibyteOutputTests
{
    [Theory]
    [InlineData("EUC-JP", "表〜αéｱ", "\u00C9\u00BD\u00A1\u00C1\u00A6\u00C1\u008F\u00AB\u00B1\u008E\u00B1", 9)]
    [InlineData("SHIFT_JIS", "表\\ｱ─", "\u0095\\\\\u00B1\u0084\u009F", 6)]
    [InlineData("EUC-KR", "한Ж", "\u00C7\u00D1\u00AC\u00A8", 4)]
    [InlineData("GBK", "乤°€", "\u0081a\u00A1\u00E3\u0080", 5)]
    [InlineData("GB18030", "กe\u0301𠀀", "\u00812\u00CE9e\u00810\u00BC7\u00952\u00826", 4)]
    [InlineData("BIG5", "功", "\u00A5\\", 2)]
    [InlineData("EUC-TW", "乂", "\u008E\u00A2\u00A1\u00A1", 2)]
    [InlineData("EUC-JP", "ก한😀¥e\u0301", "??????e", 7)]
    [InlineData("EUC-JP", "\u009B\e\u008E", "~[^[~N", 6)]
    public void TextIsSentInTheEncodingAndTakesItsColumns(string codeset, string text, string bytes, int columns)
    {
        using Screen screen = Open(EncodingOf(codeset));

        screen.Root.Write($"<{text}>");

        Assert.Equal((columns + 2, columns), (screen.Root.CursorColumn, screen.MeasureText(text)));
        Assert.Contains($"<{bytes}>", Refresh(screen), StringComparison.Ordinal);
    }

    [Fact]
    public void ACodePageSendsNoBestFit()
    {
        using Screen screen = Open(EncodingOf("SHIFT_JIS", isHosts: false));

        screen.Root.Write("<表αé¥>");

        Assert.Contains("<\u0095\\\u0083\u00BF??>", Refresh(screen), StringComparison.Ordinal);
    }

    [Fact]
    public void EachScreenHasTheWidthsOfItsOwnTerminal()
    {
        using Screen japanese = Open(EncodingOf("EUC-JP", isHosts: false), columns: 5), modern = Open(Encoding.UTF8, columns: 5);

        modern.Root.Write("αβγ");
        japanese.Root.Write("αβγ");

        AssertCursor(modern.Root, 0, 3);
        AssertCursor(japanese.Root, 1, 2);
        Assert.Equal("αβ", japanese.TruncateText("αβγ", 5));
    }

    [Theory]
    [InlineData("xterm-256color", "\e(0lqqqk")]
    [InlineData("ansi", "+---+")]
    public void ABorderIsNarrowAlthoughTheEncodingsLinesAreWide(string terminal, string top)
    {
        Emulated.Describe(terminal);
        using Screen screen = Open(EncodingOf("GBK"), columns: 5, terminal);

        screen.Root.DrawBorder();

        Assert.Contains(top, Refresh(screen), StringComparison.Ordinal);
    }

    [Fact]
    public void AShadeStaysABackgroundWhereTheEncodingMakesItWide()
    {
        using Screen screen = Open(EncodingOf("EUC-KR"), columns: 5);

        screen.Root.SetBackground(new Cell('▒'));

        Assert.Contains("\e(0aaaaa", Refresh(screen), StringComparison.Ordinal);
    }

    [Fact]
    public void TheCursorIsPlacedAfreshAfterAnEmojiOfGb18030()
    {
        using Screen screen = Open(EncodingOf("GB18030"));

        screen.Root.Write("a😀b");

        Assert.Contains("\u00949\u00FC6\e[1;4Hb", Refresh(screen), StringComparison.Ordinal);
    }

    [Fact]
    public void TheCursorIsPlacedAfreshAfterAWideCharacterThatTheLocaleCallsNarrow()
    {
        EncodingOf("BIG5-HKSCS");
        using Screen screen = Open(LocaleEncoding.OfCodeset("BIG5-HKSCS", measure: _ => 1));

        screen.Root.Write("aㄅb");

        Assert.Contains("\u00A3t\e[1;4Hb", Refresh(screen), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ATitleIsEncodedAndALinkIsEscaped(bool isHosts)
    {
        using Screen screen = Open(EncodingOf("SHIFT_JIS", isHosts));

        screen.Title = "表\e\u009C\a한é";
        screen.Root.Write("x", new Style { Link = "http://a/表" });

        string output = Refresh(screen);
        Assert.Contains("\e]2;\u0095\\?????\e\\", output, StringComparison.Ordinal);
        Assert.Contains(";http://a/%E8%A1%A8\e\\", output, StringComparison.Ordinal);
    }

    [Fact]
    public void AFrameAllocatesNothing()
    {
        var terminal = new StreamTerminal(Stream.Null, Stream.Null, new(3, 20), "xterm-256color", EncodingOf("GBK"));
        using Screen screen = Screen.Open(terminal);

        // The first run of ASCII makes the buffer grow, and the first that ends in another character makes the process's table.
        Draw("表α한─ text表", 0);
        long before = GC.GetAllocatedBytesForCurrentThread();

        Draw("衫β핥│", 1);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());

        void Draw(string text, int column)
        {
            screen.Root.Write(0, column, text);
            screen.Root.Refresh();
        }
    }

    // libvterm knows only UTF-8. It gets the decoded output, with a wide stand-in for each character of two bytes or more.
    [Theory]
    [InlineData("EUC-JP")]
    [InlineData("SHIFT_JIS")]
    [InlineData("GBK")]
    [InlineData("BIG5")]
    public void AfterRandomDrawingATerminalShowsWhatTheWindowHolds(string codeset)
    {
        const string Characters = "ab \\表功αβ°─○한ก";
        Encoding encoding = EncodingOf(codeset);
        using Screen screen = Open(encoding, columns: 13);
        using var emulator = new VirtualTerminal(3, 13);
        var random = new Random(1);
        for (int frame = 0; frame < 300; frame++)
        {
            string text = new(random.GetItems<char>(Characters, random.Next(1, 8)));
            screen.Root.Move(random.Next(3), random.Next(13));
            _ = random.Next(3) switch
            {
                0 => screen.Root.Write(text),
                1 => screen.Root.Insert(text),
                _ => Curses.wdelch(screen.Root) == Curses.OK,
            };

            emulator.Feed(string.Concat(encoding.GetString(Bytes(Refresh(screen))).Select(StandIn)));

            Assert.Equal((screen.Root.CursorRow, screen.Root.CursorColumn), emulator.Cursor);
            Assert.Equal(Enumerable.Range(0, 3).Select(Expected), emulator.Text.Select(row => row.TrimEnd()));
        }

        string Expected(int row)
        {
            Curses.mvwinstr(screen.Root, row, 0, out string text);
            return string.Concat(text.Select(character => encoding.GetString(encoding.GetBytes([character])) == "?"
                ? new string('?', CharacterWidth.Of(character))
                : $"{StandIn(character)}")).TrimEnd();
        }

        static char StandIn(char character) => character switch
        {
            '¥' => '\\',
            < '\u0080' or >= '\u4E00' => character,
            _ => (char)(0x4E00 + character),
        };
    }

    private static Screen Open(Encoding encoding, int columns = 20, string name = "xterm-256color") => Screen.Open(
        new MemoryTerminal(3, columns, name, encoding),
        new ScreenOptions { QueryTerminal = false, EnabledFeatures = TerminalFeatures.Title | TerminalFeatures.Links });

    private static string Refresh(Screen screen)
    {
        screen.Root.Refresh();
        return Encoding.Latin1.GetString(((MemoryTerminal)screen.Terminal).TakeOutput());
    }
}

using System.Text;
using CsCheck;

namespace ManagedCurses.Tests.Text;

/// <summary>The reader beside terminal emulators that others wrote, and on noise.</summary>
public sealed class AnsiReaderProperties
{
    private const int Rows = 30;
    private const int Columns = 120;

    private static readonly Gen<string> Word = Gen.OneOf("a", "m", "[1m", "x y", ";", "é", "世", "\\");

    private static readonly Gen<string> Dropped = Gen.OneOf(
        "\e[?25l", "\e[2 q", "\e(B", "\e=", "\e]0;title\a", "\e]2;1m\e\\", "\ePzdata\e\\", "\a", "\e[31\u0018", "\e[4\e[?25h");

    // libvterm 0.1 knows neither underline colours nor the place for a colour space.
    private static readonly Gen<string> ForLibvterm = Output(
        Gen.OneOf(
            Gen.OneOf("", "0", "01", "4:0", "4:1", "4:2", "4:3"),
            Gen.Int[1, 107].Where(code => code is not (6 or 38 or 48 or 58)).Select(code => $"{code}"),
            Gen.OneOf("1", "3", "4", "5", "7", "9", "21", "22", "23", "24", "25", "27", "29", "39", "49"),
            Colors(Gen.OneOf(38, 48), Gen.OneOf(";2;", ":2:"))),
        Gen.OneOf(Dropped, Gen.OneOf("\r\n", "\e[K", "_\bu", "世\b\b界")));

    // xterm.js takes 59 for white, so only 0 ends an underline's colour here.
    private static readonly Gen<string> ForXtermJs = Output(
        Gen.OneOf(
            Gen.OneOf("0", "4", "4:", "9", "21", "24", "29", "53", "55", "58;5:9"),
            Gen.Int[0, 5].Select(shape => $"4:{shape}"),
            Colors(Gen.OneOf(38, 58, 58), Gen.OneOf(";2;", ":2::", ":2:0:"))),
        Gen.OneOf(
            Gen.OneOf(Dropped, Gen.OneOf("\e_Gdata\e\\", "\e^data\e\\", "\u009d0;title\u009c", "\u009b4m")),
            Gen.Select(
                Gen.OneOf(";", ";a:b", "id=1;https://example.com/?a=1;b=2", "id=2;file:///é"),
                Gen.OneOf("\a", "\e\\"),
                (link, end) => $"\e]8;{link}{end}")));

    [Fact]
    public void LibvtermShowsTheSameTextAndStyles() => ForLibvterm.Check(AssertAsLibvtermShowsIt, count: 300);

    [Theory]
    [InlineData("\e[31m|\e[m \e[36m@@ -1,2 +1,2 @@\e[m\r\n\e[31m|\e[m \e[32m+\e[m\e[32mthree\e[m\e[41m  \r\e[m\r\n\e[31m|\e[m")]
    [InlineData("\e[35m\e[Ka.c\e[m\e[K\e[36m\e[K:\e[m\e[K\e[01;31m\e[Kint\e[m\e[K main(void) {\r\n")]
    [InlineData("\e[01;35m\e[Kwarning: \e[m\e[Kunused variable ‘\e[01m\e[Kunused\e[m\e[K’ [\e[01;35m\e[K\e]8;;https://gcc.gnu.org"
        + "/onlinedocs/gcc/Warning-Options.html#index-Wunused-variable\a-Wunused-variable\e]8;;\a\e[m\e[K]\r\n")]
    [InlineData("\e[?1h\e=\e[39;49m\e[39;49m\e[91m    1 Error(s)\r\n\e[39;49m\r\nTime Elapsed 00:00:01.39\r\n")]
    [InlineData("\e]9;4;0;\e\\\e[?25h\r\n\e[32mTest run summary: Passed!\r\n\e[m  total: 45\r\n")]
    [InlineData("\e[22;0t\e]0;IPython: w\a\e[0;32m----> 1\e[0m \e[38;5;241;43m1\e[39;49m\e[38;5;241;43m/\e[39;49m\r\n")]
    [InlineData("N\bNA\bAM\bME\bE\r\n       l\bls\bs [_\bO_\bP_\bT_\bI_\bO_\bN]...\r\n")]
    public void GitGrepGccDotnetIPythonAndManLookAsInLibvterm(string output) => AssertAsLibvtermShowsIt(output);

    [Fact]
    public void XtermJsShowsTheSameUnderlinesAndLinks()
    {
        string[] outputs = ForXtermJs.Draw(100);

        XtermJs.View[][] views = XtermJs.Play(
            outputs.Select(output => new XtermJs.Recording(1, Columns, false, [Encoding.UTF8.GetBytes(output)])));

        foreach ((string output, XtermJs.View[] view) in outputs.Zip(views))
        {
            XtermJs.ShownCell[] read = [.. CellsOf(StyledText.FromAnsi(output)).Select(AsInXtermJs)];
            XtermJs.ShownCell[] shown = [.. view[0].Cells[0].Where(cell => cell.Width > 0)];
            Assert.Equal(shown[..read.Length], read);
            Assert.All(shown[read.Length..], cell => Assert.Equal(" ", cell.Text));
        }
    }

    [Fact]
    public void NoiseLeavesNoControlAndReadsTheSameInAnyPieces()
    {
        Gen<string> noise = Gen.OneOf(
            Gen.Char['\0', '\u00a0'].Select(unit => $"{unit}"),
            Gen.OneOf("\e", "\e[", "\e]8;;", "\e\\", "\a", "\b", "\r", "\n", "38", ";", ":", "5", "m", "😀", "\u0301"),
            ForLibvterm);

        noise.Array[0, 30].Select(string.Concat).Select(Gen.Int[1, 9].Array[8]).Check(
            sample =>
            {
                (string output, int[] lengths) = sample;
                var pieces = new StyledText();
                for (int start = 0, count = 0, length; start < output.Length; start += length)
                {
                    length = Math.Min(lengths[count++ % lengths.Length], output.Length - start);
                    pieces.AppendAnsi(output.AsSpan(start, length));
                }

                Assert.Equal(StyledText.FromAnsi(output).Runs, pieces.Runs);
                Assert.DoesNotMatch(@"[\p{Cc}-[\t\n]]", pieces.ToString());
            },
            count: 300);
    }

    private static Gen<string> Colors(Gen<int> code, Gen<string> rgbStart) => Gen.OneOf(
        Gen.Select(code, Gen.OneOf(";5;", ":5:"), Gen.Byte, (which, start, index) => $"{which}{start}{index}"),
        Gen.Select(code, rgbStart, Gen.Byte.Array[3], (which, start, rgb) => $"{which}{start}{string.Join(start[0], rgb)}"));

    private static Gen<string> Output(Gen<string> parameter, Gen<string> other) =>
        Gen.OneOf(Word, other, parameter.Array[1, 3].Select(parameters => $"\e[{string.Join(';', parameters)}m"))
            .Array[0, Rows - 1].Select(string.Concat);

    private static void AssertAsLibvtermShowsIt(string output)
    {
        using var terminal = new VirtualTerminal(Rows, Columns);
        terminal.Feed(output);

        foreach ((int row, StyledText line) in StyledText.FromAnsi(output + "\n").SplitLines().Index())
        {
            int column = 0;
            foreach (Cell cell in CellsOf(line))
            {
                Assert.Equal(terminal[row, column], new Cell(cell.Text, AsInLibvterm(cell.Style)));
                column += cell.Width;
            }

            Assert.All(Enumerable.Range(column, Columns - column), rest => Assert.Equal(" ", terminal[row, rest].Text));
        }

        Assert.Equal(terminal.Cursor.Row, StyledText.FromAnsi(output).ToString().Count('\n'));
    }

    private static IEnumerable<Cell> CellsOf(StyledText line) =>
        line.Runs.SelectMany(run => run.Text.Select(character => new Cell(character, run.Style)));

    private static Style AsInLibvterm(Style style) => new()
    {
        Foreground = style.Foreground == Color.Unset ? Color.Default : style.Foreground,
        Background = style.Background == Color.Unset ? Color.Default : style.Background,
        Attributes = style.Attributes & VirtualTerminal.Known,
        Underline = style.Underline,
    };

    private static XtermJs.ShownCell AsInXtermJs(Cell cell)
    {
        Style style = cell.Style;
        Color color = style.Underline == UnderlineStyle.None ? Color.Unset : style.UnderlineColor;
        return new XtermJs.ShownCell(
            cell.Text,
            cell.Width,
            style.Underline,
            color.Kind == ColorKind.Rgb ? (1 << 24) | color.Value : color.Index,
            style.Attributes.HasFlag(TextAttributes.Strikethrough),
            style.Attributes.HasFlag(TextAttributes.Overline),
            style.Link);
    }
}

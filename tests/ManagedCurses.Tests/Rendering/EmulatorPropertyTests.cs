using System.Text;
using System.Text.RegularExpressions;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.Rendering;

[Collection(nameof(ProcessState))]
public sealed class EmulatorPropertyTests
{
    private const int Frames = 25;
    private const string Bare = "bare,am,xenl,cols#80,cup=\\E[%i%p1%d;%p2%dH,sgr0=\\E[m,bold=\\E[1m,rev=\\E[7m,";

    // The same sequences as xterm's in forms that the renderer does not recognise, so that it goes by the description alone.
    private const string Disguised = "disguised,cup=\\E[%p1%{1}%+%d;%p2%{1}%+%df,cuf=\\E[0%p1%dC,hpa@,sgr@,sgr0=\\E[00m,"
        + "setaf=\\E[038;5;%p1%dm,setab=\\E[048;5;%p1%dm,use=xterm-256color,";

    // The last column lists the final bytes of the sequences that the scenes must bring out, so that each shortcut is reached.
    [Theory]
    [InlineData("xterm-256color", "", "KJX@PLMSTrCDGd")]
    [InlineData("xterm-256color", "rgb", "KJX")]
    [InlineData("xterm", "ascii", "KJX")]
    [InlineData("screen-256color", "", "KJ@PLMr")]
    [InlineData("tmux-256color", "rgb", "KJ")]
    [InlineData("vt100", "", "KJr")]
    [InlineData("vt100", "ascii", "KJr")]
    [InlineData("vt220", "", "KJX@PLM")]
    [InlineData("linux", "", "KJX@PLM")]
    [InlineData("kitty", "", "b")]
    [InlineData("nobce,bce@,use=xterm-256color,", "", "KJX")]
    [InlineData("nomsgr,msgr@,csr@,use=xterm-256color,", "", "LM")]
    [InlineData("wraps,xenl@,use=xterm-256color,", "", "l")]
    [InlineData("pushes,xenl@,rmam@,use=xterm-256color,", "", "@")]
    [InlineData("insertmode,xenl@,rmam@,ich@,use=xterm-256color,", "", "h")]
    [InlineData("relative,cup@,hpa@,vpa@,use=xterm-256color,", "", "ABCD")]
    [InlineData(Bare, "", "H")]
    [InlineData(Disguised, "", "f")]
    public void TheEmulatorShowsWhatTheWindowsHold(string terminal, string mode, string expectedFinals)
    {
        var finals = new HashSet<char>();
        for (int seed = 0; seed < Effort.Scenes; seed++)
        {
            // One scene in five is wider than the cells that are painted in one batch.
            (int rows, int columns) = (2 + (seed % 9), 4 + (seed * 7 % 45) + (seed % 5 == 0 ? 60 + (seed % 40) : 0));
            using var emulated = new Emulated(
                rows, columns, terminal,
                mode == "ascii" ? Encoding.ASCII : null,
                mode == "rgb" ? [("COLORTERM", "truecolor")] : []);
            emulated.Show();
            var scene = new RandomScene(emulated.Screen, seed, hasWideText: mode != "ascii", hasRgb: mode == "rgb");
            for (int frame = 0; frame < Frames; frame++)
            {
                scene.DrawFrame();
                string output = emulated.Show();
                finals.UnionWith(Regex.Matches(output, @"\e\[[\d;?]*([@-~])").Select(match => match.Groups[1].Value[0]));
                if ((RowStates.FaultIn([.. scene.Windows, newscr, curscr]) ?? Difference(scene, emulated)) is { } difference)
                {
                    string visible = output.Replace('\e', '␛').ReplaceLineEndings("␤");
                    Assert.Fail($"Seed {seed}, frame {frame}, {rows}x{columns}: {difference}\n{visible}");
                }
            }
        }

        Assert.Empty(expectedFinals.Except(finals));
    }

    [Theory]
    [InlineData("xterm-256color")]
    [InlineData("vt100")]
    [InlineData(Bare)]
    public void TheEmulatorShowsAPadThatIsPagedAndEditedUnderOtherWindows(string terminal)
    {
        const int Rows = 9, Columns = 30;
        using var emulated = new Emulated(Rows, Columns, terminal);
        Window pad = emulated.Screen.CreatePad(40, Columns);
        Window note = emulated.Screen.CreateWindow(1, 4, 4, 7);
        var random = new Random(1);
        int top = 0;
        for (int frame = 0; frame < Frames * Effort.Scenes; frame++)
        {
            pad.Write(random.Next(pad.Rows), random.Next(Columns / 2), $"{frame} 世{new string('x', random.Next(7))}\n");
            pad.Scroll(random.Next(8) == 0 ? random.Next(-2, 3) : 0);
            top = Math.Clamp(top + random.Next(-3, 4), 0, pad.Rows - Rows);
            pad.SetViewport(top, 0, Rows, Columns);
            if (random.Next(4) == 0)
            {
                note.Write(0, 0, "note");
                note.Refresh();
            }

            pad.Refresh();
            emulated.Show();

            Assert.Null(RowStates.FaultIn([pad, newscr, curscr]));
            Assert.Equal(Enumerable.Range(top, Rows).Select(pad.GetText), emulated.Terminal.Text);
        }
    }

    private static string Difference(RandomScene scene, Emulated emulated)
    {
        Cell[,] expected = scene.Expected();
        for (int row = 0; row < emulated.Terminal.Rows; row++)
        {
            for (int column = 0; column < emulated.Terminal.Columns; column++)
            {
                (Cell wanted, Cell shown) =
                    (Look(Supported(expected[row, column], emulated.Screen.Features)), Look(emulated.Terminal[row, column]));
                if (wanted != shown)
                {
                    return $"at {row},{column} expected {wanted} but found {shown}";
                }
            }
        }

        return scene.ExpectedCursor() == emulated.Terminal.Cursor
            ? null
            : $"the cursor is at {emulated.Terminal.Cursor}, not {scene.ExpectedCursor()}";
    }

    private static Cell Supported(Cell cell, TerminalFeatures features)
    {
        TextAttributes known = termattrs().Rendition.Attributes
            | (features.HasFlag(TerminalFeatures.Strikethrough) ? TextAttributes.Strikethrough : 0);
        Style style = cell.Style with { Link = null };
        style = features.HasFlag(
            TerminalFeatures.UnderlineStyles) ? style : style with { Underline = default, Attributes = style.Attributes };
        return cell with { Style = style with { Attributes = style.Attributes & known & VirtualTerminal.Known } };
    }

    // A space that is not underlined, reversed or blinking shows only its background. What ncv rules out is tested apart.
    private static Cell Look(Cell cell)
    {
        var ruledOut = (TextAttributes)Math.Max(tigetnum("ncv"), 0);
        Style style = cell.Style with { Attributes = cell.Style.Attributes & ~ruledOut };
        style = ruledOut.HasFlag(TextAttributes.Underline) ? style with { Underline = default } : style;
        bool isBare = cell.Text == " " && (style.Attributes & ~(TextAttributes.Bold | TextAttributes.Italic)) == 0;
        return cell with { Style = isBare ? new Style { Background = style.Background } : style };
    }
}

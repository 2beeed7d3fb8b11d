using System.Text;
using System.Text.RegularExpressions;
using ManagedCurses.Screens;

namespace ManagedCurses.Tests.Rendering;

/// <summary>A screen of the object API, with or without left and right margins, whose output goes to libvterm.</summary>
internal sealed partial class PaneTerminal : IDisposable
{
    private readonly MemoryStream _output = new();
    private readonly VirtualTerminal _emulator;
    private readonly bool _erasesInColor;

    public PaneTerminal(int rows, int columns, bool hasMargins = true, string terminal = "xterm-256color")
    {
        TerminalDescription description = Emulated.Describe(terminal);
        (_emulator, _erasesInColor) = (new VirtualTerminal(rows, columns), description.GetFlag("bce"));
        Screen = ScreenFactory.Open(
            new StreamTerminal(Stream.Null, _output, rows, columns, description.Name), description,
            new ScreenOptions { QueryTerminal = false, EnabledFeatures = hasMargins ? TerminalFeatures.LeftRightMargins : 0 });
    }

    public Screen Screen { get; }

    /// <summary>Feeds the emulator the output since the last call, and returns it with one character a byte.</summary>
    public string Show()
    {
        string bytes = Encoding.Latin1.GetString(_output.ToArray());
        _output.SetLength(0);

        // See Emulated for both replacements.
        string fed = (_erasesInColor ? bytes : Erasure().Replace(bytes, "\e7\e[m$0\e8"))
            .Replace("\e(B", "", StringComparison.Ordinal);
        int done = 0;
        foreach (Match scroll in Scroll().Matches(fed))
        {
            _emulator.Feed(Encoding.Latin1.GetBytes(fed[done..scroll.Index]));
            done = scroll.Index;
            AssertNoCharacterIsCut(scroll);
        }

        _emulator.Feed(Encoding.Latin1.GetBytes(fed[done..]));
        return bytes;
    }

    /// <summary>The first way in which the emulator differs from the frame, or null.</summary>
    public string Fault()
    {
        Window frame = Screen.Desktop.Next;
        for (int row = 0; row < frame.Rows; row++)
        {
            for (int column = 0; column < frame.Columns; column++)
            {
                if (Look(frame[row, column]) != Look(_emulator[row, column]))
                {
                    return $"at {row},{column} expected {frame[row, column]} but found {_emulator[row, column]}";
                }
            }
        }

        return _emulator.Cursor != (frame.CursorRow, frame.CursorColumn)
            ? $"the cursor is at {_emulator.Cursor}"
            : RowStates.FaultIn([Screen.Root, frame, Screen.Desktop.Shown]);
    }

    public void Dispose()
    {
        Screen.Dispose();
        _emulator.Dispose();
    }

    private static (string, Color, Color, TextAttributes) Look(Cell cell)
    {
        Style style = cell.Style;
        bool isBare = cell.Text == " " && (style.Attributes & ~TextAttributes.Bold) == 0;
        return (cell.Text, isBare ? default : Seen(style.Foreground), Seen(style.Background), isBare ? 0 : style.Attributes);

        static Color Seen(Color color) => color.Kind == ColorKind.Unset ? Color.Default : color;
    }

    // libvterm moves half a character as it is, where other terminals blank it.
    private void AssertNoCharacterIsCut(Match scroll)
    {
        for (int row = Number("top", 1) - 1; row < Number("bottom", _emulator.Rows); row++)
        {
            for (int column = 0; column < _emulator.Columns; column++)
            {
                if (_emulator[row, column].Width == 2)
                {
                    column++;
                    Assert.False(column == Number("left", 1) - 1 || column == Number("right", 0), $"Cut at {row},{column}");
                }
            }
        }

        int Number(string name, int fallback) => int.TryParse(scroll.Groups[name].Value, out int number) ? number : fallback;
    }

    [GeneratedRegex(@"\e\[(?<left>\d+);(?<right>\d+)s(\e\[(?<top>\d+);(?<bottom>\d+)r)?")]
    private static partial Regex Scroll();

    [GeneratedRegex(@"\e\[\d*[JKXP@LMST]")]
    private static partial Regex Erasure();
}

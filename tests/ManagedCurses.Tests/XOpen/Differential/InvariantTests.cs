using ManagedCurses.Cells;
using static ManagedCurses.Curses;

namespace ManagedCurses.Tests.XOpen.Differential;

[Collection(nameof(ProcessState))]
public sealed class InvariantTests
{
    [Fact]
    public void NoCallLeavesHalfACharacterAStrayCursorOrAnUntrueRowState()
    {
        int wideCells = 0;
        for (int seed = 0; seed < 6000; seed++)
        {
            using var runner = new ScriptRunner();
            List<string> script = ScriptWriter.Write(Theme.Everything, seed);
            foreach ((int index, string line) in script.Index())
            {
                Call call = runner.Parse(line);
                runner.Run(call);
                if (call.Name.EndsWith("refresh", StringComparison.Ordinal))
                {
                    doupdate();
                }

                Window[] windows = [.. call.Windows, newscr, curscr];
                string fault = RowStates.FaultIn(windows);
                foreach (Window window in windows)
                {
                    fault ??= FaultIn(window, ref wideCells);
                }

                if (fault is not null)
                {
                    Assert.Fail($"{fault} after:\n{string.Join('\n', script[..(index + 1)])}");
                }
            }
        }

        Assert.True(wideCells > 10_000);
    }

    private static string FaultIn(Window window, ref int wideCells)
    {
        if ((uint)window.CursorRow >= window.Rows || (uint)window.CursorColumn >= window.Columns)
        {
            return "The cursor is outside";
        }

        for (int row = 0; row < window.Rows; row++)
        {
            for (int column = 0; column < window.Columns; column++)
            {
                PackedCell cell = window.Canvas.Read(row, column).Fresh();
                bool isWide = window[row, column].Width == 2;
                if (cell.IsHalf != isWide
                    || (isWide && (++column == window.Columns || !cell.IsLeftHalf
                        || window.Canvas.Read(row, column).Fresh() != cell.AsHalf(PackedCell.RightHalf))))
                {
                    return $"Half a character is at {row},{column}";
                }

                wideCells += isWide ? 1 : 0;
            }
        }

        return null;
    }
}

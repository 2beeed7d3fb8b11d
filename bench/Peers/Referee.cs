using ManagedCurses;
using ManagedCurses.Tests.Support;
using Yardstick;

namespace Peers;

/// <summary>Has libvterm confirm that a peer shows what this library shows.</summary>
internal static class Referee
{
    private const int Frames = 25;

    /// <exception cref="InvalidOperationException">A cell differs after some frame.</exception>
    public static void Compare(string title, Opener peer, string name, Setting setting)
    {
        var pairs = CellsShown(Faces.XOpen, name, setting).Zip(CellsShown(peer, name, setting));
        foreach ((int index, (Cell ours, Cell theirs)) in pairs.Index())
        {
            if (ours != theirs)
            {
                (int line, int column) = Math.DivRem(index, setting.Columns);
                throw new InvalidOperationException(
                    $"{title} differs in frame {line / setting.Rows} of {name}, row {line % setting.Rows}, column {column}: "
                    + $"'{theirs.Text}' {theirs.Style} for '{ours.Text}' {ours.Style}.");
            }
        }
    }

    private static IEnumerable<Cell> CellsShown(Opener open, string name, Setting setting)
    {
        using var terminal = new VirtualTerminal(setting.Rows, setting.Columns);
        using var output = new MemoryStream();
        (IDisposable screen, Workloads workloads) = open(output, setting);
        using (screen)
        {
            Action<int> draw = workloads.Find(name);
            for (int frame = 0; frame < Frames; frame++)
            {
                draw(frame);
                terminal.Feed(output.ToArray());
                output.SetLength(0);
                for (int index = 0; index < setting.Rows * setting.Columns; index++)
                {
                    yield return AsSeen(terminal[index / setting.Columns, index % setting.Columns]);
                }
            }
        }
    }

    // A blank shows only its background, and a colour may be sent by index or by value.
    private static Cell AsSeen(Cell cell) => cell with
    {
        Style = cell.Text == " "
            ? new Style { Background = AsRgb(cell.Style.Background) }
            : cell.Style with { Foreground = AsRgb(cell.Style.Foreground), Background = AsRgb(cell.Style.Background) },
    };

    private static Color AsRgb(Color color) =>
        color.Kind == ColorKind.Indexed && Palette.Rgb(color.Index) is var (r, g, b) ? Color.Rgb(r, g, b) : color;
}

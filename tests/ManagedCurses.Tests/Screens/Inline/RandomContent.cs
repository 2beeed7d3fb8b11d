using System.Text;

namespace ManagedCurses.Tests.Screens.Inline;

/// <summary>Lines and frames at random. They share no character but the space, so a row shows which it came from.</summary>
internal sealed class RandomContent(Random random) : IDisposable
{
    private const string OfFrames = "ABCDEFG  世界Ж";
    private const string OfLines = "abcdefg  漢字é";
    private const string Borders = "─│┌┐└┘";

    private static readonly (string Text, string Shown)[] Controls =
        [("\e[2j", "^[[2j"), ("\a", "^G"), ("\b", "^H"), ("\0", "^@"), ("\u009B", "~["), ("\u007F", "^?")];

    private int _count;
    private Panel _panel;

    public static bool IsOfFrame(string row) => row.All(unit => OfFrames.Contains(unit) || Borders.Contains(unit) || unit == '.');

    public static int WidthOf(char unit) => unit >= '\u4E00' ? 2 : 1;

    /// <summary>A line to print, and what the terminal is to show for it.</summary>
    public (StyledText Text, string Shown) Line(int columns)
    {
        int width = random.Next(6) switch
        {
            0 => 0,
            1 => columns * random.Next(1, 3),
            2 => columns + random.Next(-1, 2),
            3 => random.Next(4 * columns),
            _ => random.Next(columns),
        };
        (StyledText text, string shown) = (new StyledText(), "");
        for (int left; (left = width - shown.Sum(WidthOf)) > 0;)
        {
            string plain = shown == "" ? $"{++_count}" : Text(OfLines, random.Next(1, left + 1));
            bool isControl = shown != "" && random.Next(8) == 0;
            (string Text, string Shown) piece = isControl ? random.GetItems(Controls, 1)[0] : (plain, plain);
            text.Append(piece.Text, Style());
            shown += piece.Shown;
        }

        return (text, shown);
    }

    /// <summary>Changes the screen's windows, and sends a frame.</summary>
    public void Draw(Screen screen)
    {
        Window root = screen.Root;
        for (int count = random.Next(5); count > 0; count--)
        {
            (int row, int column) = (random.Next(root.Rows), random.Next(root.Columns));
            switch (random.Next(9))
            {
                case 0:
                    root.Erase();
                    break;
                case 1:
                    root.SetBackground(new Cell(random.Next(3) == 0 ? "." : " ", Style()));
                    break;
                case 2:
                    root.Write(root.Rows - 1, root.Columns - 1, "G", Style());
                    break;
                case 3:
                    root.Move(row, column);
                    root.EraseToEndOfLine();
                    break;
                case 4:
                    ReplacePanel(screen, row, column);
                    break;
                case 5:
                    root.Write(row, 0, Text(OfFrames, root.Columns * random.Next(1, 3)), Style());
                    break;
                default:
                    root.Write(row, column, Text(OfFrames, random.Next(root.Columns - column + 1)), Style());
                    break;
            }
        }

        root.Move(random.Next(root.Rows), random.Next(root.Columns));
        root.Stage();
        screen.RefreshPanels();
    }

    public void Dispose() => _panel?.Dispose();

    private void ReplacePanel(Screen screen, int top, int left)
    {
        Window former = _panel?.Window;
        _panel?.Dispose();
        former?.Dispose();
        (int rows, int columns) = (screen.Root.Rows - top, screen.Root.Columns - left);
        Window window = screen.CreateWindow(random.Next(rows) + 1, random.Next(columns) + 1, top, left);
        window.SetBackground(new Cell(" ", Style()));
        window.DrawBorder();
        _panel = new Panel(window);
    }

    private string Text(string alphabet, int width)
    {
        var text = new StringBuilder();
        while (width > 0)
        {
            char unit = alphabet[random.Next(alphabet.Length)];
            int count = Math.Min(random.Next(10) == 0 ? 12 : 1, width / WidthOf(unit));
            text.Append(unit, count);
            width -= count * WidthOf(unit);
        }

        return text.ToString();
    }

    private Style Style() => random.Next(6) switch
    {
        0 => new Style { Background = Color.Blue },
        1 => new Style { Foreground = Color.Red, Attributes = TextAttributes.Bold },
        2 => new Style { Attributes = TextAttributes.Reverse },
        _ => default,
    };
}

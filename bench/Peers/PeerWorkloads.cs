using Yardstick;

namespace Peers;

/// <summary>Four of the workloads, for a library that offers a grid of cells. A look is a pair, plus 64 for bold.</summary>
internal abstract class PeerWorkloads(Setting setting) : Workloads(setting.Seed)
{
    protected const int Bold = Pairs;
    protected const int Looks = 2 * Pairs;
    protected const int Characters = 128;

    public static IReadOnlyList<string> Supported { get; } = ["page", "dashboard", "noise", "tail"];

    protected int Rows { get; } = setting.Rows;

    protected int Columns { get; } = setting.Columns;

    public override Action<int> Find(string name)
    {
        Action<int> draw = name switch
        {
            "page" => _ => Page(),
            "dashboard" => Dashboard,
            "noise" => _ => Noise(),
            "tail" => Tail,
            _ => throw Unknown(name),
        };
        return draw + (_ => Show());
    }

    /// <summary>Every ASCII character in every look, made once so that drawing only copies cells.</summary>
    protected static T[] MakeCells<T>(Func<string, int, int, bool, T> make) =>
    [
        .. from look in Enumerable.Range(0, Looks)
           let colors = ColorsOf(look % Pairs)
           from code in Enumerable.Range(0, Characters)
           select make(code is >= ' ' and <= '~' ? $"{(char)code}" : " ", colors.Foreground, colors.Background, look >= Bold),
    ];

    protected abstract void Erase();

    protected abstract void Put(int row, int column, char character, int look);

    /// <summary>Starts from the last frame, with every row but the first one higher, and the last one blank.</summary>
    protected abstract void ScrollUnderTitle();

    protected abstract void Show();

    private int Write(int row, int column, ReadOnlySpan<char> text, int look)
    {
        foreach (char character in text)
        {
            Put(row, column++, character, look);
        }

        return column;
    }

    private void WriteWords(int row, int until)
    {
        for (int column = 0; column < until;)
        {
            int look = (Next(8) != 0 ? 0 : Bold) + Next(8);
            column = Write(row, Write(row, column, Words[Next(Words.Length)], look), " ", look);
        }
    }

    private void Page()
    {
        Erase();
        for (int row = 0; row < Rows; row++)
        {
            WriteWords(row, Columns - 16);
        }
    }

    private void Dashboard(int frame)
    {
        Span<char> figure = stackalloc char[FigureLength];
        Erase();
        for (int row = 0; row < Rows; row++)
        {
            for (int column = 0; column + 20 < Columns; column += 20)
            {
                WriteFigure(figure, row, column, frame);
                Write(row, Write(row, column, "requests/s ", 1 + (column / 20 % 7)), figure, Bold);
            }
        }
    }

    private void Noise()
    {
        for (int row = 0; row < Rows; row++)
        {
            for (int column = 0; column < Columns; column++)
            {
                Put(row, column, (char)('a' + Next(26)), Next(Pairs));
            }
        }
    }

    private void Tail(int frame)
    {
        if (frame == 0)
        {
            Page();
            Show();
        }

        ScrollUnderTitle();
        WriteWords(Rows - 1, Columns / 2);
    }
}

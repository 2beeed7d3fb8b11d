namespace InnerLoops;

/// <summary>Staging, comparing and painting a row of 200 cells of highlighted words, all of which have changed.</summary>
public class PaintingLoops
{
    private const int Columns = 200;

    // Enough rows that the processor cannot learn where their words end.
    private const int Rows = 256;

    private readonly Window _ascii = PadOf("if", "return", "background", "{", "attribute");
    private readonly Window _wide = PadOf("日本語", "привет", "café", "端末", "─┼─");

    [Benchmark(OperationsPerInvoke = Rows)]
    public void PaintAsciiRow() => ShowEachRow(_ascii);

    [Benchmark(OperationsPerInvoke = Rows)]
    public void PaintWideRow() => ShowEachRow(_wide);

    private static Window PadOf(params string[] words)
    {
        Window pad = Screen.Open(new StreamTerminal(Stream.Null, 1, Columns, "xterm-256color")).CreatePad(Rows + 1, Columns);
        for (var random = new Random(1); pad.CursorRow < Rows;)
        {
            pad.Write($"{words[random.Next(words.Length)]} ", new Style { Foreground = Color.Indexed(random.Next(8)) });
        }

        return pad;
    }

    private static void ShowEachRow(Window pad)
    {
        for (int row = 0; row < Rows; row++)
        {
            pad.SetViewport(row, 0, 1, Columns);
            pad.Refresh();
        }
    }
}

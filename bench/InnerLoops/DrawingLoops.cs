namespace InnerLoops;

/// <summary>Drawing into a window of one row of 200 cells.</summary>
public class DrawingLoops
{
    private const int Columns = 200;

    private readonly string _text = string.Concat(Enumerable.Repeat("if (count) return; ", 10));
    private readonly Cell[] _themes =
        [new('.', new Style { Background = Color.Blue }), new(' ', new Style { Background = Color.Red })];
    private readonly Window _window = Screen.Open(new MemoryTerminal(1, Columns)).Root;
    private int _theme;

    [GlobalSetup]
    public void WriteText() => _window.Write(0, 0, _text);

    [Benchmark]
    public void ApplyBackground() => _window.SetBackground(_themes[_theme ^= 1]);

    [Benchmark]
    public bool WriteAsciiRun() => _window.Write(0, 0, _text);
}

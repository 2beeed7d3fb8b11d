using ManagedCurses.Cells;
using ManagedCurses.Rendering;
using ManagedCurses.Terminfo;

namespace InnerLoops;

/// <summary>Making the bytes for xterm-256color. Each time is for one change, motion or expansion among random ones.</summary>
public class OutputLoops
{
    private const int Count = 1000;

    private readonly CommandOutput _output;
    private readonly RenditionWriter _renditions;
    private readonly CursorPlanner _cursor;
    private readonly CapabilityString _setForeground;
    private readonly PackedCell[] _styles = new PackedCell[Count];
    private readonly (int Row, int Column)[] _places = new (int, int)[Count];

    public OutputLoops()
    {
        var screen = Screen.Open(new MemoryTerminal(60, 200));
        _output = new CommandOutput(screen.Description, screen.Control.Padding, new OutputBuffer());
        _renditions = new RenditionWriter(
            _output, screen.Pairs, screen.Desktop.Clusters.Decorations, default, usesAlternateSet: false);
        _cursor = new CursorPlanner(_output, _renditions);
        _setForeground = screen.Description.Text(StringCapability.SetAForeground)!;

        var random = new Random(1);
        for (int i = 0; i < Count; i++)
        {
            TextAttributes weight = random.Next(8) == 0 ? TextAttributes.Bold : TextAttributes.None;
            _styles[i] = new PackedCell('x', new Style { Foreground = Color.Indexed(random.Next(256)), Attributes = weight });
            _places[i] = (20 + random.Next(3), random.Next(screen.Columns));
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void ChangeRendition()
    {
        _output.Buffer.Clear();
        foreach (PackedCell style in _styles)
        {
            _renditions.Use(style);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void PlanCursorMotion()
    {
        _output.Buffer.Clear();
        foreach ((int row, int column) in _places)
        {
            _cursor.MoveTo(row, column);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void ExpandParameters()
    {
        foreach ((_, int number) in _places)
        {
            _output.Expand(_setForeground, number);
        }
    }
}

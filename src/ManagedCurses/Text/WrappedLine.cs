namespace ManagedCurses.Text;

/// <summary>One line of wrapped text.</summary>
/// <param name="Start">The index of its first character.</param>
/// <param name="End">The index after what it shows.</param>
/// <param name="Next">Where the next line starts, after the line end or the spaces that the break took.</param>
/// <param name="Columns">Its width.</param>
internal readonly record struct WrappedLine(int Start, int End, int Next, int Columns);

/// <summary>A line's number, and the index at which it starts.</summary>
internal readonly record struct LineStart(int Line, int Index);

/// <summary>The number of lines, and the width of the widest.</summary>
internal readonly record struct WrappedSize(int Rows, int Columns)
{
    public WrappedSize With(WrappedLine line) => new(Rows + 1, Math.Max(Columns, line.Columns));
}

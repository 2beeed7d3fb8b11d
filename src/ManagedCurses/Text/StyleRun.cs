namespace ManagedCurses.Text;

/// <summary>A stretch of a text in one style. It starts where the run before it ends.</summary>
internal readonly record struct StyleRun(int End, Style Style);

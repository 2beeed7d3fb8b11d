using System.Diagnostics.CodeAnalysis;

namespace ManagedCurses;

/// <summary>The look of borders and lines. A terminal without Unicode shows its own lines, or ASCII.</summary>
[SuppressMessage("Naming", "CA1720", Justification = "Unicode calls these lines double.")]
public enum LineStyle
{
    /// <summary><c>┌─┐</c></summary>
    Thin,

    /// <summary><c>╭─╮</c></summary>
    Rounded,

    /// <summary><c>┏━┓</c></summary>
    Thick,

    /// <summary><c>╔═╗</c></summary>
    Double,
}

using System.Diagnostics.CodeAnalysis;

namespace ManagedCurses;

/// <summary>The shape of an underline. A terminal that lacks the shape draws a plain line.</summary>
[SuppressMessage("Naming", "CA1720", Justification = "These are the names that terminals give the shapes.")]
public enum UnderlineStyle
{
    // The values are those of SGR 4:n.

    /// <summary>No underline.</summary>
    None,

    /// <summary>One straight line. It is the same as <see cref="TextAttributes.Underline"/>.</summary>
    Single,

    /// <summary>Two straight lines.</summary>
    Double,

    /// <summary>A wavy line.</summary>
    Curly,

    /// <summary>A dotted line.</summary>
    Dotted,

    /// <summary>A dashed line.</summary>
    Dashed,
}

using System.Runtime.CompilerServices;
using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses;

/// <summary>One character, with any combining marks, and its style. It is <c>cchar_t</c> in the X/Open API.</summary>
/// <remarks>The default value has no character. As a background it is a plain space.</remarks>
public readonly record struct Cell : ICharacter
{
    /// <summary>Creates a cell from one UTF-16 unit. A lone surrogate becomes U+FFFD.</summary>
    public Cell(char character, Style style = default)
        : this(Rune.TryCreate(character, out Rune rune) ? rune : Rune.ReplacementChar, style)
    {
    }

    /// <summary>Creates a cell from one code point.</summary>
    public Cell(Rune character, Style style = default)
        : this(character.Value, null, style)
    {
    }

    /// <summary>
    /// Creates a cell from one grapheme cluster, such as an accented letter or a flag. It keeps 32 code points.
    /// </summary>
    /// <exception cref="ArgumentException"><paramref name="text"/> holds more than one character.</exception>
    public Cell(string text, Style style = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        this = FromStartOf(text, style, out int length, byCluster: true);
        if (length < text.Length)
        {
            throw new ArgumentException("A cell holds one character and its combining marks.", nameof(text));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Cell(int codePoint, string? cluster, Style style)
    {
        CodePoint = codePoint;
        Cluster = cluster;
        Style = style;
    }

    /// <summary>The character and its combining marks. It is empty for the default value.</summary>
    public string Text => Cluster ?? (CodePoint == 0 ? "" : CellTexts.Of(CodePoint));

    /// <summary>The colours and attributes.</summary>
    public Style Style { get; init; }

    /// <summary>The columns that the character takes: 1 or 2, or 0 for combining marks and control characters.</summary>
    /// <remarks>
    /// On a screen with <see cref="TerminalFeatures.GraphemeClusters"/>, U+FE0F also makes a narrow emoji take 2.
    /// </remarks>
    public int Width =>
        Math.Max(Cluster is null ? CharacterWidth.Of(CodePoint) : Graphemes.WidthOfCell(Cluster, byCluster: false), 0);

    /// <summary>The first code point.</summary>
    internal int CodePoint { get; }

    /// <summary>The whole text, when it is more than one code point.</summary>
    internal string? Cluster { get; }

    /// <summary>Describes the cell's text and style.</summary>
    public override string ToString() => $"'{Text}' {Style}";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    bool ICharacter.IsPlain(out PackedCell cell)
    {
        cell = Style.Simple.WithCode(CodePoint);
        return CharacterWidth.IsPrintableAscii(CodePoint) && Cluster is null && Style.IsSimple;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    PackedCell ICharacter.Pack(ClusterTable clusters) => Pack(clusters);

    /// <summary>The cell as a screen stores it.</summary>
    /// <remarks>A cell is large. Inlined, this takes it apart in the caller, and copies it only if it is not simple.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal PackedCell Pack(ClusterTable clusters) =>
        Cluster is null && Style.IsSimple ? Style.Simple.WithCode(CodePoint) : PackAny(this, clusters);

    /// <summary>Makes a cell of the first character of a text and the marks after it, and tells their length.</summary>
    internal static Cell FromStartOf(ReadOnlySpan<char> text, Style style, out int length, bool byCluster = false)
    {
        if (text.IsEmpty)
        {
            length = 0;
            return new Cell(0, null, style);
        }

        Rune.DecodeFromUtf16(text, out Rune first, out int firstLength);
        length = Graphemes.Next(text, byCluster, out _);
        string? cluster = length > firstLength ? ClusterOf(text[..length]) : null;
        return new Cell(first.Value, cluster, style);
    }

    // Joining drops the marks past the limit, and replaces lone surrogates.
    private static string ClusterOf(ReadOnlySpan<char> text) => CellTexts.Of(
        text is [< '\uD800', < '\uD800'] ? text : ClusterText.Join(text, [], stackalloc char[ClusterText.MaxLength]));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static PackedCell PackAny(Cell cell, ClusterTable clusters) => clusters.Pack(cell);
}

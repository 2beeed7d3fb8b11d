using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace ManagedCurses.Cells;

/// <summary>A cell's text of more than one code point, with what drawing and painting ask about it worked out once.</summary>
/// <remarks>The <see cref="ClusterTable"/> uses a reclaimed one again for another text, so only that table may keep it.</remarks>
internal sealed class Cluster : IEquatable<Cluster>
{
    private Units _units;
    private Bytes _bytes;
    private byte _length;
    private int _hash;
    private bool? _isOpen;
    private string? _string;

    public ReadOnlySpan<char> Text => ((ReadOnlySpan<char>)_units)[.._length];

    public int FirstCodePoint { get; private set; }

    public int CodePointCount { get; private set; }

    /// <summary>The columns of its cell on a screen that lays text out by code point.</summary>
    public int Width { get; private set; }

    /// <summary>The columns of its cell on a screen that lays text out by grapheme cluster.</summary>
    public int WidthAsGrapheme { get; private set; }

    /// <summary>The columns that a terminal gives the whole text if it measures by code point.</summary>
    public int SumOfWidths { get; private set; }

    /// <summary>Whether terminals differ on its width.</summary>
    public bool IsDisputed { get; private set; }

    /// <summary>See <see cref="GraphemeBreaks.IsOpen"/>.</summary>
    public bool IsOpen => _isOpen ??= GraphemeBreaks.IsOpen(Text);

    /// <summary>The text in UTF-8, followed by bytes that mean nothing.</summary>
    public ref readonly Bytes Utf8Bytes => ref _bytes;

    /// <summary>How many of the <see cref="Utf8Bytes"/> count. It is 0 if the text is too long or has a control.</summary>
    public int Utf8Length { get; private set; }

    /// <summary>Takes a text, which is enough to compare it with other clusters. <see cref="Measure"/> does the rest.</summary>
    public void Set(ReadOnlySpan<char> text, ReadOnlySpan<char> marks)
    {
        _length = (byte)ClusterText.Join(text, marks, _units).Length;
        (_hash, _isOpen, _string) = (string.GetHashCode(Text), null, null);
    }

    public void Measure()
    {
        ReadOnlySpan<char> text = Text;
        (FirstCodePoint, IsDisputed) = (ClusterText.CodePointAt(text, 0), Graphemes.IsDisputed(text));
        (Width, WidthAsGrapheme) = (Graphemes.WidthOfCell(text, byCluster: false), Graphemes.WidthOfCell(text, byCluster: true));

        (int sum, bool hasControl, CodePointCount) = (0, false, 0);
        foreach (Rune rune in text.EnumerateRunes())
        {
            int width = CharacterWidth.Of(rune.Value);
            CodePointCount++;
            (sum, hasControl) = (sum + width, hasControl || width == CharacterWidth.Control);
        }

        Utf8.FromUtf16(text, _bytes, out int read, out int written);
        (SumOfWidths, Utf8Length) = (sum, read == text.Length && !hasControl ? written : 0);
    }

    public bool Equals(Cluster? other) => other is not null && Text.SequenceEqual(other.Text);

    public override bool Equals(object? obj) => Equals(obj as Cluster);

    public override int GetHashCode() => _hash;

    public override string ToString() => _string ??= new string(Text);

    /// <summary>Room for nearly any emoji, in a size that is copied at a stroke.</summary>
    [InlineArray(Length)]
    public struct Bytes
    {
        public const int Length = 32;

        private byte _first;
    }

    [InlineArray(ClusterText.MaxLength)]
    private struct Units
    {
        private char _first;
    }
}

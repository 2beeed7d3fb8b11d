using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses;

/// <summary>The colours and attributes of text. The default value adds nothing to the window's background.</summary>
public readonly record struct Style
{
    internal const int MaxLinkBytes = 2048;

    // The attributes and the underline as they were given, so that the order of two initializers does not matter.
    private const int UnderlineShift = 24;
    private const int AttributeBits = (1 << UnderlineShift) - 1;
    private readonly int _flags;

    /// <summary>The colour of the characters. When unset, it is taken from the window's background.</summary>
    public Color Foreground { get; init; }

    /// <summary>The colour behind the characters. When unset, it is taken from the window's background.</summary>
    public Color Background { get; init; }

    /// <summary>The attributes. Those of the window's background are added to them.</summary>
    /// <remarks>They include <see cref="TextAttributes.Underline"/> while <see cref="Underline"/> is set.</remarks>
    public TextAttributes Attributes
    {
        get => (TextAttributes)(_flags & AttributeBits) | (_flags > AttributeBits ? TextAttributes.Underline : 0);
        init => _flags = (_flags & ~AttributeBits) | ((int)value & AttributeBits);
    }

    /// <summary>The underline. A single one takes the shape of the window background's, if that has one.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not one of the enumeration's.</exception>
    public UnderlineStyle Underline
    {
        get => _flags > AttributeBits ? (UnderlineStyle)(_flags >> UnderlineShift)
            : (_flags & (int)TextAttributes.Underline) != 0 ? UnderlineStyle.Single
            : UnderlineStyle.None;
        init => _flags = value is >= UnderlineStyle.None and <= UnderlineStyle.Dashed
            ? (_flags & AttributeBits & ~(int)TextAttributes.Underline) | ((int)value << UnderlineShift)
            : throw new ArgumentOutOfRangeException(nameof(Underline), value, "Not an underline style.");
    }

    /// <summary>The colour of the underline. When unset, it is the window background's, or else that of the text.</summary>
    public Color UnderlineColor { get; init; }

    /// <summary>The address that a click on the text opens, or null. An empty string is null.</summary>
    /// <remarks>Whatever is not printable ASCII reaches the terminal percent-encoded.</remarks>
    /// <exception cref="ArgumentException">It takes more than 2,048 bytes of UTF-8.</exception>
    public string? Link
    {
        get;
        init => field = string.IsNullOrEmpty(value) ? null
            : Encoding.UTF8.GetByteCount(value) <= MaxLinkBytes ? value
            : throw new ArgumentException("A link takes at most 2,048 bytes of UTF-8.", nameof(Link));
    }

    internal bool IsDecorated =>
        _flags >> UnderlineShift > (int)UnderlineStyle.Single || UnderlineColor.Bits != 0 || Link is not null;

    internal Decoration Decoration =>
        new(Underline > UnderlineStyle.Single ? Underline : UnderlineStyle.None, UnderlineColor, Link);

    /// <summary>Whether two styles look the same, in whichever way their underlines were given.</summary>
    public bool Equals(Style other) => Foreground == other.Foreground && Background == other.Background
        && Attributes == other.Attributes && Decoration == other.Decoration;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Foreground, Background, Attributes, Decoration);
}

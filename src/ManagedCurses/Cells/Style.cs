using System.Runtime.CompilerServices;
using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses;

/// <summary>The colours and attributes of text. The default value adds nothing to the window's background.</summary>
public readonly record struct Style
{
    internal const int MaxLinkBytes = 2048;

    // From the low bit: the attributes and the underline as they were given, so that the order of two initializers does not
    // matter; and whether there is an underline colour or a link, so that one comparison tells a simple style.
    private const int UnderlineShift = 24;
    private const uint AttributeBits = (1 << UnderlineShift) - 1;
    private const uint UnderlineBits = 0b111 << UnderlineShift;
    private const uint HasUnderlineColor = 1 << 27;
    private const uint HasLink = 1 << 28;
    private readonly uint _flags;
    private readonly PackedColors _colors;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Style(TextAttributes attributes, PackedColors colors) => (_flags, _colors) = ((uint)attributes, colors);

    /// <summary>The colour of the characters. When unset, it is taken from the window's background.</summary>
    public Color Foreground
    {
        get => _colors.Foreground;
        init => _colors = new PackedColors(value, Background);
    }

    /// <summary>The colour behind the characters. When unset, it is taken from the window's background.</summary>
    public Color Background
    {
        get => _colors.Background;
        init => _colors = new PackedColors(Foreground, value);
    }

    /// <summary>The attributes. Those of the window's background are added to them.</summary>
    /// <remarks>They include <see cref="TextAttributes.Underline"/> while <see cref="Underline"/> is set.</remarks>
    public TextAttributes Attributes
    {
        get => (TextAttributes)(_flags & AttributeBits) | ((_flags & UnderlineBits) != 0 ? TextAttributes.Underline : 0);
        init => _flags = (_flags & ~AttributeBits) | ((uint)value & AttributeBits);
    }

    /// <summary>The underline. A single one takes the shape of the window background's, if that has one.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not one of the enumeration's.</exception>
    public UnderlineStyle Underline
    {
        get => (_flags & UnderlineBits) != 0 ? (UnderlineStyle)((_flags & UnderlineBits) >> UnderlineShift)
            : (_flags & (int)TextAttributes.Underline) != 0 ? UnderlineStyle.Single
            : UnderlineStyle.None;
        init => _flags = value is >= UnderlineStyle.None and <= UnderlineStyle.Dashed
            ? (_flags & ~(UnderlineBits | (uint)TextAttributes.Underline)) | ((uint)value << UnderlineShift)
            : throw new ArgumentOutOfRangeException(nameof(Underline), value, "Not an underline style.");
    }

    /// <summary>The colour of the underline. When unset, it is the window background's, or else that of the text.</summary>
    public Color UnderlineColor
    {
        get;
        init => (field, _flags) = (value, (_flags & ~HasUnderlineColor) | (value.Bits != 0 ? HasUnderlineColor : 0));
    }

    /// <summary>The address that a click on the text opens, or null. An empty string is null.</summary>
    /// <remarks>Whatever is not printable ASCII reaches the terminal percent-encoded.</remarks>
    /// <exception cref="ArgumentException">It takes more than 2,048 bytes of UTF-8.</exception>
    public string? Link
    {
        get;
        init
        {
            field = string.IsNullOrEmpty(value) ? null
                : Encoding.UTF8.GetByteCount(value) <= MaxLinkBytes ? value
                : throw new ArgumentException("A link takes at most 2,048 bytes of UTF-8.", nameof(Link));
            _flags = (_flags & ~HasLink) | (field is not null ? HasLink : 0);
        }
    }

    internal PackedColors Colors => _colors;

    /// <summary>Whether it has only colours and attributes, so that <see cref="Simple"/> holds it.</summary>
    internal bool IsSimple => _flags <= PackedCell.AttributeMask >> PackedCell.AttributeShift;

    internal PackedCell Simple
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new((ulong)_flags << PackedCell.AttributeShift, _colors);
    }

    internal bool IsDecorated => _flags >> UnderlineShift > (int)UnderlineStyle.Single;

    internal Decoration Decoration =>
        new(Underline > UnderlineStyle.Single ? Underline : UnderlineStyle.None, UnderlineColor, Link);

    /// <summary>Whether two styles look the same, in whichever way their underlines were given.</summary>
    public bool Equals(Style other) => Foreground == other.Foreground && Background == other.Background
        && Attributes == other.Attributes && Decoration == other.Decoration;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Foreground, Background, Attributes, Decoration);
}

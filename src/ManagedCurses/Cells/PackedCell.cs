using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ManagedCurses.Cells;

/// <summary>A cell as it is stored: 16 bytes with no references. Equal cells have equal bits.</summary>
/// <remarks>
/// A wide character fills two cells that differ only in their half. With no character, the same type holds a rendition.
/// </remarks>
/// <param name="Face">
/// From the low bit: a code point or cluster number (22 bits), the half (2), the attributes (18),
/// a number in the <see cref="DecorationTable"/> (22).
/// </param>
/// <param name="Colors">The foreground and background.</param>
internal readonly record struct PackedCell(ulong Face, PackedColors Colors)
{
    public const ulong CodeMask = (1 << 22) - 1;
    public const ulong LeftHalf = 1 << 22;
    public const ulong RightHalf = 1 << 23;
    public const ulong GlyphMask = CodeMask | LeftHalf | RightHalf;
    public const int AttributeShift = 24;
    public const ulong AttributeMask = 0x3FFFFUL << AttributeShift;
    public const int DecorationShift = 42;
    public const ulong DecorationMask = ulong.MaxValue << DecorationShift;
    public const ulong AlternateSet = (ulong)TextAttributes.AlternateCharacterSet << AttributeShift;

    /// <summary>What tells one character from another: its glyph, and the set that it is from.</summary>
    public const ulong CharacterMask = GlyphMask | AlternateSet;

    /// <summary>The attributes that applying a background changes. The alternate set goes with the character then.</summary>
    public const ulong AppliedAttributes = AttributeMask & ~AlternateSet;

    /// <summary>The attributes that curses knows, and so those of a <c>chtype</c>.</summary>
    public const ulong ClassicAttributes = 0xFFFFUL << AttributeShift;

    /// <summary>The codes from here up are numbers in a <see cref="ClusterTable"/>.</summary>
    public const int FirstCluster = 0x110000;

    // No colour uses this bit, so a stale cell equals no cell that a program drew.
    private const ulong Stale = 1UL << 63;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedCell(int code, TextAttributes attributes = default, PackedColors colors = default)
        : this((uint)code | (((ulong)attributes << AttributeShift) & AttributeMask), colors)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedCell(int code, in Style style)
        : this(code, style.Attributes, style.Colors)
    {
    }

    public static PackedCell Blank => new(' ');

    public int Code
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (int)(Face & CodeMask);
    }

    public TextAttributes Attributes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (TextAttributes)((Face & AttributeMask) >> AttributeShift);
    }

    /// <summary>The style without its decoration, for which see <see cref="DecorationTable.StyleOf"/>.</summary>
    public Style Style
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Attributes, Fresh().Colors);
    }

    public bool IsDecorated
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Face >> DecorationShift != 0;
    }

    /// <summary>Whether the style has anything that curses does not know: a decoration, strikethrough or overline.</summary>
    public bool HasExtendedRendition
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Face > (ClassicAttributes | GlyphMask);
    }

    public bool IsLeftHalf
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Face & LeftHalf) != 0;
    }

    public bool IsRightHalf
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Face & RightHalf) != 0;
    }

    public bool IsHalf
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Face & (LeftHalf | RightHalf)) != 0;
    }

    public bool IsCluster
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Code >= FirstCluster;
    }

    public bool IsAlternate
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Face & AlternateSet) != 0;
    }

    /// <summary>The attributes and colours alone.</summary>
    public PackedCell Rendition
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => this with { Face = Face & ~GlyphMask };
    }

    /// <summary>A narrow character in this cell's rendition.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedCell WithCode(int code) => this with { Face = (Face & ~GlyphMask) | (uint)code };

    /// <summary>This cell as the given half of a wide character, or with 0 as a whole character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedCell AsHalf(ulong half) => this with { Face = (Face & ~(LeftHalf | RightHalf)) | half };

    /// <summary>Marks a cell of the shown frame as one that the terminal may not show.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedCell AsStale() => this with { Colors = new PackedColors(Colors.Bits | Stale) };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedCell Fresh() => this with { Colors = new PackedColors(Colors.Bits & ~Stale) };

    /// <summary>The face in the first word, and the colours in the second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<ulong> ToVector() => Vector128.Create(Face, Colors.Bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCell From(Vector128<ulong> words) => Unsafe.BitCast<Vector128<ulong>, PackedCell>(words);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<ulong> Load(in PackedCell cell) => Unsafe.As<PackedCell, Vector128<ulong>>(ref Unsafe.AsRef(in cell));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(ref PackedCell target, Vector128<ulong> cell) =>
        Unsafe.As<PackedCell, Vector128<ulong>>(ref target) = cell;

    /// <summary>Stores a character, or half of one, in a rendition.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(ref PackedCell target, Vector128<ulong> rendition, uint glyph) =>
        Store(ref target, rendition | Vector128.CreateScalar(glyph).AsUInt64());

    /// <summary>Compares with one branch, where the generated operator takes two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equals(PackedCell other) => ((Face ^ other.Face) | (Colors.Bits ^ other.Colors.Bits)) == 0;

    public override int GetHashCode() => HashCode.Combine(Face, Colors);
}

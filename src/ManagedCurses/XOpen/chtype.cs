using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses;

/// <summary>A character, attributes and a colour pair, joined with <c>|</c>. It is also C's <c>attr_t</c>.</summary>
/// <remarks>It is wider than C's: it holds any code point, and pairs up to 65,535.</remarks>
public readonly struct chtype : IEquatable<chtype>, ICharacter, IStyledCode
{
    internal const int PairShift = 44;
    internal const ulong PairMask = (ulong)PackedColors.MaxPair << PairShift;

    // The character and the attributes lie where a stored cell has them.
    internal chtype(ulong bits) => Bits = bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal chtype(int code, TextAttributes attributes, int pair) =>
        Bits = (new PackedCell(code, attributes).Face & (PackedCell.GlyphMask | PackedCell.ClassicAttributes))
            | (((ulong)pair << PairShift) & PairMask);

    internal ulong Bits { get; }

    internal int Code
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (int)(Bits & PackedCell.CodeMask);
    }

    internal int Pair
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (int)((Bits & PairMask) >> PairShift);
    }

    /// <summary>The attributes and the pair, as a cell with no character.</summary>
    internal PackedCell Rendition
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Bits & PackedCell.ClassicAttributes, PackedColors.OfPair(Pair));
    }

    /// <summary>The whole as a cell. What is no character becomes U+FFFD.</summary>
    internal PackedCell Cell
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Rendition.WithCode(Code < 0xD800 || Rune.IsValid(Code) ? Code : Rune.ReplacementChar.Value);
    }

    int IStyledCode.Code
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Code;
    }

    bool IStyledCode.HasRendition
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bits > PackedCell.CodeMask;
    }

    PackedCell IStyledCode.Rendition
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Rendition;
    }

    PackedCell IStyledCode.Cell => Cell;

    /// <summary>A character with no attributes.</summary>
    public static implicit operator chtype(char character) => new((ulong)character);

    /// <summary>A code point with no attributes, or 0, or <see cref="Curses.ERR"/>.</summary>
    public static implicit operator chtype(int value) => new((ulong)(long)value);

    /// <summary>The character, cut to one UTF-16 unit.</summary>
    public static explicit operator char(chtype value) => (char)value.Code;

    /// <summary>The code point of the character, or <see cref="Curses.ERR"/> for a chtype that is that.</summary>
    public static explicit operator int(chtype value) => value.Bits == ulong.MaxValue ? Curses.ERR : value.Code;

    /// <summary>The bits of either.</summary>
    public static chtype operator |(chtype left, chtype right) => new(left.Bits | right.Bits);

    /// <summary>The bits of both.</summary>
    public static chtype operator &(chtype left, chtype right) => new(left.Bits & right.Bits);

    /// <summary>The bits of one but not the other.</summary>
    public static chtype operator ^(chtype left, chtype right) => new(left.Bits ^ right.Bits);

    /// <summary>The other bits.</summary>
    public static chtype operator ~(chtype value) => new(~value.Bits);

    /// <summary>Whether any bit is set, so that <c>if (ch &amp; A_BOLD)</c> works as in C.</summary>
    public static bool operator true(chtype value) => value.Bits != 0;

    /// <summary>Whether no bit is set.</summary>
    public static bool operator false(chtype value) => value.Bits == 0;

    /// <summary>Whether no bit is set.</summary>
    public static bool operator !(chtype value) => value.Bits == 0;

    /// <summary>Whether all bits are equal.</summary>
    public static bool operator ==(chtype left, chtype right) => left.Bits == right.Bits;

    /// <summary>Whether any bit differs.</summary>
    public static bool operator !=(chtype left, chtype right) => left.Bits != right.Bits;

    /// <inheritdoc/>
    public bool Equals(chtype other) => Bits == other.Bits;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is chtype other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Bits.GetHashCode();

    /// <summary>Describes the character, attributes and pair.</summary>
    public override string ToString() => this == Curses.ERR
        ? nameof(Curses.ERR)
        : string.Create(
            CultureInfo.InvariantCulture, $"'{(Code == 0 ? "" : Curses.unctrl(this))}' {Rendition.Attributes}, pair {Pair}");

    /// <summary>A stored cell without its combining marks, and without colours that come from no pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static chtype From(PackedCell cell, ClusterTable clusters) => new(
        (uint)(cell.IsCluster ? clusters.FirstCodePoint(cell.Code) : cell.Code)
        | (cell.Face & PackedCell.ClassicAttributes) | ((ulong)cell.Fresh().Colors.Pair << PairShift));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    bool ICharacter.IsPlain(out PackedCell cell)
    {
        cell = new PackedCell(Bits & (PackedCell.ClassicAttributes | PackedCell.CodeMask), PackedColors.OfPair(Pair));
        return CharacterWidth.IsPrintableAscii(Code);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    PackedCell ICharacter.Pack(ClusterTable clusters) => Cell;
}

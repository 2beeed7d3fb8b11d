using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;
using ManagedCurses.Input;

namespace ManagedCurses.Native.Mirrors;

/// <summary>C's chtype: a byte of the locale, a pair up to 255, and 16 attributes in the order of TextAttributes.</summary>
internal static unsafe class Characters
{
    public const uint CharacterMask = 0xFF;
    public const uint AlternateSet = (uint)TextAttributes.AlternateCharacterSet << AttributeShift;

    private const int PairShift = 8;
    private const int AttributeShift = 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PairOf(uint value) => (byte)(value >> PairShift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Rendition(chtype value) =>
        ((uint)(value.Bits >> PackedCell.AttributeShift) << AttributeShift) | ((uint)(byte)value.Pair << PairShift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Rendition(PackedCell cell) => Rendition(cell, cell.Fresh().Colors.Pair);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Rendition(PackedCell cell, int pair) =>
        ((uint)(cell.Face >> PackedCell.AttributeShift) << AttributeShift) | ((uint)(byte)pair << PairShift);

    /// <summary>The attributes of a chtype, with a pair that may be too large for one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCell RenditionOf(uint value, int pair) => new(AttributesOf(value), PackedColors.OfPair(pair));

    /// <summary>Whether the byte has to be decoded: it is neither ASCII nor a key of the alternate set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsHighByte(uint value) => (value & (AlternateSet | 0x80)) == 0x80;

    /// <summary>A byte that is no character by itself is taken as Latin-1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CodeOf(uint value) =>
        IsHighByte(value) && Locale.CharacterOf((byte)value) is > 0 and int character ? character : (byte)value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static chtype FromC(uint value) => WithCode(value, CodeOf(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static chtype WithCode(uint rendition, int code) =>
        new((uint)code | AttributesOf(rendition) | ((ulong)PairOf(rendition) << chtype.PairShift));

    /// <summary>A character that is no single byte is cut to its low one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint ToC(chtype value) => value == Curses.ERR
        ? uint.MaxValue
        : Rendition(value) | (value.Code > CharacterMask ? ByteOf(value.Code, (byte)value.Code) : (byte)value.Code);

    /// <summary>What getbkgd gives in C: 0 until a background is set, and a space for what is no single byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint BackgroundOf(Canvas canvas) => !canvas.HasOwnBackground
        ? 0
        : Rendition(canvas.Background) | (canvas.Background.Code < 0x80 ? (byte)canvas.Background.Code : HighBackground(canvas));

    /// <summary>The notation for a high byte that is no printable character: <c>~E</c> for 0x85, <c>M-i</c> for 0xE9.</summary>
    public static string Spell(byte value) =>
        value == byte.MaxValue ? "~?" : value < 0xA0 ? Curses.unctrl(value) : KeyNames.Of(value)!;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong AttributesOf(uint value) => (ulong)(value >> AttributeShift) << PackedCell.AttributeShift;

    // As everywhere, a code below 256 is its own byte.
    private static byte HighBackground(Canvas canvas) =>
        canvas.Clusters.FirstCodePoint(canvas.Background.Code) is var code && code < 0x80 ? (byte)code
        : ByteOf(code, (byte)' ') is var encoded && encoded != ' ' && code <= CharacterMask ? (byte)code
        : encoded;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte ByteOf(int code, byte otherwise) => Locale.IsUtf8 ? otherwise : RecodedByteOf(code, otherwise);

    private static byte RecodedByteOf(int code, byte otherwise)
    {
        byte* bytes = stackalloc byte[Locale.LongestCharacter];
        return Locale.Encode(code, bytes) == 1 ? *bytes : otherwise;
    }
}

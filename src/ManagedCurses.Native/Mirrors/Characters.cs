using System.Runtime.CompilerServices;
using ManagedCurses.Input;

namespace ManagedCurses.Native.Mirrors;

/// <summary>C's chtype: a byte of the locale, a pair up to 255, and 16 attributes in the order of TextAttributes.</summary>
internal static unsafe class Characters
{
    public const uint CharacterMask = 0xFF;
    public const uint AlternateSet = (uint)TextAttributes.AlternateCharacterSet << AttributeShift;

    private const int PairShift = 8;
    private const int AttributeShift = 16;

    public static int PairOf(uint value) => (byte)(value >> PairShift);

    public static TextAttributes AttributesOf(uint value) => (TextAttributes)(value >> AttributeShift);

    public static uint Rendition(TextAttributes attributes, int pair) =>
        ((uint)attributes << AttributeShift) | ((uint)(byte)pair << PairShift);

    /// <summary>Whether the byte has to be decoded: it is neither ASCII nor a key of the alternate set.</summary>
    public static bool IsHighByte(uint value) => (value & (AlternateSet | 0x80)) == 0x80;

    /// <summary>A byte that is no character by itself is taken as Latin-1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static chtype FromC(uint value) =>
        WithCode(value, IsHighByte(value) && Locale.CharacterOf((byte)value) is > 0 and int character ? character : (byte)value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static chtype WithCode(uint rendition, int code) => new(code, AttributesOf(rendition), PairOf(rendition));

    /// <summary>A character that is no single byte is cut to its low one.</summary>
    public static uint ToC(chtype value)
    {
        if (value == Curses.ERR)
        {
            return uint.MaxValue;
        }

        byte* bytes = stackalloc byte[Locale.LongestCharacter];
        bool isRecoded = value.Code > CharacterMask && Locale.Encode(value.Code, bytes) == 1;
        return Rendition(value.Rendition.Attributes, value.Pair) | (isRecoded ? *bytes : (byte)value.Code);
    }

    /// <summary>What getbkgd gives in C: 0 until a background is set, and a space for what is no single byte.</summary>
    public static uint BackgroundOf(Window window)
    {
        chtype background = Curses.getbkgd(window);
        byte* bytes = stackalloc byte[Locale.LongestCharacter];
        bool isOneByte = background.Code < 0x80 || Locale.Encode(background.Code, bytes) == 1;
        return !window.Canvas.HasOwnBackground ? 0 : ToC(isOneByte ? background : (background & Curses.A_ATTRIBUTES) | ' ');
    }

    /// <summary>The notation for a high byte that is no printable character: <c>~E</c> for 0x85, <c>M-i</c> for 0xE9.</summary>
    public static string Spell(byte value) =>
        value == byte.MaxValue ? "~?" : value < 0xA0 ? Curses.unctrl(value) : KeyNames.Of(value)!;
}

using System.Buffers;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Native;

// Adding and inserting text. The bytes of a multibyte character may come in several calls.
internal static unsafe partial class Calls
{
    private delegate int TextCall(Window? win, ReadOnlySpan<char> text);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int engine_waddch(Window? win, uint ch) =>
        IsWhole(ch) ? Curses.waddch(win, Characters.WithCode(ch, (byte)ch)) : PutByte(win, ch, Curses.waddch);

    public static int wechochar(Window? win, uint ch) => PutByte(win, ch, Curses.wechochar);

    public static int pechochar(Window? pad, uint ch) => PutByte(pad, ch, Curses.pechochar);

    public static int winsch(Window? win, uint ch) =>
        IsWhole(ch) ? Curses.winsch(win, Characters.WithCode(ch, (byte)ch)) : PutByte(win, ch, Curses.winsch, inserts: true);

    public static int waddstr(Window? win, byte* str) => waddnstr(win, str, -1);

    public static int waddnstr(Window? win, byte* str, int n)
    {
        if (win is null || str is null)
        {
            return ERR;
        }

        // Most strings are short and plain, and one pass measures, checks and widens them.
        Unsafe.SkipInit(out PlainText plain);
        Span<char> text = plain;
        int length = 0;
        for (int limit = Math.Min(LimitOf(n), text.Length); length < limit && (uint)(str[length] - ' ') < 0x80 - ' '; length++)
        {
            text[length] = (char)str[length];
        }

        return (length == n || str[length] == 0) && !PartialCharacter.MayEndInAscii
            ? Curses.waddstr(win, text[..length])
            : AddDecoded(win, str, n, text, length);
    }

    public static int winsstr(Window? win, byte* str) => winsnstr(win, str, -1);

    public static int winsnstr(Window? win, byte* str, int n) => PutBytes(win, str, n < 1 ? -1 : n, Curses.winsstr);

    public static int waddwstr(Window? win, int* wstr) => waddnwstr(win, wstr, -1);

    public static int waddnwstr(Window? win, int* wstr, int n) => PutWide(win, wstr, n, Curses.waddstr);

    public static int wins_wstr(Window? win, int* wstr) => wins_nwstr(win, wstr, -1);

    public static int wins_nwstr(Window? win, int* wstr, int n) => PutWide(win, wstr, n < 1 ? -1 : n, Curses.winsstr);

    // A tab is left out, because it depends on TABSIZE.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWhole(uint ch) => (byte)ch is < 0x80 and not (byte)'\t' && !PartialCharacter.MayEndInAscii;

    private static int PutByte(Window? win, uint ch, Func<Window?, chtype, int> put, bool inserts = false)
    {
        Variables.CollectTabSize();
        bool mayTrail = PartialCharacter.MayEndInAscii && (ch & Characters.AlternateSet) == 0;
        if (win is null || !(Characters.IsHighByte(ch) || mayTrail))
        {
            return put(win, Characters.FromC(ch));
        }

        Span<char> text = stackalloc char[Locale.MostUnitsPerByte];
        text = text[..PartialCharacter.Decode(win, [(byte)ch], text)];
        if (inserts && text is [var first, ..] && !char.IsSurrogate(first))
        {
            // Each part of a byte's spelling goes before the one inserted last.
            text.Reverse();
        }

        int result = OK;
        foreach (var rune in text.EnumerateRunes())
        {
            result = result == OK ? put(win, Characters.WithCode(ch, rune.Value)) : result;
        }

        PartialCharacter.Anchor(win);
        return result;
    }

    /// <summary>Adds a string that is not plain, whose first bytes are in a buffer already.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int AddDecoded(Window win, byte* str, int n, Span<char> text, int length)
    {
        Variables.CollectTabSize();
        length = Locale.IsUtf8 && !PartialCharacter.IsWaiting
            ? ShortStrings.DecodeUtf8(str, LimitOf(n), text, length)
            : ShortStrings.Refused;
        return length == ShortStrings.Refused ? PutBytes(win, str, n, Curses.waddstr) : Curses.waddstr(win, text[..length]);
    }

    private static int PutBytes(Window? win, byte* str, int n, TextCall put)
    {
        if (win is null || str is null)
        {
            return ERR;
        }

        Variables.CollectTabSize();
        ReadOnlySpan<byte> bytes = CStrings.Bytes(str, n);
        int most = checked(bytes.Length * Locale.MostUnitsPerByte);
        char[]? rented = most > ShortText ? ArrayPool<char>.Shared.Rent(most) : null;
        Span<char> text = rented ?? stackalloc char[ShortText];
        int result = put(win, text[..PartialCharacter.Decode(win, bytes, text)]);
        PartialCharacter.Anchor(win);
        if (rented is not null)
        {
            ArrayPool<char>.Shared.Return(rented);
        }

        return result;
    }

    private static int PutWide(Window? win, int* wstr, int n, TextCall put)
    {
        Variables.CollectTabSize();
        if (wstr is null)
        {
            return ERR;
        }

        ReadOnlySpan<int> characters = WideStrings.Characters(wstr, n);
        char[]? rented = 2 * characters.Length > ShortText ? ArrayPool<char>.Shared.Rent(2 * characters.Length) : null;
        int result = put(win, WideStrings.ToUtf16(characters, rented ?? stackalloc char[ShortText]));
        if (rented is not null)
        {
            ArrayPool<char>.Shared.Return(rented);
        }

        return result;
    }

    [InlineArray(256)]
    private struct PlainText
    {
        private char _first;
    }
}

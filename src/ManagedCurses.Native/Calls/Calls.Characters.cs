using System.Runtime.InteropServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Native;

// Complex characters, and the names of characters.
internal static unsafe partial class Calls
{
    private static readonly int* WideName = (int*)NativeMemory.Alloc(cchar_t.MostCharacters + 1, sizeof(int));

    public static int COLOR_PAIR(int n) => (int)Characters.Rendition(TextAttributes.None, n);

    public static int PAIR_NUMBER(uint attrs) => Characters.PairOf(attrs);

    public static int setcchar(cchar_t* wcval, int* wch, uint attrs, short pair, int* opts)
    {
        if (wcval is null || wch is null)
        {
            return ERR;
        }

        Locale.Follow();
        ReadOnlySpan<char> text = WideStrings.Read(wch, cchar_t.MostCharacters, stackalloc char[2 * cchar_t.MostCharacters]);
        return Store(Curses.setcchar(out Cell cell, text, Characters.WithCode(attrs, 0), Optional.Pair(pair, opts)), cell, wcval);
    }

    public static int getcchar(cchar_t* wcval, int* wch, uint* attrs, short* pair, int* opts)
    {
        if (wcval is null || (wch is not null && (attrs is null || pair is null)))
        {
            return ERR;
        }

        int length = (int)C.wcsnlen(wcval->chars, cchar_t.MostCharacters);
        if (wch is null)
        {
            return length + 1;
        }

        // The text may be written over the character itself.
        cchar_t character = *wcval;
        new Span<int>(character.chars, length).CopyTo(new Span<int>(wch, length));
        wch[length] = 0;
        *attrs = character.attr & ~Characters.CharacterMask;
        Optional.StoreShort(pair, character.Pair);
        Optional.Store(opts, character.Pair);
        return OK;
    }

    public static byte* unctrl(uint ch)
    {
        byte value = (byte)ch;
        int legacyLevel =
            Math.Max(CurrentScreen.State?.LegacyCoding ?? 0, Locale.IsPlain && CurrentScreen.Screen is not null ? 1 : 0);
        bool isShownAsItIs =
            legacyLevel > (value < 0xA0 ? 1 : 0) || CharacterWidth.Of(Math.Max(Locale.CharacterOf(value), 0)) > 0;
        return value >= 0x80 && isShownAsItIs
            ? CStrings.Lasting([value])
            : CStrings.Lasting(value < 0x80 ? Curses.unctrl(value) : Characters.Spell(value));
    }

    public static int* wunctrl(Cell? wch)
    {
        if (Curses.wunctrl(wch) is not { } name)
        {
            return null;
        }

        WideName[WideStrings.Store(name, WideName, cchar_t.MostCharacters)] = 0;
        return WideName;
    }

    public static byte* key_name(int w) => Curses.key_name(w) is { } name ? CStrings.Lasting(Locale.Encode(name)) : null;
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Native;

// The names of characters.
internal static unsafe partial class Calls
{
    private static int* _wideName;
    private static AsciiNames _asciiNames;

    public static byte* unctrl(uint ch) => (byte)ch < 0x80 ? AsciiName((byte)ch) : HighByteName((byte)ch);

    public static int* wunctrl(cchar_t* wch)
    {
        if (wch is null)
        {
            return null;
        }

        _wideName = _wideName is null ? (int*)NativeMemory.AllocZeroed(cchar_t.MostCharacters + 1, sizeof(int)) : _wideName;
        int first = WideStrings.RuneOf(wch->chars[0]).Value;
        if (CharacterWidth.Of(first) == CharacterWidth.Control)
        {
            (_wideName[0], _wideName[1]) = ControlPicture.Of(first);
            _wideName[2] = 0;
            return _wideName;
        }

        Unsafe.CopyBlock(_wideName, wch->chars, cchar_t.MostCharacters * sizeof(int));
        return _wideName;
    }

    public static byte* key_name(int w) => KeyNameCache.Of(w);

    private static byte* AsciiName(byte value) =>
        (byte*)(_asciiNames[value] != 0 ? _asciiNames[value] : _asciiNames[value] = (nint)CStrings.Lasting(Curses.unctrl(value)));

    private static byte* HighByteName(byte value)
    {
        Locale.Follow();
        int legacyLevel =
            Math.Max(CurrentScreen.State?.LegacyCoding ?? 0, Locale.IsPlain && CurrentScreen.Screen is not null ? 1 : 0);
        bool isShownAsItIs =
            legacyLevel > (value < 0xA0 ? 1 : 0) || CharacterWidth.Of(Math.Max(Locale.CharacterOf(value), 0)) > 0;
        return isShownAsItIs ? CStrings.Lasting([value]) : CStrings.Lasting(Characters.Spell(value));
    }

    [InlineArray(0x80)]
    private struct AsciiNames
    {
        private nint _first;
    }
}

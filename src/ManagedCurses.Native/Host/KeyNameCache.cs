namespace ManagedCurses.Native.Host;

/// <summary>What key_name gives, kept for ASCII and UTF-8, whose bytes do not depend on the rest of the locale.</summary>
internal static unsafe class KeyNameCache
{
    private static readonly Dictionary<int, nint> Known = [];

    public static byte* Of(int character)
    {
        bool isKept = character < 0x80 || Locale.IsUtf8;
        if (isKept && Known.TryGetValue(character, out nint known))
        {
            return (byte*)known;
        }

        byte* name = Curses.key_name(character) is { } text ? CStrings.Lasting(Locale.Encode(text)) : null;
        if (isKept && name is not null)
        {
            Known.Add(character, (nint)name);
        }

        return name;
    }
}

namespace ManagedCurses.Native.Host;

/// <summary>Turns the locale's bytes, which a program gives a driver one at a time, into the engine's UTF-8.</summary>
internal unsafe struct TypedCharacter
{
    // The drivers answer these as they do any unfinished character, and any invalid one.
    private const int Unfinished = 0xC2, Invalid = 0xFF;

    private ulong _state;

    public int Drive<T>(T target, int code, delegate*<T, int, int> driver)
    {
        if (Locale.IsUtf8 || code is < 0 or > byte.MaxValue || (code < 0x80 && _state == 0))
        {
            _state = 0;
            return driver(target, code);
        }

        (byte value, ulong state, int character) = ((byte)code, _state, 0);
        nint length = C.mbrtowc(&character, &value, 1, &state);
        bool wasBegun = _state != 0;
        _state = length == Locale.Incomplete ? state : 0;
        if (length < 0)
        {
            // A byte that cannot continue a character drops what came before it.
            return length == Locale.Incomplete ? driver(target, Unfinished)
                : wasBegun ? Drive(target, code, driver)
                : driver(target, Invalid);
        }

        Span<byte> utf8 = stackalloc byte[4];
        int result = 0;
        foreach (byte each in utf8[..WideStrings.RuneOf(character).EncodeToUtf8(utf8)])
        {
            result = driver(target, each);
        }

        return result;
    }
}

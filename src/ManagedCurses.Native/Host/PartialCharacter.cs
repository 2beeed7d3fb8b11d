namespace ManagedCurses.Native.Host;

/// <summary>The first bytes of a character whose rest is to come in a later call, at the same place in the same window.</summary>
internal static unsafe class PartialCharacter
{
    // Almost always empty. It has no initializer, which the fast paths would have to check.
    private static Dictionary<Window, (ulong State, int Row, int Column)>? _begun;
    private static ulong _latest;

    /// <summary>Whether any window has the start of a character.</summary>
    public static bool IsWaiting => _begun is { Count: > 0 };

    /// <summary>Whether the next byte may end a character although it looks like ASCII, as in GBK and Shift_JIS.</summary>
    public static bool MayEndInAscii => Locale.IsLegacyMultibyte && IsWaiting;

    /// <summary>Decodes bytes after those that are waiting. Call <see cref="Anchor"/> once the text is drawn.</summary>
    public static int Decode(Window window, ReadOnlySpan<byte> bytes, Span<char> text)
    {
        ulong state = _begun is { Count: > 0 } && _begun.Remove(window, out var begun)
            && (begun.Row, begun.Column) == (window.CursorRow, window.CursorColumn) ? begun.State : 0;
        int length = Locale.Decode(bytes, text, &state);
        _latest = state;
        return length;
    }

    /// <summary>Keeps what was left over for as long as the cursor stays where it is now.</summary>
    public static void Anchor(Window window)
    {
        if (_latest != 0)
        {
            (_begun ??= [])[window] = (_latest, window.CursorRow, window.CursorColumn);
        }
    }

    public static void Forget(Window window) => _begun?.Remove(window);
}

namespace ManagedCurses.Native.Host;

/// <summary>The first bytes of a character whose rest is to come in a later call, at the same place in the same window.</summary>
internal static unsafe class PartialCharacter
{
    // Almost always empty.
    private static readonly Dictionary<Window, (ulong State, int Row, int Column)> Begun = [];

    private static ulong _latest;

    /// <summary>Decodes bytes after those that are waiting. Call <see cref="Anchor"/> once the text is drawn.</summary>
    public static int Decode(Window window, ReadOnlySpan<byte> bytes, Span<char> text)
    {
        ulong state = Begun.Count > 0 && Begun.Remove(window, out var begun)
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
            Begun[window] = (_latest, window.CursorRow, window.CursorColumn);
        }
    }

    public static void Forget(Window window) => Begun.Remove(window);
}

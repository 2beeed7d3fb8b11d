namespace ManagedCurses.Input;

/// <summary>Names bytes and key codes as <c>keyname</c> does.</summary>
internal static class KeyNames
{
    private static readonly string?[] Known = new string?[(int)KeyCode.Resize + 1];
    private static readonly string?[] KnownWithoutMeta = new string?[0x80];

    /// <param name="code">A byte or a key code.</param>
    /// <param name="keys">The screen's keys, which name the extended ones.</param>
    /// <param name="meta">Whether a byte from 128 up is named "M-" and the rest, as it is unless <c>meta</c> is off.</param>
    /// <returns>Null for a code that has no name.</returns>
    public static string? Of(int code, KeyTable? keys = null, bool meta = true) => code switch
    {
        -1 => "-1",
        < 0 => null,
        >= 0x80 and <= 0xFF when !meta => KnownWithoutMeta[code - 0x80] ??= ((char)code).ToString(),
        <= 0xFF or (>= (int)KeyCode.Break and <= (int)KeyCode.Resize) => Known[code] ??= Spell(code),
        _ => keys?.BindingOf(code)?.ExtendedName,
    };

    private static string Spell(int code) => code switch
    {
        < ' ' or 0x7F => $"^{(char)(code ^ 0x40)}",
        < 0x80 => ((char)code).ToString(),
        <= 0xFF => "M-" + Of(code - 0x80),
        >= (int)KeyCode.F0 and <= (int)KeyCode.F63 => $"KEY_F({code - (int)KeyCode.F0})",
        _ => "KEY_" + ((KeyCode)code).ToString().ToUpperInvariant(),
    };
}

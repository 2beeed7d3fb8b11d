using System.Text;

namespace ManagedCurses.Input;

/// <summary>The key sequences of xterm, the VT220 and rxvt, which terminals send whatever their descriptions say.</summary>
internal static class CommonKeys
{
    private const int KittyKeypadBegin = 57427;

    /// <summary>The key that a whole CSI or SS3 sequence stands for, if any.</summary>
    public static Keystroke? Parse(ReadOnlySpan<byte> sequence)
    {
        if (sequence is not [ControlSequence.Escape, var introducer, .. var body, var final])
        {
            return null;
        }

        if (introducer == '[' && final == 'u')
        {
            return KittyKeys.Parse(body);
        }

        bool isRelease = KittyKeys.TakeEvent(ref body);
        Keystroke? key = !Parameters.TryParse(body, out var numbers) ? null : (char)introducer switch
        {
            '[' => AfterCsi(numbers, (char)final),
            'O' => AfterSs3((char)final)?.With(Modifiers(numbers.Count == 1 ? numbers.First : numbers.Second)),
            _ => null,
        };
        return key is { } found ? found with { IsRelease = isRelease } : null;
    }

    /// <summary>xterm's modifier parameter: one more than the bits that <see cref="KeyModifiers"/> also uses.</summary>
    public static KeyModifiers Modifiers(int parameter) => (KeyModifiers)(Math.Max(parameter - 1, 0) & 0xF);

    private static Keystroke? AfterCsi(Parameters numbers, char final) => (final, numbers) switch
    {
        ('~', { Count: 3, First: 27 }) => KittyKeys.OfTyped(numbers.Third, Modifiers(numbers.Second)),
        ('~', { Count: 1 or 2 }) => Numbered(numbers.First)?.With(Modifiers(numbers.Second)),
        ('$', { Count: 1 }) => Numbered(numbers.First)?.With(KeyModifiers.Shift),
        ('^', { Count: 1 }) => Numbered(numbers.First)?.With(KeyModifiers.Control),
        ('@', { Count: 1 }) => Numbered(numbers.First)?.With(KeyModifiers.Control | KeyModifiers.Shift),
        ( >= 'a' and <= 'd', { Count: 0 }) => Lettered(char.ToUpperInvariant(final))?.With(KeyModifiers.Shift),

        // F3 with modifiers looks like a cursor position report for the first row. Past these values it can only be the report.
        ('R', not { Count: 2, Second: >= 2 and <= 16 }) => null,
        (_, { Count: <= 2, First: <= 1 }) => Lettered(final)?.With(Modifiers(numbers.Second)),
        _ => null,
    };

    private static Keystroke? AfterSs3(char final) => final switch
    {
        >= 'a' and <= 'd' => Lettered(char.ToUpperInvariant(final))?.With(KeyModifiers.Control),
        'X' => Character('='),

        // The keypad in application mode sends its characters moved up by 64: Enter, Tab, and "*+,-./0123456789".
        'M' or 'I' or (>= 'j' and <= 'y') => Character(final - 64),
        _ => Lettered(final),
    };

    private static Keystroke? Lettered(char final) => final switch
    {
        'A' => new(Key.Up),
        'B' => new(Key.Down),
        'C' => new(Key.Right),
        'D' => new(Key.Left),
        'E' => new(Key.Begin),
        'F' => new(Key.End),
        'H' => new(Key.Home),
        'Z' => new(Key.Tab, KeyModifiers.Shift),
        >= 'P' and <= 'S' => Keystroke.Function(final - 'P' + 1),
        _ => null,
    };

    // The gaps are those between the groups of keys on a VT220's keyboard.
    private static Keystroke? Numbered(int number) => number switch
    {
        1 or 7 => new(Key.Home),
        2 => new(Key.Insert),
        3 => new(Key.Delete),
        4 or 8 => new(Key.End),
        5 => new(Key.PageUp),
        6 => new(Key.PageDown),
        >= 11 and <= 15 => Keystroke.Function(number - 10),
        >= 17 and <= 21 => Keystroke.Function(number - 11),
        >= 23 and <= 26 => Keystroke.Function(number - 12),
        28 or 29 => Keystroke.Function(number - 13),
        >= 31 and <= 34 => Keystroke.Function(number - 14),
        KittyKeypadBegin => new(Key.Begin),
        _ => null,
    };

    private static Keystroke Character(int codePoint) => Keystroke.Sending(new Rune(codePoint));
}

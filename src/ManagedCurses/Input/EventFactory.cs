namespace ManagedCurses.Input;

/// <summary>Turns tokens into the object API's events. A key that was seen before allocates nothing.</summary>
internal sealed class EventFactory
{
    private const int MostCachedKeys = 512;

    private static readonly FocusEvent FocusGained = new(HasFocus: true);
    private static readonly FocusEvent FocusLost = new(HasFocus: false);

    private readonly Dictionary<int, KeyEvent> _keys = [];
    private readonly ClickCounter _clicks = new();

    /// <summary>The token's event, or null when it has none.</summary>
    public InputEvent? Create(in InputToken token, TimeSpan now) => token.Kind switch
    {
        TokenKind.Keystroke when token.Keystroke.IsRelease => ReleaseOf(KeyEventFor(token.Keystroke)),
        TokenKind.Keystroke => KeyEventFor(token.Keystroke),
        TokenKind.Mouse => _clicks.Count(token.Mouse, now),
        TokenKind.Paste => token.Paste,
        TokenKind.FocusGained => FocusGained,
        TokenKind.FocusLost => FocusLost,
        _ => null,
    };

    private static KeyReleaseEvent ReleaseOf(KeyEvent key) => new(key.Key, key.Modifiers, key.Text);

    private KeyEvent KeyEventFor(Keystroke keystroke)
    {
        if (keystroke.Text is { } text)
        {
            return new KeyEvent(keystroke.Key, keystroke.Modifiers, text);
        }

        // A code point takes 21 bits, and named keys are numbered past them.
        const int CodePoints = 1 << 21;
        bool isCharacter = keystroke.Key == Key.Character;
        int number = isCharacter ? keystroke.Character.Value : CodePoints + (int)keystroke.Key;
        int identity = (number << 8) | (int)keystroke.Modifiers;
        if (!_keys.TryGetValue(identity, out var known))
        {
            if (_keys.Count == MostCachedKeys)
            {
                _keys.Clear();
            }

            known = new KeyEvent(keystroke.Key, keystroke.Modifiers, isCharacter ? keystroke.Character.ToString() : "");
            _keys.Add(identity, known);
        }

        return known;
    }
}

using System.Text.Unicode;

namespace ManagedCurses.Input;

/// <summary>A string that the terminal sends, and the key that it stands for.</summary>
internal sealed class KeyBinding
{
    // Terminfo's strings end at a NUL, so this stands in for one.
    private const byte NulStandIn = 0x80;

    private readonly byte[] _text;
    private readonly byte[] _pattern;

    // Screens share bindings, so two threads may each fill this. They get equal values.
    private Keystroke? _meaning;
    private volatile bool _isMeaningKnown;
    private KeyBinding? _older;

    public KeyBinding(ReadOnlySpan<byte> text, int code, string? extendedName = null)
    {
        _text = text.ToArray();
        _pattern = HoldsNul(text) ? WithNuls(text) : _text;
        Code = code;
        ExtendedName = extendedName;
    }

    /// <summary>The string as it was defined.</summary>
    public ReadOnlySpan<byte> Text => _text;

    /// <summary>The bytes that arrive.</summary>
    public ReadOnlySpan<byte> Pattern => _pattern;

    public int Code { get; }

    /// <summary>The capability's name, for a key outside the standard set.</summary>
    public string? ExtendedName { get; }

    /// <summary>The key in the object API, or null when the bytes are better decoded as if they were not bound.</summary>
    public Keystroke? Meaning
    {
        get
        {
            if (!_isMeaningKnown)
            {
                (_meaning, _isMeaningKnown) = (DescribedKeys.Meaning(this), true);
            }

            return _meaning;
        }
    }

    /// <summary>Whether it is the start of a mouse report, or a focus report, and no key.</summary>
    public bool IsReport => Code == (int)KeyCode.Mouse || ExtendedName is "kxIN" or "kxOUT";

    /// <summary>Changed only by <see cref="KeyTree"/>, which counts the enabled ones.</summary>
    public bool IsEnabled { get; set; } = true;

    /// <summary>The tree's link to a binding with the same pattern, which is disabled or spells a NUL in another way.</summary>
    public ref KeyBinding? Older => ref _older;

    /// <summary>The bytes that arrive for a string.</summary>
    public static ReadOnlySpan<byte> PatternOf(ReadOnlySpan<byte> text) => HoldsNul(text) ? WithNuls(text) : text;

    private static bool HoldsNul(ReadOnlySpan<byte> text) => text.Contains(NulStandIn) && !Utf8.IsValid(text);

    private static byte[] WithNuls(ReadOnlySpan<byte> text)
    {
        byte[] pattern = text.ToArray();
        pattern.AsSpan().Replace(NulStandIn, (byte)0);
        return pattern;
    }
}

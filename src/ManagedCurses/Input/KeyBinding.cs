using System.Text.Unicode;

namespace ManagedCurses.Input;

/// <summary>A string that the terminal sends, and the key that it stands for.</summary>
internal sealed class KeyBinding
{
    // Terminfo's strings end at a NUL, so this stands in for one.
    private const byte NulStandIn = 0x80;

    private readonly byte[] _text;
    private readonly byte[] _pattern;

    public KeyBinding(ReadOnlySpan<byte> text, int code, string? extendedName = null)
    {
        _text = text.ToArray();
        _pattern = _text;
        if (text.Contains(NulStandIn) && !Utf8.IsValid(text))
        {
            _pattern = text.ToArray();
            _pattern.AsSpan().Replace(NulStandIn, (byte)0);
        }

        Code = code;
        ExtendedName = extendedName;
        Meaning = DescribedKeys.Meaning(this);
    }

    /// <summary>The string as it was defined.</summary>
    public ReadOnlySpan<byte> Text => _text;

    /// <summary>The bytes that arrive.</summary>
    public ReadOnlySpan<byte> Pattern => _pattern;

    public int Code { get; }

    /// <summary>The capability's name, for a key outside the standard set.</summary>
    public string? ExtendedName { get; }

    /// <summary>The key in the object API, or null when the bytes are better decoded as if they were not bound.</summary>
    public Keystroke? Meaning { get; }

    /// <summary>Whether it is the start of a mouse report, or a focus report, and no key.</summary>
    public bool IsReport => Code == (int)KeyCode.Mouse || ExtendedName is "kxIN" or "kxOUT";

    public bool IsEnabled { get; set; } = true;
}

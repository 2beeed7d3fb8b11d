namespace ManagedCurses;

/// <summary>The keys that were held down with a key or a mouse button.</summary>
[Flags]
public enum KeyModifiers
{
    /// <summary>No modifier.</summary>
    None = 0,

    /// <summary>Shift. With a character it is usually in the text instead: "A", not Shift with "a".</summary>
    Shift = 1,

    /// <summary>Alt, or Option on a Mac.</summary>
    Alt = 2,

    /// <summary>Ctrl.</summary>
    Control = 4,

    /// <summary>The Windows or Command key, or Meta on xterm. Few terminals pass it on.</summary>
    Super = 8,
}

namespace ManagedCurses.Input;

/// <summary>What the decoder found at the start of its input, or what the reader gives to an X/Open call.</summary>
/// <param name="Kind">Says which of the other members have a meaning.</param>
/// <param name="Length">How many bytes it took up.</param>
internal readonly record struct InputToken(TokenKind Kind, int Length = 0)
{
    /// <summary>The byte, code point or key code that an X/Open read returns.</summary>
    public int Code { get; init; }

    public Keystroke Keystroke { get; init; }

    public MouseReport Mouse { get; init; }

    public PasteEvent? Paste { get; init; }

    /// <summary>The whole of a sequence whose start came in an earlier token. The length counts only the rest.</summary>
    public byte[]? Rejoined { get; init; }

    /// <summary>For <see cref="TokenKind.None"/>, the silence after which the decoder has another answer.</summary>
    public Silence Awaits { get; init; }

    /// <summary>For <see cref="TokenKind.None"/>, how many more bytes a well-formed key must have, where that is known.</summary>
    public int Missing { get; init; }

    public static InputToken Incomplete(Silence awaits, int missing = 0) =>
        new(TokenKind.None) { Awaits = awaits, Missing = missing };

    public static InputToken Skipped(int length) => new(TokenKind.Skipped, length);

    public static InputToken Of(Keystroke keystroke, int length) => new(TokenKind.Keystroke, length) { Keystroke = keystroke };

    public static InputToken Of(KeyCode code, int length = 0) => new(TokenKind.KeyCode, length) { Code = (int)code };
}

internal enum TokenKind
{
    /// <summary>Nothing yet: the decoder needs more bytes, or the read timed out.</summary>
    None,

    /// <summary>Bytes that give no event now: a broken or over-long sequence, or the inside of a paste.</summary>
    Skipped,

    /// <summary>The start of a sequence past the limit. The decoder gives it out as <see cref="Skipped"/>.</summary>
    TooLong,

    /// <summary>A whole control sequence that is no known key, such as a reply to a query.</summary>
    Reply,

    Keystroke,
    Paste,
    FocusGained,
    FocusLost,

    /// <summary>A mouse report, in either API. Its code is <c>KEY_MOUSE</c>.</summary>
    Mouse,

    /// <summary>A byte for <c>getch</c>, or a code point for <c>get_wch</c>.</summary>
    Character,

    /// <summary>A key code for either of them, <c>KEY_RESIZE</c> included.</summary>
    KeyCode,

    /// <summary>The input has ended.</summary>
    End,
}

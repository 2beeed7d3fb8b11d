namespace ManagedCurses.Input;

/// <summary>How long no more bytes have come. It is all that the decoder knows of time.</summary>
internal enum Silence
{
    /// <summary>More may come at any moment.</summary>
    None,

    /// <summary>No more have come with the last ones.</summary>
    Instant,

    /// <summary>Long enough to take an Esc for the key, and not for the start of a sequence.</summary>
    EscapeDelay,

    /// <summary>Long enough to take the "[" after an Esc for a key too, and not for the late rest of a sequence.</summary>
    Lull,

    /// <summary>Long enough to give up on what is clearly half of a sequence, or of a character.</summary>
    Stall,

    /// <summary>The input has ended.</summary>
    End,
}

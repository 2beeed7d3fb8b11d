namespace ManagedCurses;

/// <summary>The terminal has no more input.</summary>
/// <remarks>
/// It comes once. A further read throws <see cref="TerminalException"/>, so that a loop which ignores it cannot spin.
/// </remarks>
/// <param name="Reason">Why the input ended.</param>
/// <param name="Error">What the stream or the system reported, when it was a failure.</param>
public sealed record InputEndedEvent(InputEndReason Reason, Exception? Error = null) : InputEvent;

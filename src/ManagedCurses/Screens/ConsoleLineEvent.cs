namespace ManagedCurses;

/// <summary>The program wrote a line to the console, while a full screen with <c>CaptureConsole</c> was open.</summary>
/// <remarks>The line is also printed when the terminal is given back, so a program may ignore this event.</remarks>
/// <param name="Text">The line with its colours, and without its line end.</param>
/// <param name="IsError">Whether it was written to <c>Console.Error</c>.</param>
public sealed record ConsoleLineEvent(StyledText Text, bool IsError = false) : InputEvent;

namespace ManagedCurses;

/// <summary>Something that a screen's read gives. Derive from it to post events of your own.</summary>
/// <seealso cref="MessageEvent"/>
public abstract record InputEvent;

/// <summary>Carries any object to the program's loop. The screen never makes one: the program posts it.</summary>
/// <remarks>It saves declaring an event, and serves languages that cannot derive from a record, such as F#.</remarks>
/// <param name="Value">What the program has to tell itself.</param>
public sealed record MessageEvent(object? Value) : InputEvent;

/// <summary>A key was pressed.</summary>
/// <param name="Key">The key, or <see cref="Key.Character"/> for one that stands for a character.</param>
/// <param name="Modifiers">The keys held down with it.</param>
/// <param name="Text">
/// The character, and empty for the other keys. Ctrl+C and Alt+C both have "c", so check the modifiers before inserting it.
/// </param>
public sealed record KeyEvent(Key Key, KeyModifiers Modifiers = KeyModifiers.None, string Text = "") : InputEvent;

/// <summary>A key was let go. It comes only if asked for, and only from a terminal with the kitty keyboard protocol.</summary>
/// <param name="Key">The key, as in <see cref="KeyEvent"/>.</param>
/// <param name="Modifiers">The keys that are still held down.</param>
/// <param name="Text">The character, and empty for the other keys.</param>
public sealed record KeyReleaseEvent(Key Key, KeyModifiers Modifiers = KeyModifiers.None, string Text = "") : InputEvent;

/// <summary>The mouse was used.</summary>
/// <param name="Row">The screen's row under the pointer, from 0.</param>
/// <param name="Column">The screen's column under the pointer, from 0.</param>
/// <param name="Action">What the mouse did.</param>
/// <param name="Button">The button that was pressed, released or dragged.</param>
/// <param name="Modifiers">The keys held down meanwhile.</param>
/// <param name="Clicks">
/// On a press, 1, or 2 for a double click and so on. A release repeats its press's count, or has 0 when the pointer has left
/// the cell. The other actions have 0.
/// </param>
public sealed record MouseEvent(
    int Row,
    int Column,
    MouseAction Action,
    MouseButton Button = MouseButton.None,
    KeyModifiers Modifiers = KeyModifiers.None,
    int Clicks = 0) : InputEvent;

/// <summary>Text was pasted. A paste of more than 1 MiB, or one that stalls, comes in pieces split between characters.</summary>
/// <param name="Text">The text as it was sent. It may hold controls, and most terminals end its lines with "\r".</param>
/// <param name="IsFinal">False when more of the same paste follows.</param>
public sealed record PasteEvent(string Text, bool IsFinal = true) : InputEvent;

/// <summary>The terminal's window gained or lost the keyboard focus.</summary>
/// <param name="HasFocus">Whether it has the focus now.</param>
public sealed record FocusEvent(bool HasFocus) : InputEvent;

/// <summary>The terminal was resized. Several resizes between two reads give one event.</summary>
/// <param name="Rows">The new number of rows.</param>
/// <param name="Columns">The new number of columns.</param>
public sealed record ResizeEvent(int Rows, int Columns) : InputEvent;

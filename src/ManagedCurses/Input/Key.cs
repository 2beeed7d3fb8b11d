namespace ManagedCurses;

/// <summary>A key on the keyboard.</summary>
public enum Key
{
    /// <summary>A key that stands for a character, which is in <see cref="KeyEvent.Text"/>. The space bar is one.</summary>
    Character,

    /// <summary>Esc.</summary>
    Escape,

    /// <summary>Return, or Enter on the keypad. Older terminals send the same for Ctrl+M and Ctrl+J.</summary>
    Enter,

    /// <summary>Tab. Older terminals send the same for Ctrl+I.</summary>
    Tab,

    /// <summary>Backspace, whether the terminal sends DEL or Ctrl+H for it.</summary>
    Backspace,

    /// <summary>Insert.</summary>
    Insert,

    /// <summary>Delete, which removes forwards.</summary>
    Delete,

    /// <summary>The up arrow.</summary>
    Up,

    /// <summary>The down arrow.</summary>
    Down,

    /// <summary>The left arrow.</summary>
    Left,

    /// <summary>The right arrow.</summary>
    Right,

    /// <summary>Home.</summary>
    Home,

    /// <summary>End.</summary>
    End,

    /// <summary>Page Up.</summary>
    PageUp,

    /// <summary>Page Down.</summary>
    PageDown,

    /// <summary>The keypad's centre key, with Num Lock off.</summary>
    Begin,

    /// <summary>Function key 1.</summary>
    F1,

    /// <summary>Function key 2.</summary>
    F2,

    /// <summary>Function key 3.</summary>
    F3,

    /// <summary>Function key 4.</summary>
    F4,

    /// <summary>Function key 5.</summary>
    F5,

    /// <summary>Function key 6.</summary>
    F6,

    /// <summary>Function key 7.</summary>
    F7,

    /// <summary>Function key 8.</summary>
    F8,

    /// <summary>Function key 9.</summary>
    F9,

    /// <summary>Function key 10.</summary>
    F10,

    /// <summary>Function key 11.</summary>
    F11,

    /// <summary>Function key 12.</summary>
    F12,

    /// <summary>Function key 13.</summary>
    F13,

    /// <summary>Function key 14.</summary>
    F14,

    /// <summary>Function key 15.</summary>
    F15,

    /// <summary>Function key 16.</summary>
    F16,

    /// <summary>Function key 17.</summary>
    F17,

    /// <summary>Function key 18.</summary>
    F18,

    /// <summary>Function key 19.</summary>
    F19,

    /// <summary>Function key 20.</summary>
    F20,

    /// <summary>Function key 21.</summary>
    F21,

    /// <summary>Function key 22.</summary>
    F22,

    /// <summary>Function key 23.</summary>
    F23,

    /// <summary>Function key 24.</summary>
    F24,
}

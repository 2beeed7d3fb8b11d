namespace ManagedCurses;

// The bits of mmask_t, with the values of curses.h.
public static partial class Curses
{
    /// <summary>The left button came up.</summary>
    public const uint BUTTON1_RELEASED = 1 << 0;

    /// <summary>The left button went down.</summary>
    public const uint BUTTON1_PRESSED = 1 << 1;

    /// <summary>The left button was clicked.</summary>
    public const uint BUTTON1_CLICKED = 1 << 2;

    /// <summary>The left button was clicked twice.</summary>
    public const uint BUTTON1_DOUBLE_CLICKED = 1 << 3;

    /// <summary>The left button was clicked three times.</summary>
    public const uint BUTTON1_TRIPLE_CLICKED = 1 << 4;

    /// <summary>The middle button came up.</summary>
    public const uint BUTTON2_RELEASED = 1 << 5;

    /// <summary>The middle button went down.</summary>
    public const uint BUTTON2_PRESSED = 1 << 6;

    /// <summary>The middle button was clicked.</summary>
    public const uint BUTTON2_CLICKED = 1 << 7;

    /// <summary>The middle button was clicked twice.</summary>
    public const uint BUTTON2_DOUBLE_CLICKED = 1 << 8;

    /// <summary>The middle button was clicked three times.</summary>
    public const uint BUTTON2_TRIPLE_CLICKED = 1 << 9;

    /// <summary>The right button came up.</summary>
    public const uint BUTTON3_RELEASED = 1 << 10;

    /// <summary>The right button went down.</summary>
    public const uint BUTTON3_PRESSED = 1 << 11;

    /// <summary>The right button was clicked.</summary>
    public const uint BUTTON3_CLICKED = 1 << 12;

    /// <summary>The right button was clicked twice.</summary>
    public const uint BUTTON3_DOUBLE_CLICKED = 1 << 13;

    /// <summary>The right button was clicked three times.</summary>
    public const uint BUTTON3_TRIPLE_CLICKED = 1 << 14;

    /// <summary>Button 4 came up.</summary>
    public const uint BUTTON4_RELEASED = 1 << 15;

    /// <summary>The wheel turned up.</summary>
    public const uint BUTTON4_PRESSED = 1 << 16;

    /// <summary>Button 4 was clicked.</summary>
    public const uint BUTTON4_CLICKED = 1 << 17;

    /// <summary>Button 4 was clicked twice.</summary>
    public const uint BUTTON4_DOUBLE_CLICKED = 1 << 18;

    /// <summary>Button 4 was clicked three times.</summary>
    public const uint BUTTON4_TRIPLE_CLICKED = 1 << 19;

    /// <summary>Button 5 came up.</summary>
    public const uint BUTTON5_RELEASED = 1 << 20;

    /// <summary>The wheel turned down.</summary>
    public const uint BUTTON5_PRESSED = 1 << 21;

    /// <summary>Button 5 was clicked.</summary>
    public const uint BUTTON5_CLICKED = 1 << 22;

    /// <summary>Button 5 was clicked twice.</summary>
    public const uint BUTTON5_DOUBLE_CLICKED = 1 << 23;

    /// <summary>Button 5 was clicked three times.</summary>
    public const uint BUTTON5_TRIPLE_CLICKED = 1 << 24;

    /// <summary>Ctrl was down.</summary>
    public const uint BUTTON_CTRL = 1 << 25;

    /// <summary>Shift was down.</summary>
    public const uint BUTTON_SHIFT = 1 << 26;

    /// <summary>Alt was down.</summary>
    public const uint BUTTON_ALT = 1 << 27;

    /// <summary>The pointer moved.</summary>
    public const uint REPORT_MOUSE_POSITION = 1 << 28;

    /// <summary>Every event of the buttons.</summary>
    public const uint ALL_MOUSE_EVENTS = REPORT_MOUSE_POSITION - 1;

    /// <summary>The version of this interface: 2 has five buttons.</summary>
    public const int NCURSES_MOUSE_VERSION = 2;

    internal const int BitsPerButton = 5;

    /// <summary>Moves the bits of button 1 to the places of button b.</summary>
    public static uint NCURSES_MOUSE_MASK(int b, uint m) => b is >= 1 and <= 6 ? m << ((b - 1) * BitsPerButton) : 0;

    /// <summary>Whether a state holds the release of button x.</summary>
    public static bool BUTTON_RELEASE(uint e, int x) => (e & NCURSES_MOUSE_MASK(x, BUTTON1_RELEASED)) != 0;

    /// <summary>Whether a state holds the press of button x.</summary>
    public static bool BUTTON_PRESS(uint e, int x) => (e & NCURSES_MOUSE_MASK(x, BUTTON1_PRESSED)) != 0;

    /// <summary>Whether a state holds a click of button x.</summary>
    public static bool BUTTON_CLICK(uint e, int x) => (e & NCURSES_MOUSE_MASK(x, BUTTON1_CLICKED)) != 0;

    /// <summary>Whether a state holds a double click of button x.</summary>
    public static bool BUTTON_DOUBLE_CLICK(uint e, int x) => (e & NCURSES_MOUSE_MASK(x, BUTTON1_DOUBLE_CLICKED)) != 0;

    /// <summary>Whether a state holds a triple click of button x.</summary>
    public static bool BUTTON_TRIPLE_CLICK(uint e, int x) => (e & NCURSES_MOUSE_MASK(x, BUTTON1_TRIPLE_CLICKED)) != 0;

    /// <summary>Tests the bit that version 1 reserved after those of button x. It is now the next button's release.</summary>
    public static bool BUTTON_RESERVED_EVENT(uint e, int x) => (e & NCURSES_MOUSE_MASK(x, BUTTON2_RELEASED)) != 0;
}

namespace ManagedCurses;

/// <summary>The shape of the terminal's cursor.</summary>
public enum CursorShape
{
    // The values are those of DECSCUSR.

    /// <summary>The shape that the user has chosen.</summary>
    Default,

    /// <summary>A block that blinks.</summary>
    BlinkingBlock,

    /// <summary>A block that does not blink.</summary>
    Block,

    /// <summary>A line under the cell that blinks.</summary>
    BlinkingUnderline,

    /// <summary>A line under the cell that does not blink.</summary>
    Underline,

    /// <summary>A bar before the cell that blinks.</summary>
    BlinkingBar,

    /// <summary>A bar before the cell that does not blink.</summary>
    Bar,
}

namespace ManagedCurses.Drawing;

/// <summary>What <see cref="TextFlow"/> has to remember about the end of the text that it last added.</summary>
internal enum TextStop : byte
{
    None,

    /// <summary>It filled the last cell, and the cursor rests on that cell.</summary>
    AtLastCell,

    /// <summary>It was a carriage return. This counts only while the cursor is still in the first column.</summary>
    AfterReturn,
}

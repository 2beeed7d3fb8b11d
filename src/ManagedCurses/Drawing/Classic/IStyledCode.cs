using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>A code point and a rendition in one word, of which drawing unpacks only as much as it needs.</summary>
internal interface IStyledCode
{
    /// <summary>The code, which may be no valid code point.</summary>
    int Code { get; }

    /// <summary>False only if the word holds nothing but the code.</summary>
    bool HasRendition { get; }

    PackedCell Rendition { get; }

    /// <summary>The whole as a cell, with a valid code point.</summary>
    PackedCell Cell { get; }
}

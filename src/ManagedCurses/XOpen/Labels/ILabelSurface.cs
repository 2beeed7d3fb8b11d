namespace ManagedCurses.XOpen.Labels;

/// <summary>Where soft labels show: on a line of the screen, or in the terminal's own labels.</summary>
internal interface ILabelSurface
{
    int Count { get; }

    /// <summary>The columns of a label.</summary>
    int Width { get; }

    /// <summary>The attributes that labels start with.</summary>
    chtype Highlight { get; }

    /// <summary>The columns that a code point takes in a label.</summary>
    int WidthOf(int codePoint);

    /// <summary>Draws a label, counted from 0, whose text is printable and fills its width.</summary>
    void Draw(int label, string text, chtype attributes);

    /// <summary>Passes on what was drawn.</summary>
    void Stage();

    /// <summary>Takes every label away.</summary>
    void Erase();
}

namespace ManagedCurses;

/// <summary>The colours and attributes of text. The default value adds nothing to the window's background.</summary>
public readonly record struct Style
{
    /// <summary>The colour of the characters. When unset, it is taken from the window's background.</summary>
    public Color Foreground { get; init; }

    /// <summary>The colour behind the characters. When unset, it is taken from the window's background.</summary>
    public Color Background { get; init; }

    /// <summary>The attributes. Those of the window's background are added to them.</summary>
    public TextAttributes Attributes { get; init; }
}

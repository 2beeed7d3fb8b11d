using ManagedCurses.Drawing;

namespace ManagedCurses;

// The members for what only some terminals have.
public sealed partial class Screen
{
    /// <summary>The features in use: those detected, as <see cref="ScreenOptions"/> overrides them.</summary>
    /// <remarks>They can change once, when a read of input meets the terminal's replies. Any thread may ask.</remarks>
    public TerminalFeatures Features => Control.Features;

    /// <summary>What the description, the environment and the terminal's replies have shown, before any override.</summary>
    /// <remarks>
    /// Until the replies come, it also holds what is taken on trust: synchronized output and the keyboard protocols.
    /// </remarks>
    public TerminalFeatures DetectedFeatures => Control.Detector.Detected;

    /// <summary>Whether the terminal's background is dark, so that light text suits it. Null while that is unknown.</summary>
    /// <remarks>
    /// It follows from <see cref="DefaultBackground"/>. While that is unset, the variable <c>COLORFGBG</c> counts for the
    /// process's own terminal. Choose a theme at the start, and again on the <see cref="FeaturesEvent"/>. Any thread may ask.
    /// </remarks>
    public bool? IsDark => Control.DefaultColors.IsDark;

    /// <summary>The RGB colour that the terminal shows for <see cref="Color.Default"/> as a foreground.</summary>
    /// <remarks>
    /// It is <see cref="Color.Unset"/> until a read of input meets the terminal's reply, and for good on a terminal that gives
    /// none. Any thread may ask.
    /// </remarks>
    public Color DefaultForeground => Control.DefaultColors.Foreground;

    /// <summary>The RGB colour that the terminal shows for <see cref="Color.Default"/> as a background.</summary>
    /// <inheritdoc cref="DefaultForeground" path="/remarks"/>
    public Color DefaultBackground => Control.DefaultColors.Background;

    /// <summary>The title of the terminal's window, or null for the one that it had. Controls show as question marks.</summary>
    public string? Title
    {
        get;
        set
        {
            if (Uses(TerminalFeatures.Title) && value != field)
            {
                Control.SetTitle(value);
            }

            field = value;
        }
    }

    /// <summary>The shape of the cursor. The terminal gets its default shape back at the end.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not one of the enumeration's.</exception>
    public CursorShape CursorShape
    {
        get;
        set
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)value, (uint)CursorShape.Bar, nameof(value));
            if (Uses(TerminalFeatures.CursorShape) && value != field)
            {
                Control.SetCursorShape(value);
            }

            field = value;
        }
    }

    /// <summary>Asks the terminal to put text on the user's clipboard, also across ssh. It may refuse without telling.</summary>
    /// <returns>False if the terminal is not taken to have a clipboard, and nothing was sent.</returns>
    public bool CopyToClipboard(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        bool hasClipboard = Uses(TerminalFeatures.Clipboard);
        if (hasClipboard)
        {
            Control.CopyToClipboard(text);
        }

        return hasClipboard;
    }

    /// <summary>The columns that a line of text takes when it is written on this screen.</summary>
    /// <remarks>Tabs count from the text's start. Newline, return and backspace count as 0, and other controls as 2.</remarks>
    public int MeasureText(ReadOnlySpan<char> text) => Fit(text, int.MaxValue).Columns;

    /// <summary>The longest start of a text that takes at most some columns. It never ends inside a grapheme cluster.</summary>
    public ReadOnlySpan<char> TruncateText(ReadOnlySpan<char> text, int columns) => text[..Fit(text, columns).Length];

    /// <summary>Called on the thread that reads input, once the terminal has answered.</summary>
    internal void NoteFeatures(bool postsEvent)
    {
        _desktop.Note(TerminalChanges.Features);
        Input.RequestRepaint();
        if (postsEvent)
        {
            Post(new FeaturesEvent(Features));
        }
    }

    private bool Uses(TerminalFeatures feature) => Live.Control.Features.HasFlag(feature);

    private (int Length, int Columns) Fit(ReadOnlySpan<char> text, int columns) =>
        (Desktop.Ruler with { ShowsMoves = false }).Fit(text, columns);
}

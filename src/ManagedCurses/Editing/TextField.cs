using ManagedCurses.Editing;

namespace ManagedCurses;

/// <summary>One line of text that the user edits. The program's own loop gives it events, and draws it.</summary>
/// <remarks>
/// It edits by grapheme cluster, with the keys of <see cref="Screen.ReadLine"/>. It belongs to no screen, and one thread at a
/// time may use it.
/// </remarks>
public sealed class TextField
{
    private readonly LineEditor _editor = LineEditor.ByCluster(window: null, LineEditor.DefaultLength);
    private readonly LineKeys _keys;
    private readonly FieldView _view;

    /// <summary>An empty field.</summary>
    public TextField() => (_keys, _view) = (new LineKeys(_editor), new FieldView(_editor.Line));

    /// <summary>The text. Setting it puts the caret at the end, and ignores <see cref="MaxLength"/>.</summary>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    public string Text
    {
        get => _editor.Text;
        set => _editor.Text = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>The caret's index in <see cref="Text"/>. An index inside a cluster puts it before that cluster.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative, or more than the text's length.</exception>
    public int Caret
    {
        get => _editor.Caret;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(value, _editor.Count);
            _editor.MoveTo(_editor.Line.Floor(value));
        }
    }

    /// <summary>The most code points that typing and pasting may bring the text to. The default is 4,096.</summary>
    /// <remarks>A text that is longer already stays so, and takes no more until the user has shortened it.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
    public int MaxLength
    {
        get => _editor.Limit;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            _editor.Limit = value;
        }
    }

    /// <summary>The character that is shown for each cluster of a secret, or null. With one, the text is a single word.</summary>
    public char? Mask
    {
        get => _view.Mask;
        set => (_view.Mask, _keys.HidesWords) = (value, value is not null);
    }

    /// <summary>A hint that is shown dim while the text is empty, or null.</summary>
    public string? Placeholder { get; set; }

    /// <summary>Acts on a key that edits or moves, a paste, or a left click where the field was last drawn.</summary>
    /// <returns>
    /// Whether the event was one of those, even if it changed nothing. Tab, Enter, Esc and all other events are the program's.
    /// </returns>
    /// <exception cref="ArgumentNullException"><paramref name="input"/> is null.</exception>
    public bool Handle(InputEvent input)
    {
        ArgumentNullException.ThrowIfNull(input);
        if (input is MouseEvent { Action: MouseAction.Press, Button: MouseButton.Left } mouse
            && _view.PositionOf(mouse) is { } hit)
        {
            _editor.MoveTo(hit);
            return true;
        }

        return _keys.Handle(input);
    }

    /// <summary>Paints the first row of an area, scrolled sideways so that the caret is in view.</summary>
    /// <param name="area">Where the field is. It may be empty.</param>
    /// <param name="style">The style of the whole row, in place of the window's <see cref="Window.Style"/>.</param>
    /// <param name="hasFocus">Whether the window's cursor goes to the caret.</param>
    public void Draw(Area area, Style? style = null, bool hasFocus = true)
    {
        Area row = area.Row(0);
        _view.Draw(row, _editor.Caret, style, hasFocus);
        if (_editor.Count == 0 && Placeholder is not null && !row.IsEmpty)
        {
            Style plain = style ?? row.Window!.Style;
            row.Write(0, 0, Placeholder, plain with { Attributes = plain.Attributes | TextAttributes.Dim });
        }
    }
}

using ManagedCurses;

namespace Showcase;

/// <summary>A page over the cards that names each input event, beside the features that the terminal has.</summary>
internal sealed class InputPage(Screen screen, Panel panel)
{
    public const int Rows = 20;
    public const int Columns = 76;

    private const int MostEvents = Rows - 4;

    private readonly Queue<string> _events = new();
    private bool _lastWasEscape;

    public Window Window => panel.Window;

    public bool IsOpen => panel.IsVisible;

    public void Open()
    {
        _events.Clear();
        (panel.IsVisible, _lastWasEscape) = (true, false);
        Draw();
    }

    /// <summary>Lists an event. The second Esc in a row closes the page, so that the first can be seen.</summary>
    public void Add(InputEvent input)
    {
        if (input is KeyEvent key)
        {
            panel.IsVisible = !(_lastWasEscape && key.Key == Key.Escape);
            _lastWasEscape = key.Key == Key.Escape;
        }

        _events.Enqueue(NameOf(input));
        if (_events.Count > MostEvents)
        {
            _events.Dequeue();
        }

        Draw();
    }

    private static string NameOf(InputEvent input) => input switch
    {
        KeyEvent key => $"Key      {Chord(key.Modifiers, key.Key == Key.Character ? $"\"{key.Text}\"" : $"{key.Key}")}",
        KeyReleaseEvent key => $"Release  {Chord(key.Modifiers, key.Key == Key.Character ? $"\"{key.Text}\"" : $"{key.Key}")}",
        MouseEvent { Button: MouseButton.None } mouse =>
            $"Mouse    {Chord(mouse.Modifiers, $"{mouse.Action}")} at {mouse.Row},{mouse.Column}",
        MouseEvent mouse => $"Mouse    {Chord(mouse.Modifiers, $"{mouse.Button}")} {mouse.Action} at {mouse.Row},{mouse.Column}",
        PasteEvent paste => $"Paste    {paste.Text.ReplaceLineEndings("↵")}",
        FocusEvent focus => $"Focus    {(focus.HasFocus ? "gained" : "lost")}",
        ResizeEvent size => $"Resize   {size.Rows} rows of {size.Columns} columns",
        _ => input.GetType().Name,
    };

    private static string Chord(KeyModifiers modifiers, string name) =>
        modifiers == KeyModifiers.None ? name : $"{modifiers.ToString().Replace(", ", "+", StringComparison.Ordinal)}+{name}";

    private void Draw()
    {
        Area inside = Cards.Frame(Window, "Input: type, click, paste or resize", LineStyle.Rounded);
        var (events, gap, features) = inside.Inset(1, 2).SplitColumns(Length.Fill(), 3, 20);
        Window.Area.DrawVerticalLine(gap.Left + 1, join: true);
        foreach ((int index, string name) in _events.Index())
        {
            var style = new Style { Attributes = index == _events.Count - 1 ? TextAttributes.Bold : TextAttributes.None };
            events.Write(index, 0, name, style, ellipsis: true);
        }

        features.Write(0, 0, "This terminal", new Style { Attributes = TextAttributes.Bold });
        foreach ((int index, TerminalFeatures feature) in Enum.GetValues<TerminalFeatures>().Skip(1).Index())
        {
            bool isUsed = screen.Features.HasFlag(feature);
            var style = new Style { Attributes = isUsed ? TextAttributes.None : TextAttributes.Dim };
            features.Write(2 + index, 0, $"{(isUsed ? '●' : '○')} {feature}", style);
        }
    }
}

namespace ManagedCurses.Editing;

/// <summary>A line that is echoed at a window's cursor until the user accepts it or gives up. It reads no input itself.</summary>
internal sealed class LinePrompt
{
    private readonly Window _window;
    private readonly LineEditor _editor;
    private readonly LineKeys _keys;
    private bool _isAccepted;

    public LinePrompt(Window window, int maxLength)
    {
        (_window, _editor) = (window, LineEditor.ByCluster(window, maxLength));
        _keys = new LineKeys(_editor);
    }

    /// <summary>Whether the user has accepted the line or given it up.</summary>
    public bool IsFinished { get; private set; }

    /// <summary>Lays the line out for the window's present size.</summary>
    public void Draw()
    {
        _editor.FollowWindow();
        _window.Finish();
    }

    /// <summary>Acts on an event, and tells whether it was for the line.</summary>
    public bool Handle(InputEvent input)
    {
        // The refresh may have been the first to see a resize.
        _editor.FollowWindow();
        switch (input)
        {
            case KeyEvent { Key: Key.Enter }:
                IsFinished = _isAccepted = true;
                return true;
            case KeyEvent { Key: Key.Escape } or KeyEvent { Modifiers: KeyModifiers.Control, Text: "c" }:
                IsFinished = true;
                return true;
            case KeyEvent key:
                // No program waits for the other chords, so Ctrl+Home is as good as Home.
                if (!_keys.Handle(key) && key.Key != Key.Character)
                {
                    _keys.Handle(new KeyEvent(key.Key));
                }

                return true;
            default:
                return _keys.Handle(input) || input is MouseEvent or KeyReleaseEvent;
        }
    }

    /// <summary>Puts the cursor after the line, and gives its text if the user accepted it.</summary>
    public string? Finish()
    {
        _editor.MoveTo(_editor.Count);
        return _isAccepted ? _editor.Text : null;
    }
}

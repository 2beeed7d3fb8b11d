using System.Text;

namespace ManagedCurses.Screens;

/// <summary>Reads a line in the object API: what each event does to the <see cref="LineEditor"/>.</summary>
internal sealed class LinePrompt
{
    public const int DefaultLength = 4096;

    private readonly Screen _screen;
    private readonly Window _window;
    private readonly LineEditor _editor;
    private bool _isAccepted;

    public LinePrompt(Screen screen, Window window, int maxLength)
    {
        ArgumentNullException.ThrowIfNull(window);
        ArgumentOutOfRangeException.ThrowIfNegative(maxLength);
        ObjectDisposedException.ThrowIf(window.IsDisposed, window);
        if (window.Desktop != screen.Desktop)
        {
            throw new ArgumentException("The window belongs to another screen.", nameof(window));
        }

        (_screen, _window) = (screen, window);
        _editor = new LineEditor(window, maxLength, static _ => 1, limitsClusters: true);
    }

    public string? Read()
    {
        do
        {
            CatchUp();
            _window.Refresh();
        }
        while (Obey(_screen.Input.ReadEvent(Timeout.InfiniteTimeSpan)));

        return Finish();
    }

    public async Task<string?> ReadAsync(CancellationToken cancellation)
    {
        do
        {
            CatchUp();
            await _window.RefreshAsync(cancellation).ConfigureAwait(false);
        }
        while (Obey(await _screen.Input.ReadEventAsync(Timeout.InfiniteTimeSpan, cancellation).ConfigureAwait(false)));

        return Finish();
    }

    private void CatchUp()
    {
        _screen.Display.FollowTerminalSize();
        _editor.FollowWindow();
        _window.Finish(true);
    }

    private string? Finish()
    {
        _editor.MoveTo(_editor.Count);
        return _isAccepted ? _editor.Text : null;
    }

    /// <summary>Returns whether the line goes on.</summary>
    private bool Obey(InputEvent? input)
    {
        // The refresh may have been the first to see a resize.
        _editor.FollowWindow();
        switch (input)
        {
            case KeyEvent { Key: Key.Enter }:
                _isAccepted = true;
                return false;
            case KeyEvent { Key: Key.Escape } or KeyEvent { Modifiers: KeyModifiers.Control, Text: "c" }:
                return false;
            case KeyEvent key:
                Edit(key);
                return true;
            case PasteEvent paste:
                Insert(paste.Text);
                return true;
            case MouseEvent or KeyReleaseEvent or null:
                return true;
            default:
                _screen.Defer(input);
                return input is not InputEndedEvent;
        }
    }

    private void Edit(KeyEvent key)
    {
        int caret = _editor.Caret;
        switch (key.Key, key.Modifiers == KeyModifiers.Control ? key.Text : null)
        {
            case (Key.Left, _):
                _editor.MoveTo(caret - 1);
                break;
            case (Key.Right, _):
                _editor.MoveTo(caret + 1);
                break;
            case (Key.Home, _) or (_, "a"):
                _editor.MoveTo(0);
                break;
            case (Key.End, _) or (_, "e"):
                _editor.MoveTo(_editor.Count);
                break;
            case (Key.Backspace, _):
                _editor.Remove(caret - 1, caret);
                break;
            case (Key.Delete, _) or (_, "d"):
                _editor.Remove(caret, caret + 1);
                break;
            case (_, "u"):
                _editor.Remove(0, caret);
                break;
            case (_, "k"):
                _editor.Remove(caret, _editor.Count);
                break;
            case (_, "w"):
                _editor.Remove(_editor.StartOfWord, caret);
                break;
            case (Key.Character, _) when (key.Modifiers & ~KeyModifiers.Shift) == KeyModifiers.None:
                Insert(key.Text);
                break;
        }
    }

    // A pasted line break must not submit the line.
    private void Insert(string text)
    {
        foreach (Rune rune in text.ReplaceLineEndings(" ").EnumerateRunes())
        {
            if (!_editor.Insert(rune))
            {
                break;
            }
        }
    }
}

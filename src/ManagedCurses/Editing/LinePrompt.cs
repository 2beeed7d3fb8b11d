using System.Text;

namespace ManagedCurses.Editing;

/// <summary>A line in the object API: what each event does to the <see cref="LineEditor"/>. It reads no input itself.</summary>
internal sealed class LinePrompt(Window window, int maxLength)
{
    public const int DefaultLength = 4096;

    private readonly LineEditor _editor = new(window, maxLength, static _ => 1, limitsClusters: true);
    private bool _isAccepted;

    /// <summary>Whether the user has accepted the line or given it up.</summary>
    public bool IsFinished { get; private set; }

    /// <summary>Lays the line out for the window's present size.</summary>
    public void Draw()
    {
        _editor.FollowWindow();
        window.Finish();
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
                Edit(key);
                return true;
            case PasteEvent paste:
                Insert(paste.Text);
                return true;
            default:
                return input is MouseEvent or KeyReleaseEvent;
        }
    }

    /// <summary>Puts the cursor after the line, and gives its text if the user accepted it.</summary>
    public string? Finish()
    {
        _editor.MoveTo(_editor.Count);
        return _isAccepted ? _editor.Text : null;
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

namespace ManagedCurses.Editing;

/// <summary>What keys and pastes do to a <see cref="LineEditor"/> in the object API.</summary>
internal sealed class LineKeys(LineEditor editor)
{
    private bool _isInPaste;
    private bool _isAfterReturn;

    /// <summary>Whether the whole line counts as one word, so that the caret does not tell where a secret has spaces.</summary>
    public bool HidesWords { get; set; }

    /// <summary>Acts on an event, and tells whether it is one that edits or moves, even if it changed nothing.</summary>
    public bool Handle(InputEvent input)
    {
        switch (input)
        {
            case KeyEvent key:
                _isInPaste = _isAfterReturn = false;
                return Type(key) || Move(key) || Erase(key);
            case PasteEvent paste:
                Paste(paste);
                return true;
            default:
                return false;
        }
    }

    // Shift is part of a character's text. With a named key it means nothing here, and is often still held from a capital.
    private static (Key, KeyModifiers, string) Chord(KeyEvent key) =>
        (key.Key, key.Key == Key.Character ? key.Modifiers : key.Modifiers & ~KeyModifiers.Shift, key.Text);

    // A pasted line break must not submit the line.
    private static string OnOneLine(string text) => text.ReplaceLineEndings(" ");

    private bool Type(KeyEvent key)
    {
        if (key is not { Key: Key.Character, Modifiers: KeyModifiers.None or KeyModifiers.Shift, Text.Length: > 0 })
        {
            return false;
        }

        editor.Insert(OnOneLine(key.Text));
        return true;
    }

    private bool Move(KeyEvent key)
    {
        int? target = Chord(key) switch
        {
            (Key.Left, KeyModifiers.None, _) => editor.Caret - 1,
            (Key.Right, KeyModifiers.None, _) => editor.Caret + 1,
            (Key.Left, KeyModifiers.Control or KeyModifiers.Alt, _) or (_, KeyModifiers.Alt, "b") => WordStart(),
            (Key.Right, KeyModifiers.Control or KeyModifiers.Alt, _) or (_, KeyModifiers.Alt, "f") => WordEnd(),
            (Key.Home, KeyModifiers.None, _) or (_, KeyModifiers.Control, "a") => 0,
            (Key.End, KeyModifiers.None, _) or (_, KeyModifiers.Control, "e") => editor.Count,
            _ => null,
        };
        if (target is { } caret)
        {
            editor.MoveTo(caret);
        }

        return target is not null;
    }

    private bool Erase(KeyEvent key)
    {
        int? target = Chord(key) switch
        {
            (Key.Backspace, KeyModifiers.None, _) => editor.Caret - 1,
            (Key.Delete, KeyModifiers.None, _) or (_, KeyModifiers.Control, "d") => editor.Caret + 1,
            (Key.Backspace, KeyModifiers.Control or KeyModifiers.Alt, _) => WordStart(),
            (Key.Delete, KeyModifiers.Control or KeyModifiers.Alt, _) or (_, KeyModifiers.Alt, "d") => WordEnd(),
            (_, KeyModifiers.Control, "w") => HidesWords ? 0 : Words.SpacedStartBefore(editor.Line, editor.Caret),
            (_, KeyModifiers.Control, "u") => 0,
            (_, KeyModifiers.Control, "k") => editor.Count,
            _ => null,
        };
        if (target is { } end)
        {
            editor.Remove(Math.Min(editor.Caret, end), Math.Max(editor.Caret, end));
        }

        return target is not null;
    }

    private void Paste(PasteEvent paste)
    {
        string text = _isAfterReturn && paste.Text.StartsWith('\n') ? paste.Text[1..] : paste.Text;
        editor.Insert(OnOneLine(text), continues: _isInPaste);
        _isInPaste = !paste.IsFinal;
        _isAfterReturn = _isInPaste && (paste.Text.Length == 0 ? _isAfterReturn : paste.Text.EndsWith('\r'));
    }

    private int WordStart() => HidesWords ? 0 : Words.StartBefore(editor.Line, editor.Caret);

    private int WordEnd() => HidesWords ? editor.Count : Words.EndAfter(editor.Line, editor.Caret);
}

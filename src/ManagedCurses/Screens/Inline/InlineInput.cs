using ManagedCurses.Input;

namespace ManagedCurses.Screens;

/// <summary>An inline screen's input: the cursor shows from the first read, and the mouse counts from the screen's top.</summary>
/// <remarks>
/// A program that never reads, such as one that shows progress, keeps the cursor hidden. It can then rest in the corner, and
/// the terminal is asked nothing, so what the user types ahead stays for the shell.
/// </remarks>
internal sealed class InlineInput
{
    private const string UnusedCursor = "unused cursor";

    private readonly Lock _lock = new();
    private readonly InlineDisplay _inline;
    private readonly Display _display;
    private readonly TerminalControl _control;
    private volatile bool _isRead;
    private bool _isHidden;
    private bool _isCursorUnused = true;

    /// <summary>Called before the terminal is held.</summary>
    public InlineInput(Screen screen, InlineDisplay inline)
    {
        (_inline, _display, _control) = (inline, screen.Display, screen.Control);
        _control.HideCursorAs(UnusedCursor);
    }

    public bool IsAsking => _inline.Placement.IsAsking;

    /// <summary>Each read calls it before it takes input.</summary>
    public void NoteRead(Delivery delivery)
    {
        if (!_isRead)
        {
            using Lock.Scope scope = _lock.EnterScope();
            _isRead = true;
            UseCursor(delivery);
        }
    }

    /// <summary>Takes note of what the program is about to make of the cursor.</summary>
    public void SetCursor(CursorVisibility visibility)
    {
        using Lock.Scope scope = _lock.EnterScope();
        _isHidden = visibility == CursorVisibility.Hidden;
        UseCursor(delivery: null);
    }

    /// <summary>Takes the cursor's position out of the input, which can look like F3, and translates the mouse.</summary>
    public InputToken Filter(in InputToken token, ReadOnlySpan<byte> bytes)
    {
        if (token.Kind is TokenKind.Reply or TokenKind.Keystroke && _inline.TakeAnswer(bytes))
        {
            return InputToken.Skipped(token.Length);
        }

        return token.Kind == TokenKind.Mouse ? Translate(token) : token;
    }

    // Outside the screen only drags and releases are kept.
    private InputToken Translate(in InputToken token)
    {
        MouseReport mouse = token.Mouse with { Row = token.Mouse.Row - _inline.Placement.Top };
        return (uint)mouse.Row < (uint)_display.Size.Rows || mouse.Action is MouseAction.Drag or MouseAction.Release
            ? token with { Mouse = mouse }
            : InputToken.Skipped(token.Length);
    }

    // The cursor is put in its place before it shows. One that the program hides must not show in between.
    private void UseCursor(Delivery? delivery)
    {
        _inline.Configure(showsCursor: !_isHidden, _isRead);
        if (_isCursorUnused && !_isHidden)
        {
            _isCursorUnused = false;
            _control.Switches.Turn(UnusedCursor, on: false, [], [], delivery);
        }
    }
}

using System.Text;
using ManagedCurses.Drawing;
using ManagedCurses.Editing;
using ManagedCurses.Input;
using ManagedCurses.Terminals;
using static ManagedCurses.Curses;

namespace ManagedCurses.XOpen;

/// <summary>Reads a line in the X/Open API: what each key does to the <see cref="LineEditor"/>.</summary>
internal static class ClassicLine
{
    // POSIX's LINE_MAX, less C's terminator.
    private const int DefaultLimit = 2047;

    public enum Use
    {
        /// <summary>getstr, whose limit counts bytes.</summary>
        Narrow,

        /// <summary>get_wstr, whose limit counts code points.</summary>
        Wide,

        /// <summary>getch after nocbreak, during which Ctrl-C still sends its signal.</summary>
        CookedRead,
    }

    /// <summary>
    /// Gives OK, KEY_RESIZE, or ERR after a time-out or the end of input. The line is what was typed till then.
    /// </summary>
    public static int Read(Screen screen, Window window, int limit, Use use, out string line)
    {
        Terminal terminal = screen.Terminal;
        ClassicInput input = ClassicState.Of(screen).Input;
        var editor = new LineEditor(
            input.Echoes ? window : null,
            limit < 0 ? DefaultLimit : limit,
            use == Use.Wide ? static _ => 1 : rune => ByteCountOf(rune, terminal.Encoding));
        TerminalModes former = terminal.Modes.Current;
        terminal.Modes.Set(use == Use.CookedRead ? former with { LineBuffered = false } : former.WithRaw(on: true));
        ClassicKey last;
        try
        {
            do
            {
                last = input.ReadUnechoed(window, wide: true, window.Options.Delay, isForLine: true);
                editor.FollowWindow();
            }
            while (window.Finish(HandleKey(last, editor, screen)));
        }
        finally
        {
            terminal.Modes.Set(former);
        }

        line = editor.Text;
        if (!window.IsDisposed)
        {
            ClassicText.EndLine(window, mayScroll: input.Echoes && last is { Kind: TokenKind.Character });
            ChangeMarks.RefreshIfAny(window);
        }

        return last switch
        {
            { Kind: TokenKind.KeyCode, Code: KEY_RESIZE } => KEY_RESIZE,
            { Kind: TokenKind.Character or TokenKind.KeyCode } => OK,
            _ => ERR,
        };
    }

    private static int ByteCountOf(Rune character, Encoding encoding)
    {
        Span<char> text = stackalloc char[2];
        return encoding.GetByteCount(text[..character.EncodeToUtf16(text)]);
    }

    /// <summary>Returns whether the line goes on.</summary>
    private static bool HandleKey(ClassicKey key, LineEditor editor, Screen screen)
    {
        bool isCharacter = key.Kind == TokenKind.Character;
        bool ends = isCharacter
            ? key.Code is '\n' or '\r'
            : key.Kind != TokenKind.KeyCode || key.Code is KEY_ENTER or KEY_DOWN or KEY_RESIZE;
        if (ends)
        {
            return false;
        }

        if (isCharacter ? key.Code == screen.Terminal.Modes.EraseCharacter : key.Code is KEY_LEFT or KEY_BACKSPACE)
        {
            editor.Remove(editor.Count - 1, editor.Count);
        }
        else if (isCharacter && key.Code == screen.Terminal.Modes.KillCharacter)
        {
            editor.Remove(0, editor.Count);
        }
        else if (isCharacter && editor.HasRoomFor(new Rune(key.Code)))
        {
            editor.Insert(new Rune(key.Code));
        }
        else
        {
            screen.Control.Alert(prefersFlash: false);
        }

        return true;
    }
}

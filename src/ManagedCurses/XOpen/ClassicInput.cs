using System.Text;
using ManagedCurses.Drawing;
using ManagedCurses.Input;
using ManagedCurses.Screens;
using ManagedCurses.Terminals;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>The input side of a screen in the X/Open API: the rules of getch and get_wch.</summary>
internal sealed class ClassicInput(Screen screen)
{
    private readonly CharacterDecoder _characters = new(screen.Terminal.Encoding);

    // getch echoes a character once all its bytes have come.
    private readonly byte[] _unechoed = new byte[CharacterDecoder.LongestCharacter];
    private int _unechoedCount;
    private bool _hasModes = true;

    /// <summary>The Esc delay of the screens to come, in milliseconds.</summary>
    public static int DefaultEscapeDelay { get; set; } = 1000;

    public ClassicMouse Mouse => field ??= new(screen);

    public bool Echoes { get; set; } = true;

    /// <summary>Whether a read only carries on one that was given up for its wait, and so has had its refresh.</summary>
    public bool IsResumed { get; set; }

    /// <summary>The time-out of halfdelay, which overrides each window's, or null.</summary>
    public TimeSpan? HalfDelay { get; set; }

    /// <summary>Gives a new screen the input defaults of curses, before its terminal is held.</summary>
    public void Prepare()
    {
        Terminal terminal = screen.Terminal;
        terminal.ReadsWhileReleased = true;
        _hasModes = terminal.SetModes(terminal.Modes.WithCbreak(on: true) with { ReturnIsNewline = true });
        terminal.SaveModes(ModeSlot.Spare);
        int exported = Environment.GetEnvironmentVariable("ESCDELAY") is { } text ? IntegerLiteral.Parse(text) : -1;
        screen.Input.EscapeDelay = TimeSpan.FromMilliseconds(exported >= 0 ? exported : DefaultEscapeDelay);
    }

    /// <summary>What getch or get_wch gives: a character, a key code, or a token of another kind for ERR.</summary>
    public InputToken Read(Window window, bool wide)
    {
        // The tty's own editing would not show, since its echo is off.
        if (screen.Terminal.Modes.LineBuffered && _hasModes && screen.Input.PushedBackCount == 0 && !QueueLine(window))
        {
            return default;
        }

        InputToken token = ReadUnechoed(window, wide, HalfDelay);
        if (token.Length == 0)
        {
            return token;
        }

        if (Echoes && !window.IsPad)
        {
            Echo(window, token, wide);
        }

        TerminalModes modes = screen.Terminal.Modes;
        return token switch
        {
            { Kind: TokenKind.Character, Code: '\r' } when modes.ReturnIsNewline => token with { Code = '\n' },
            { Kind: TokenKind.Character } when !wide && !modes.EightBit => token with { Code = token.Code & 0x7F },
            _ => token,
        };
    }

    /// <summary>Refreshes the window if it has changed, and reads. A null time-out is the window's own.</summary>
    public InputToken ReadUnechoed(Window window, bool wide, TimeSpan? timeout = null, bool isForLine = false)
    {
        if (!IsResumed)
        {
            RefreshIfChanged(window);
        }

        WindowOptions options = window.Options;
        screen.Display.Switches.SetKeypad(options.DecodesKeys);
        InputToken token = Mouse.Read(
            timeout ?? (options.Delay < 0 ? Timeout.InfiniteTimeSpan : TimeSpan.FromMilliseconds(options.Delay)),
            new ClassicRead(options.DecodesKeys, wide) { WaitsForWholeKeys = options.WaitsForWholeKeys, IsForLine = isForLine });
        switch (token)
        {
            case { Kind: TokenKind.KeyCode, Code: Curses.KEY_RESIZE }:
                screen.Display.FollowTerminalSize();

                // Has the next read repaint, even for a program that ignores the key.
                window.Canvas.HasMoved = true;
                return token;
            case { Kind: TokenKind.KeyCode, Code: >= 0 and <= byte.MaxValue }:
                return token with { Kind = TokenKind.Character };
            case { Kind: TokenKind.Character, Length: 0 } when wide:
                return CompleteCharacter((byte)token.Code);
            default:
                return token;
        }
    }

    /// <summary>Puts a byte or a key code first in line.</summary>
    public bool PushBack(int code) =>
        screen.Input.PushBack(new InputToken(code is >= 0 and <= byte.MaxValue ? TokenKind.Character : TokenKind.KeyCode)
        {
            Code = code,
        });

    /// <summary>Puts the bytes of a text first in line: all of them, or none if they do not fit.</summary>
    public bool PushBack(string text)
    {
        byte[] bytes = screen.Terminal.Encoding.GetBytes(text);
        return bytes.Length <= InputReader.MostPushedBack - screen.Input.PushedBackCount
            && Enumerable.Reverse(bytes).All(code => PushBack(code));
    }

    public void Discard()
    {
        screen.Input.DiscardInput();
        Mouse.Discard();
        _unechoedCount = 0;
    }

    public static void RefreshIfChanged(Window window)
    {
        if (!window.IsPad && (window.Canvas.HasMoved || window.Canvas.Dirty.Any))
        {
            window.Refresh();
        }
    }

    private bool QueueLine(Window window)
    {
        int result = ClassicLine.Read(screen, window, -1, ClassicLine.Use.CookedRead, out string line);
        PushBack(result == Curses.OK ? line + '\n' : line);
        return result == Curses.KEY_RESIZE ? PushBack(result) : screen.Input.PushedBackCount > 0;
    }

    // What is pushed back is bytes, and the rest of the character may still be in the terminal.
    private InputToken CompleteCharacter(byte first)
    {
        Span<byte> bytes = stackalloc byte[CharacterDecoder.LongestCharacter];
        bytes[0] = first;
        int count = 1;
        Rune character;
        int length;
        while (!_characters.TryDecode(bytes[..count], Silence.None, out character, out length))
        {
            InputToken next = screen.Input.ReadToken(TimeSpan.Zero, default);
            if (next.Kind != TokenKind.Character)
            {
                _ = next.Kind == TokenKind.KeyCode && PushBack(next.Code);
                return default;
            }

            bytes[count++] = (byte)next.Code;
        }

        if (length < count)
        {
            // The last byte does not belong to the character.
            PushBack(bytes[count - 1]);
            return default;
        }

        return new InputToken(TokenKind.Character) { Code = character.Value };
    }

    private void Echo(Window window, InputToken token, bool wide)
    {
        Span<char> text = stackalloc char[CharacterDecoder.LongestCharacter];
        int length = token switch
        {
            { Kind: TokenKind.KeyCode, Code: Curses.KEY_BACKSPACE } => new Rune('\b').EncodeToUtf16(text),
            { Kind: TokenKind.Character } when wide => new Rune(token.Code).EncodeToUtf16(text),
            { Kind: TokenKind.Character } => DecodeForEcho((byte)token.Code, text),
            _ => 0,
        };
        if (length > 0)
        {
            window.Finish(Typesetter.Add(window.Canvas, text[..length], window.Desktop));
            window.Refresh();
        }
    }

    // One byte can both break a character off and be the next.
    private int DecodeForEcho(byte value, Span<char> text)
    {
        _unechoed[_unechoedCount++] = value;
        int units = 0;
        while (_unechoedCount > 0
            && _characters.TryDecode(_unechoed.AsSpan(0, _unechoedCount), Silence.None, out Rune character, out int length))
        {
            units += character.EncodeToUtf16(text[units..]);
            _unechoed.AsSpan(length.._unechoedCount).CopyTo(_unechoed);
            _unechoedCount -= length;
        }

        return units;
    }
}

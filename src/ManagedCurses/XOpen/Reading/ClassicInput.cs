using System.Runtime.CompilerServices;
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

    /// <summary>The milliseconds of halfdelay, which override each window's time-out, or null.</summary>
    public int? HalfDelay { get; set; }

    /// <summary>Gives a new screen the input defaults of curses, before its terminal is held.</summary>
    public void Prepare()
    {
        Terminal terminal = screen.Terminal;
        terminal.Lease.ReadsWhileReleased = true;
        _hasModes = terminal.Modes.Set(terminal.Modes.Current.WithCbreak(on: true) with { ReturnIsNewline = true });
        terminal.Modes.Save(ModeSlot.Spare);
        int exported = Environment.GetEnvironmentVariable("ESCDELAY") is { } text ? IntegerLiteral.Parse(text) : -1;
        screen.Input.EscapeDelay = TimeSpan.FromMilliseconds(exported >= 0 ? exported : DefaultEscapeDelay);
    }

    /// <summary>What getch or get_wch gives.</summary>
    public ClassicKey Read(Window window, bool wide)
    {
        // The tty's own editing would not show, since its echo is off.
        if (screen.Terminal.Modes.Current.LineBuffered && _hasModes && screen.Input.PushedBackCount == 0 && !QueueLine(window))
        {
            return default;
        }

        ClassicKey key = ReadUnechoed(window, wide, HalfDelay ?? window.Options.Delay);
        if (!key.WasTyped)
        {
            return key;
        }

        if (Echoes && !window.IsPad)
        {
            Echo(window, key, wide);
        }

        Terminal terminal = screen.Terminal;
        return key switch
        {
            { Kind: TokenKind.Character, Code: '\r' } when terminal.Modes.Current.ReturnIsNewline => key with { Code = '\n' },
            { Kind: TokenKind.Character } when !wide && !terminal.Modes.Current.EightBit => key with { Code = key.Code & 0x7F },
            _ => key,
        };
    }

    /// <summary>Refreshes the window if it has changed, and reads. The delay is in milliseconds, or negative for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ClassicKey ReadUnechoed(Window window, bool wide, int delay, bool isForLine = false)
    {
        if (!IsResumed)
        {
            ChangeMarks.RefreshIfAny(window);
        }

        WindowOptions options = window.Options;
        screen.Control.SetKeypad(options.DecodesKeys);
        ClassicMouse mouse = Mouse;
        var how = new ClassicRead(options.DecodesKeys, wide)
        {
            Mouse = mouse.IsStarted,
            Unasked = mouse.Unasked,
            WaitsForWholeKeys = options.WaitsForWholeKeys,
            IsForLine = isForLine,
        };
        ClassicKey key = mouse.Read(delay < 0 ? Deadline.Never : Deadline.After(TimeSpan.FromMilliseconds(delay)), how);
        switch (key)
        {
            case { Kind: TokenKind.KeyCode, Code: Curses.KEY_RESIZE }:
                screen.Desktop.FollowTerminal();

                // Has the next read repaint, even for a program that ignores the key.
                ChangeMarks.MarkCursor(window);
                return key;
            case { Kind: TokenKind.KeyCode, Code: >= 0 and <= byte.MaxValue }:
                return key with { Kind = TokenKind.Character };
            case { Kind: TokenKind.Character, WasTyped: false, Code: >= 0x80 } when wide:
                return CompleteCharacter((byte)key.Code);
            default:
                return key;
        }
    }

    /// <summary>Puts a byte or a key code first in line.</summary>
    public bool PushBack(int code) =>
        screen.Input.PushBack(code is >= 0 and <= byte.MaxValue ? TokenKind.Character : TokenKind.KeyCode, code);

    /// <summary>Puts the bytes of a character first in line. False if they do not fit, or the encoding lacks it.</summary>
    public bool PushBack(Rune character)
    {
        // More than any encoding takes for one, or for what it puts in its place.
        const int Room = 16;

        Encoding encoding = screen.Terminal.Encoding;
        Span<byte> bytes = stackalloc byte[Room];
        if (encoding.CodePage == Encoding.UTF8.CodePage)
        {
            return PushBack(bytes[..character.EncodeToUtf8(bytes)]);
        }

        Span<char> text = stackalloc char[2], decoded = stackalloc char[Room];
        text = text[..character.EncodeToUtf16(text)];
        bytes = bytes[..encoding.GetBytes(text, bytes)];
        return (character.IsAscii || decoded[..encoding.GetChars(bytes, decoded)].SequenceEqual(text)) && PushBack(bytes);
    }

    public void Discard()
    {
        screen.Input.DiscardInput();
        Mouse.Discard();
        _unechoedCount = 0;
    }

    // All of them, or none if they do not fit.
    private bool PushBack(ReadOnlySpan<byte> bytes)
    {
        bool fits = bytes.Length <= InputReader.MostPushedBack - screen.Input.PushedBackCount;
        for (int index = bytes.Length - 1; fits && index >= 0; index--)
        {
            fits = PushBack(bytes[index]);
        }

        return fits;
    }

    private bool QueueLine(Window window)
    {
        int result = ClassicLine.Read(screen, window, -1, ClassicLine.Use.CookedRead, out string line);
        PushBack(screen.Terminal.Encoding.GetBytes(result == Curses.OK ? line + '\n' : line));
        return result == Curses.KEY_RESIZE ? PushBack(result) : screen.Input.PushedBackCount > 0;
    }

    // What is pushed back is bytes, and the rest of the character may still be in the terminal.
    private ClassicKey CompleteCharacter(byte first)
    {
        Span<byte> bytes = stackalloc byte[CharacterDecoder.LongestCharacter];
        bytes[0] = first;
        int count = 1;
        Rune character;
        int length;
        while (!_characters.TryDecode(bytes[..count], Silence.None, out character, out length))
        {
            InputToken next = screen.Input.ReadToken(Deadline.Passed, default);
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

        return new ClassicKey(TokenKind.Character, character.Value);
    }

    private void Echo(Window window, ClassicKey key, bool wide)
    {
        Span<char> text = stackalloc char[CharacterDecoder.LongestCharacter];
        int length = key switch
        {
            { Kind: TokenKind.KeyCode, Code: Curses.KEY_BACKSPACE } => new Rune('\b').EncodeToUtf16(text),
            { Kind: TokenKind.Character } when wide => new Rune(key.Code).EncodeToUtf16(text),
            { Kind: TokenKind.Character } => DecodeForEcho((byte)key.Code, text),
            _ => 0,
        };
        if (length > 0)
        {
            ClassicText.Add(window, text[..length]);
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

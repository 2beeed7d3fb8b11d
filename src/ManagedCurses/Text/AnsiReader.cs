using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Text;

/// <summary>Reads what a program prints for a terminal into a <see cref="StyledText"/>, in pieces of any size.</summary>
/// <remarks>It follows the syntax of ECMA-48. Of all controls, only tab and newline reach the text.</remarks>
internal sealed class AnsiReader(StyledText target)
{
    private const int LongestSequence = 4096;
    private const char Cancel = '\x18';
    private const char Substitute = '\x1A';
    private const char NextLine = '\x85';
    private const char StringTerminator = '\x9C';

    private static readonly SearchValues<char> Controls =
        SearchValues.Create([.. Enumerable.Range(0, 0xA0).Select(code => (char)code).Where(char.IsControl)]);

    // A search for the range would allocate until the JIT has optimised it.
    private static readonly SearchValues<char> ParameterUnits = SearchValues.Create("0123456789:;");

    private readonly List<char> _sequence = [];
    private State _state;
    private Style _style;
    private Pending _pending;

    // Such a string is most often text in the wrong encoding, and must not hide the rest of a log. So its line ends it.
    private bool _beganWithC1;

    // The end of the target that came from this reader. A backspace never erases what the program has added itself.
    private int _ownStart;
    private int _ownEnd;

    private enum State
    {
        Text,
        Escape,
        EscapeIntermediate,
        ControlSequence,
        OperatingSystemCommand,
        IgnoredString,
    }

    /// <summary>A control whose work the one before it has done already.</summary>
    private enum Pending
    {
        None,
        LineFeed,
        Backspace,
    }

    private ReadOnlySpan<char> Sequence => CollectionsMarshal.AsSpan(_sequence);

    private ReadOnlySpan<char> OwnText => target.Span.Text[_ownStart..];

    private bool IsAtStartOfLine => OwnText is not [.., var last] || LineEnds.Starts(last);

    public void Reset() => (_state, _style, _pending, _ownStart, _ownEnd) = (State.Text, default, Pending.None, 0, 0);

    public void NoteRemovedStart(int count) => (_ownStart, _ownEnd) = (Math.Max(_ownStart - count, 0), _ownEnd - count);

    public void Read(ReadOnlySpan<char> piece)
    {
        if (target.Length != _ownEnd)
        {
            (_ownStart, _pending) = (target.Length, Pending.None);
        }

        for (int length; !piece.IsEmpty; piece = piece[length..])
        {
            length = _state != State.Text ? 0 : piece.IndexOfAny(Controls) is >= 0 and int control ? control : piece.Length;
            if (length > 0)
            {
                Print(piece[..length]);
            }
            else
            {
                Step(piece[length++]);
            }
        }

        _ownEnd = target.Length;
    }

    // ESC k starts a window's name in GNU Screen and tmux.
    private static State AfterEscape(char unit) => unit switch
    {
        '[' => State.ControlSequence,
        ']' => State.OperatingSystemCommand,
        'P' or 'X' or '^' or '_' or 'k' => State.IgnoredString,
        _ => State.Text,
    };

    private void Step(char unit)
    {
        if (_state is State.OperatingSystemCommand or State.IgnoredString)
        {
            StepInString(unit);
        }
        else if (char.IsControl(unit))
        {
            Execute(unit);
        }
        else if (unit > '~')
        {
            // No sequence holds it, so what came before it was none.
            _state = State.Text;
            Print([unit]);
        }
        else if (_state == State.ControlSequence)
        {
            StepInControlSequence(unit);
        }
        else
        {
            Enter(unit < '0' ? State.EscapeIntermediate : _state == State.Escape ? AfterEscape(unit) : State.Text);
        }
    }

    private void StepInControlSequence(char unit)
    {
        if (unit < '@')
        {
            Keep(unit);
            return;
        }

        _state = State.Text;
        if (unit == 'm' && _sequence.Count <= LongestSequence && !Sequence.ContainsAnyExcept(ParameterUnits))
        {
            _style = SgrParameters.Apply(Sequence, _style);
        }
    }

    // Any ESC ends a string. If it is the start of ST, the backslash then ends it as an escape sequence of its own.
    private void StepInString(char unit)
    {
        bool isCommand = _state == State.OperatingSystemCommand;
        if (unit is '\e' or StringTerminator || (unit == '\a' && isCommand))
        {
            if (isCommand)
            {
                ReadLink();
            }

            _state = unit == '\e' ? State.Escape : State.Text;
        }
        else if (unit is Cancel or Substitute || (unit == '\n' && _beganWithC1))
        {
            _state = State.Text;
            Execute(unit);
        }
        else if (isCommand && !char.IsControl(unit))
        {
            Keep(unit);
        }
    }

    // "8;options;address". One that cannot be used still ends the link before it.
    private void ReadLink()
    {
        if (Sequence is ['8', ';', .. var rest])
        {
            ReadOnlySpan<char> address = rest.IndexOf(';') is >= 0 and int end ? rest[(end + 1)..] : [];
            bool fits = _sequence.Count <= LongestSequence && Encoding.UTF8.GetByteCount(address) <= Style.MaxLinkBytes;
            _style = _style with { Link = fits ? address.ToString() : null };
        }
    }

    // As on a terminal, a control in the middle of a sequence acts, and the sequence goes on.
    private void Execute(char control)
    {
        switch (control)
        {
            case '\e':
                Enter(State.Escape);
                break;
            case >= '\x80' and not NextLine:
                // A C1 control is short for ESC and a character.
                Enter(AfterEscape((char)(control - 0x40)));
                _beganWithC1 = true;
                break;
            case Cancel or Substitute:
                Enter(State.Text);
                break;
            case '\t':
                Print("\t");
                break;
            case '\n' or '\v' or '\f' or NextLine:
                Print(_pending == Pending.LineFeed ? "" : "\n");
                break;
            case '\r' when !IsAtStartOfLine:
                Print("\n");
                _pending = Pending.LineFeed;
                break;
            case '\b' when _pending == Pending.Backspace:
                _pending = Pending.None;
                break;
            case '\b':
                EraseLastCharacter();
                break;
        }
    }

    // A backspace is sent in order to print over a character, as man and spinners do. man sends one for a wide character,
    // and a program that counts columns sends two.
    private void EraseLastCharacter()
    {
        for (int width = 0; width == 0 && !IsAtStartOfLine;)
        {
            int last = ClusterText.CodePointBefore(OwnText, OwnText.Length);
            target.Shorten(target.Length - ClusterText.LengthOf(last));
            width = last < ClusterText.FirstMark ? 1 : CharacterWidth.Of(last);
            _pending = width == 2 ? Pending.Backspace : Pending.None;
        }
    }

    private void Print(ReadOnlySpan<char> text)
    {
        target.Append(text, _style);
        _pending = Pending.None;
    }

    private void Enter(State state)
    {
        (_state, _beganWithC1) = (state, false);
        _sequence.Clear();
    }

    // One unit past the limit marks a sequence as too long.
    private void Keep(char unit)
    {
        if (_sequence.Count <= LongestSequence)
        {
            _sequence.Add(unit);
        }
    }
}

using System.Buffers;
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
    private const char SequenceIntroducer = '\x9B';
    private const char StringTerminator = '\x9C';

    private static readonly SearchValues<char> Controls =
        SearchValues.Create([.. Enumerable.Range(0, 0xA0).Select(code => (char)code).Where(char.IsControl)]);

    private readonly List<char> _sequence = [];
    private State _state;
    private Style _style;
    private bool _followsReturn;

    private enum State
    {
        Text,
        Escape,
        EscapeIntermediate,
        ControlSequence,
        OperatingSystemCommand,
        IgnoredString,
    }

    private ReadOnlySpan<char> Sequence => System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_sequence);

    public void Reset() => (_state, _style, _followsReturn) = (State.Text, default, false);

    public void Read(ReadOnlySpan<char> piece)
    {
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
    }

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
            Enter((_state, unit) switch
            {
                (_, < '0') => State.EscapeIntermediate,
                (State.Escape, '[') => State.ControlSequence,
                (State.Escape, ']') => State.OperatingSystemCommand,
                (State.Escape, 'P' or 'X' or '^' or '_') => State.IgnoredString,
                _ => State.Text,
            });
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
        if (unit == 'm' && _sequence.Count <= LongestSequence && !Sequence.ContainsAnyExceptInRange('0', ';'))
        {
            _style = SgrParameters.Apply(Sequence, _style);
        }
    }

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
        else if (unit is Cancel or Substitute)
        {
            _state = State.Text;
        }
        else if (isCommand && !char.IsControl(unit))
        {
            Keep(unit);
        }
    }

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
            case SequenceIntroducer:
                Enter(State.ControlSequence);
                break;
            case Cancel or Substitute:
                Enter(State.Text);
                break;
            case '\t':
                Print("\t");
                break;
            case '\n' or '\v' or '\f' or '\x85':
                Print(_followsReturn ? "" : "\n");
                break;
            case '\r' when !IsAtStartOfLine:
                Print("\n");
                _followsReturn = true;
                break;
            case '\b' when !IsAtStartOfLine:
                int last = ClusterText.CodePointBefore(target.Span.Text, target.Length);
                target.Shorten(target.Length - ClusterText.LengthOf(last));
                break;
        }
    }

    private bool IsAtStartOfLine => target.Span.Text is [] or [.., '\n'];

    private void Print(ReadOnlySpan<char> text)
    {
        target.Append(text, _style);
        _followsReturn = false;
    }

    private void Enter(State state)
    {
        _state = state;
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

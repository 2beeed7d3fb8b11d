using System.Runtime.CompilerServices;
using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>
/// A capability that the renderer sends, with its cost in bytes. One that the terminal lacks costs too much to choose.
/// </summary>
/// <remarks>A capability of the form CSI, numbers, letter is written directly, without its parameters where they are 1.</remarks>
internal sealed class Command
{
    public const int Unaffordable = 1 << 20;

    private readonly CapabilityString? _text;
    private readonly CommandOutput _output;
    private readonly bool _hasDelay;
    private readonly int _fixedCost;

    // For the direct form: its last byte, and what is added to each parameter (1 for positions, 0 for counts).
    private readonly byte _final;
    private readonly int _offset;
    private readonly int _parameterCount;

    public Command(CapabilityString? text, int parameterCount, CommandOutput output)
    {
        (_text, _parameterCount, _output) = (text is { Bytes.IsEmpty: false } ? text : null, parameterCount, output);
        _hasDelay = _text is { HasDelay: true };
        _fixedCost = _text is null ? Unaffordable : parameterCount == 0 ? output.Measure(_text.Bytes) : 0;
        if (_text is not null && parameterCount > 0 && output.IsFreeOfPadding(_text))
        {
            (_final, _offset) = Padding.Strip(_text.Bytes) switch
            {
                [.. var start, var final] when parameterCount == 1 && start.AsSpan().SequenceEqual("\e[%p1%d"u8) => (final, 0),
                [.. var start, var final] when parameterCount == 1 && start.AsSpan().SequenceEqual("\e[%i%p1%d"u8) => (final, 1),
                [.. var start, var final] when parameterCount == 2 && start.AsSpan().SequenceEqual("\e[%i%p1%d;%p2%d"u8)
                    => (final, 1),
                _ => ((byte)0, 0),
            };
        }
    }

    public bool Exists => _text is not null;

    /// <summary>Whether it has the form CSI, numbers, letter.</summary>
    public bool IsDirect => _final != 0;

    public bool IsLineFeed => _text is not null && _text.Bytes.Contains((byte)'\n');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Cost(int first = 0) =>
        _final != 0 && _parameterCount == 1 ? DirectCost(first) : _fixedCost != 0 ? _fixedCost : Cost(first, 0);

    public int Cost(int first, int second) => _fixedCost != 0 ? _fixedCost
        : _final == 0 ? Measure(first, second)
        : HasSecond(second) ? 4 + Ecma48.DigitsOf(first + _offset) + Ecma48.DigitsOf(second + _offset)
        : DirectCost(first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Send(int first = 0, int second = 0, int affectedLines = 1)
    {
        if (_final != 0)
        {
            SendDirectly(first, second);
        }
        else if (_text is not null)
        {
            SendDescribed(first, second, affectedLines);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DirectCost(int first) => 3 + Ecma48.DigitsOf(first + _offset) - Branchless.Bit(first + _offset == 1);

    private int Measure(int first, int second) =>
        _parameterCount == 0 ? 0 : _output.Measure(_output.Expand(_text!, first, second));

    private void SendDescribed(int first, int second, int affectedLines) =>
        _output.Send(_parameterCount == 0 ? _text!.Bytes : _output.Expand(_text!, first, second), _hasDelay, affectedLines);

    // Only cursor addressing has 1 as the default of its second parameter.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasSecond(int second) => _parameterCount == 2 && (second != 0 || _final != 'H');

    private void SendDirectly(int first, int second)
    {
        Span<byte> bytes = _output.Buffer.GetSpan(16)[..16];
        (bytes[0], bytes[1]) = (Ecma48.Escape, (byte)'[');
        int length = Ecma48.Csi.Length;
        if (HasSecond(second) || first + _offset != 1)
        {
            length = Ecma48.WriteNumber(bytes, length, first + _offset);
        }

        if (HasSecond(second))
        {
            bytes[length] = (byte)';';
            length = Ecma48.WriteNumber(bytes, length + 1, second + _offset);
        }

        bytes[length] = _final;
        _output.Buffer.Advance(length + 1);
    }
}

using System.Buffers;
using System.Buffers.Text;
using System.Runtime.CompilerServices;

namespace ManagedCurses.Terminfo;

/// <summary>A compiled parameter string, and the stack machine that runs it. It has no state between runs.</summary>
internal sealed class ParameterProgram
{
    public const int MaxExpansionBytes = 64 * 1024;
    public const int MaxParameters = 9;
    public const int VariableCount = 26;

    /// <summary>What terminfo has in place of NUL, which would end a C string. A 7-bit terminal cannot tell them apart.</summary>
    public const byte StoredNul = 0x80;

    private const int MaxImplicitParameters = 2;

    private readonly byte[] _source;
    private readonly Instruction[] _code;
    private readonly long _maxLength;
    private readonly int _stringPrints;

    public ParameterProgram(byte[] source, Instruction[] code)
    {
        _source = source;
        _code = code;
        int depth = 0;
        foreach (var step in code)
        {
            _maxLength += step.Format?.MaxLength ?? step.Operation switch
            {
                Operation.PrintDecimal => FieldFormat.MaxNumberLength,
                Operation.PrintCharacter => 1,
                _ => step.Length,
            };
            _stringPrints += step.Operation == Operation.PrintString ? 1 : 0;
            HighestParameter = Math.Max(HighestParameter, step.Operation == Operation.PushParameter ? step.Operand + 1 : 0);
            ImplicitParameters += Starves(step.Operation, ref depth) ? 1 : 0;
        }

        ImplicitParameters = HighestParameter > 0 ? 0 : Math.Min(ImplicitParameters, MaxImplicitParameters);
    }

    /// <summary>The largest N of the string's %pN codes; 0 when it has none.</summary>
    public int HighestParameter { get; }

    public bool PrintsStrings => _stringPrints > 0;

    /// <summary>How many parameters a string in termcap's manner, with no %p, finds on the stack at its start.</summary>
    private int ImplicitParameters { get; }

    /// <summary>Runs with parameters of either type. False, with nothing written, when the result is past the limit.</summary>
    public bool TryRun(IBufferWriter<byte> output, ReadOnlySpan<CapabilityArgument> arguments, int[] staticVariables)
    {
        Span<int> numbers = stackalloc int[MaxParameters];
        var strings = default(StringParameters);
        for (int i = 0; i < Math.Min(arguments.Length, MaxParameters); i++)
        {
            (numbers[i], strings[i]) = (arguments[i].Number, arguments[i].Text ?? default(ArraySegment<byte>));
        }

        return TryRun(output, numbers, strings, staticVariables);
    }

    /// <summary>Runs with numbers, and with a string wherever <paramref name="strings"/> has one.</summary>
    public bool TryRun(
        IBufferWriter<byte> output, ReadOnlySpan<int> numbers, ReadOnlySpan<ArraySegment<byte>> strings, int[] staticVariables)
    {
        int room = RoomFor(strings);
        int length = Run(output.GetSpan(room)[..room], numbers, strings, staticVariables);
        output.Advance(Math.Max(length, 0));
        return length >= 0;
    }

    /// <summary>The size of a buffer that holds any result within the limit.</summary>
    public int RoomFor(ReadOnlySpan<ArraySegment<byte>> strings)
    {
        long bound = _maxLength;
        foreach (var text in strings)
        {
            bound += (long)_stringPrints * text.Count;
        }

        return (int)Math.Min(bound, MaxExpansionBytes);
    }

    /// <summary>Runs into a buffer. Gives the length of the result, or -1 when it does not fit.</summary>
    [SkipLocalsInit]
    public int Run(
        Span<byte> destination, ReadOnlySpan<int> numbers, ReadOnlySpan<ArraySegment<byte>> strings, int[] staticVariables)
    {
        var stack = new ParameterStack(stackalloc long[ParameterStack.Capacity]);
        var dynamicVariables = default(DynamicVariables);
        int length = 0, increment = 0;
        for (int i = ImplicitParameters - 1; i >= 0; i--)
        {
            stack.PushParameter(i, Parameter(numbers, i, 0), strings);
        }

        var code = _code;
        for (int next = 0; next < code.Length;)
        {
            ref readonly var step = ref code[next++];
            int written = 0;
            switch (step.Operation)
            {
                case Operation.Literal:
                    written = WriteLiteral(destination[length..], _source.AsSpan(step.Operand, step.Length));
                    break;
                case Operation.PrintDecimal:
                    written = WriteDecimal(destination[length..], stack.Pop());
                    break;
                case Operation.PrintNumber:
                    written = step.Format!.WriteNumber(destination[length..], stack.Pop(), (char)step.Operand);
                    break;
                case Operation.PrintString:
                    written = step.Format!.WriteString(destination[length..], stack.PopString(strings));
                    break;
                case Operation.PrintCharacter:
                    int character = stack.Pop();
                    if (character != 0 && (byte)character == 0)
                    {
                        // ncurses stores a true NUL for a multiple of 256, and that ends its result.
                        return length;
                    }

                    if (length == destination.Length)
                    {
                        return -1;
                    }

                    destination[length++] = character == 0 ? StoredNul : (byte)character;
                    break;
                case Operation.PushParameter:
                    stack.PushParameter(step.Operand, Parameter(numbers, step.Operand, increment), strings);
                    break;
                case Operation.PushConstant:
                    stack.Push(step.Operand);
                    break;
                case Operation.GetDynamic:
                    stack.Push(dynamicVariables[step.Operand]);
                    break;
                case Operation.SetDynamic:
                    dynamicVariables[step.Operand] = stack.Pop();
                    break;
                case Operation.GetStatic:
                    stack.Push(staticVariables[step.Operand]);
                    break;
                case Operation.SetStatic:
                    staticVariables[step.Operand] = stack.Pop();
                    break;
                case Operation.Increment:
                    if (increment == 0 && HighestParameter == 0)
                    {
                        // ncurses puts the new values at the bottom of the stack, which swaps the order of two.
                        var given = numbers[..Math.Min(numbers.Length, ImplicitParameters)];
                        stack.ReplaceBottom(Parameter(given, 0, 1), Parameter(given, 1, 1));
                    }

                    increment = 1;
                    break;
                case Operation.Jump:
                    next = step.Operand;
                    break;
                case Operation.JumpIfZero:
                    next = stack.Pop() == 0 ? step.Operand : next;
                    break;
                case Operation.StringLength:
                    stack.Push(stack.PopString(strings).Length);
                    break;
                case Operation.Not:
                    stack.Push(stack.Pop() == 0 ? 1 : 0);
                    break;
                case Operation.Complement:
                    stack.Push(~stack.Pop());
                    break;
                default:
                    int right = stack.Pop();
                    stack.Push(Calculate(step.Operation, stack.Pop(), right));
                    break;
            }

            if (written < 0)
            {
                return -1;
            }

            length += written;
        }

        return length;
    }

    /// <summary>Follows the depth of the stack as ncurses estimates it. True when the operation would find it empty.</summary>
    private static bool Starves(Operation operation, ref int depth)
    {
        switch (operation)
        {
            case Operation.PushConstant or Operation.GetDynamic or Operation.GetStatic:
                depth++;
                return false;
            case Operation.PrintDecimal or Operation.PrintNumber or Operation.PrintCharacter or >= Operation.Add:
                return depth-- <= 0;
            case Operation.Not or Operation.Complement or Operation.PrintString or Operation.StringLength:
                return depth <= 0;
            default:
                return false;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Calculate(Operation operation, int left, int right) => operation switch
    {
        Operation.Add => unchecked(left + right),
        Operation.Subtract => unchecked(left - right),
        Operation.Multiply => unchecked(left * right),
        Operation.Divide => right == 0 ? 0 : unchecked((int)((long)left / right)),
        Operation.Remainder => right == 0 ? 0 : (int)((long)left % right),
        Operation.BitAnd => left & right,
        Operation.BitOr => left | right,
        Operation.BitXor => left ^ right,
        Operation.Equal => left == right ? 1 : 0,
        Operation.Greater => left > right ? 1 : 0,
        Operation.Less => left < right ? 1 : 0,
        Operation.And => left != 0 && right != 0 ? 1 : 0,
        _ => left != 0 || right != 0 ? 1 : 0,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Parameter(ReadOnlySpan<int> numbers, int index, int increment) =>
        unchecked((index < numbers.Length ? numbers[index] : 0) + (index < 2 ? increment : 0));

    // Literals are a few bytes long, for which a call to copy them costs more than a loop.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteLiteral(Span<byte> destination, ReadOnlySpan<byte> literal)
    {
        if (literal.Length > destination.Length)
        {
            return -1;
        }

        for (int index = 0; index < literal.Length; index++)
        {
            destination[index] = literal[index];
        }

        return literal.Length;
    }

    // Rows, columns and colours have at most three digits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteDecimal(Span<byte> destination, int value)
    {
        if ((uint)value >= 1000 || destination.Length < 3)
        {
            return WriteAnyDecimal(destination, value);
        }

        (uint hundreds, uint tens, int length) = ((uint)value / 100, (uint)value / 10, 0);
        destination[0] = (byte)('0' + hundreds);
        length += hundreds > 0 ? 1 : 0;
        destination[length] = (byte)('0' + tens - (hundreds * 10));
        length += tens > 0 ? 1 : 0;
        destination[length] = (byte)('0' + (uint)value - (tens * 10));
        return length + 1;
    }

    private static int WriteAnyDecimal(Span<byte> destination, int value) =>
        Utf8Formatter.TryFormat(value, destination, out int digits) ? digits : -1;

    [InlineArray(VariableCount)]
    private struct DynamicVariables
    {
        private int _first;
    }
}

/// <summary>The strings among the parameters of a run. A segment without an array stands where there is a number.</summary>
[InlineArray(ParameterProgram.MaxParameters)]
internal struct StringParameters
{
    private ArraySegment<byte> _first;
}

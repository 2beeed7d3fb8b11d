namespace ManagedCurses.Terminfo;

/// <summary>Compiles the parameter language of terminfo(5). As in ncurses, a code that is not known is skipped.</summary>
internal sealed class ParameterCompiler
{
    private const int NoJump = -1;

    private readonly byte[] _source;
    private readonly Instruction[] _code;
    private int _count;
    private int _position;

    // Jumps that wait for a target are chained through their operands. These are the heads, for each depth of %?.
    private readonly int[] _waitingThens;
    private readonly int[] _waitingElses;
    private int _depth;

    private ParameterCompiler(byte[] source)
    {
        _source = source;
        _code = new Instruction[source.Length];
        _waitingThens = new int[(source.Length / 2) + 1];
        _waitingElses = new int[_waitingThens.Length];
        _waitingThens[0] = _waitingElses[0] = NoJump;
    }

    public static ParameterProgram Compile(byte[] source) => new ParameterCompiler(source).Run();

    private ParameterProgram Run()
    {
        while (_position < _source.Length)
        {
            int start = _position;
            if (Next() == '%')
            {
                CompileCode();
                continue;
            }

            while (_position < _source.Length && _source[_position] != '%')
            {
                _position++;
            }

            Emit(Operation.Literal, start).Length = _position - start;
        }

        for (; _depth >= 0; _depth--)
        {
            LandAll();
        }

        var code = new Instruction[_count];
        Array.Copy(_code, code, _count);
        return new ParameterProgram(_source, code);
    }

    private void CompileCode()
    {
        var format = FieldFormat.Read(_source, ref _position);
        char code = Next();
        switch (code)
        {
            case '%':
                Emit(Operation.Literal, _position - 1).Length = 1;
                break;
            case 'd' when format is null:
                Emit(Operation.PrintDecimal);
                break;
            case 'd' or 'o' or 'x' or 'X' or 's':
                Emit(code == 's' ? Operation.PrintString : Operation.PrintNumber, code).Format = format ?? new();
                break;
            case 'p':
                if (Next() is >= '1' and <= '9' and var digit)
                {
                    Emit(Operation.PushParameter, digit - '1');
                }

                break;
            case 'P':
                CompileVariable(Operation.SetDynamic, Operation.SetStatic);
                break;
            case 'g':
                CompileVariable(Operation.GetDynamic, Operation.GetStatic);
                break;
            case '\'' or '{':
                Emit(Operation.PushConstant, code == '{' ? ReadInteger() : Next());
                Next(); // The closing quote or brace.
                break;
            case '?' or 't' or 'e' or ';':
                CompileConditional(code);
                break;
            default:
                if (OperationOf(code) is var operation and not Operation.Literal)
                {
                    Emit(operation);
                }

                break;
        }
    }

    /// <summary>The operation of a code that has no operand; Literal when there is none.</summary>
    private static Operation OperationOf(char code) => code switch
    {
        'c' => Operation.PrintCharacter,
        'i' => Operation.Increment,
        'l' => Operation.StringLength,
        '!' => Operation.Not,
        '~' => Operation.Complement,
        '+' => Operation.Add,
        '-' => Operation.Subtract,
        '*' => Operation.Multiply,
        '/' => Operation.Divide,
        'm' => Operation.Remainder,
        '&' => Operation.BitAnd,
        '|' => Operation.BitOr,
        '^' => Operation.BitXor,
        '=' => Operation.Equal,
        '>' => Operation.Greater,
        '<' => Operation.Less,
        'A' => Operation.And,
        'O' => Operation.Or,
        _ => Operation.Literal,
    };

    private void CompileVariable(Operation onDynamic, Operation onStatic)
    {
        char name = Next();
        if (char.IsAsciiLetterLower(name))
        {
            Emit(onDynamic, name - 'a');
        }
        else if (char.IsAsciiLetterUpper(name))
        {
            Emit(onStatic, name - 'A');
        }
    }

    private void CompileConditional(char code)
    {
        switch (code)
        {
            case '?':
                _depth++;
                _waitingThens[_depth] = _waitingElses[_depth] = NoJump;
                break;
            case 't':
                Emit(Operation.JumpIfZero, _waitingThens[_depth]);
                _waitingThens[_depth] = _count - 1;
                break;
            case 'e':
                Emit(Operation.Jump, _waitingElses[_depth]);
                _waitingElses[_depth] = _count - 1;
                Land(ref _waitingThens[_depth]);
                break;
            default:
                LandAll();
                _depth = Math.Max(_depth - 1, 0);
                break;
        }
    }

    private void LandAll()
    {
        Land(ref _waitingThens[_depth]);
        Land(ref _waitingElses[_depth]);
    }

    /// <summary>Points a chain of jumps at the next instruction. So every jump goes forward, and every program ends.</summary>
    private void Land(ref int chain)
    {
        while (chain != NoJump)
        {
            ref var jump = ref _code[chain];
            chain = jump.Operand;
            jump.Operand = _count;
        }
    }

    private int ReadInteger()
    {
        int value = 0;
        while (_position < _source.Length && char.IsAsciiDigit((char)_source[_position]))
        {
            value = unchecked((value * 10) + (Next() - '0'));
        }

        return value;
    }

    private char Next() => _position < _source.Length ? (char)_source[_position++] : '\0';

    private ref Instruction Emit(Operation operation, int operand = 0)
    {
        _code[_count] = new Instruction { Operation = operation, Operand = operand };
        return ref _code[_count++];
    }
}

namespace ManagedCurses.Terminfo;

/// <summary>One step of a compiled parameter string.</summary>
internal struct Instruction
{
    public Operation Operation;

    /// <summary>A constant, the index of a parameter or variable, the target of a jump, or where a literal starts.</summary>
    public int Operand;

    /// <summary>The length of a literal.</summary>
    public int Length;

    public FieldFormat? Format;
}

/// <summary>What an instruction does. The operations from Add on pop two values and push one.</summary>
internal enum Operation : byte
{
    Literal,
    PrintDecimal,
    PrintNumber,
    PrintString,
    PrintCharacter,
    PushParameter,
    PushConstant,
    GetDynamic,
    SetDynamic,
    GetStatic,
    SetStatic,
    Increment,
    Jump,
    JumpIfZero,
    StringLength,
    Not,
    Complement,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    BitAnd,
    BitOr,
    BitXor,
    Equal,
    Greater,
    Less,
    And,
    Or,
}

namespace ManagedCurses.Terminals;

/// <summary>Stands for the modes of a descriptor that is no tty, on which the calls about modes fail.</summary>
internal sealed class PipeModes : TransportModes
{
    public PipeModes() => Exist = false;

    public override int? EraseCharacter => null;

    public override int? KillCharacter => null;

    public override bool Set(TerminalModes modes)
    {
        Current = modes;
        return false;
    }

    public override bool Save(ModeSlot slot) => false;

    public override bool Restore(ModeSlot slot) => false;
}

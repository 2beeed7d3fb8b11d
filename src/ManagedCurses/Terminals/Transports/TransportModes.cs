namespace ManagedCurses.Terminals;

/// <summary>A transport's modes. This class only remembers them, which is all that a stream needs.</summary>
internal class TransportModes
{
    private TerminalModes _spare;

    /// <summary>The program's modes, whether they are in force or not.</summary>
    public TerminalModes Current { get; protected set; } = TerminalModes.Interactive;

    /// <summary>False on the files and pipes of newterm that are no tty.</summary>
    public bool Exist { get; init; } = true;

    public virtual int? EraseCharacter => 0x7F;

    public virtual int? KillCharacter => 0x15;

    /// <summary>The line's speed, or 0 when it has none.</summary>
    public virtual int BaudRate => 0;

    /// <summary>Changes the program's modes: at once while held, else for the next hold. False on a file or pipe.</summary>
    public virtual bool Set(TerminalModes modes)
    {
        Current = modes;
        return true;
    }

    /// <summary>Changes the one mode that is the reader's, and so leaves the device alone.</summary>
    public void SetReturnIsNewline(bool on) => Current = Current with { ReturnIsNewline = on };

    /// <summary>Tells a device that has a mode for the mouse, besides the sequences, whether the program wants it.</summary>
    public virtual void SetMouseWanted(bool wanted)
    {
    }

    public virtual bool Save(ModeSlot slot)
    {
        if (slot == ModeSlot.Spare)
        {
            _spare = Current;
        }

        return true;
    }

    public virtual bool Restore(ModeSlot slot) => slot != ModeSlot.Spare || Set(_spare);

    public virtual void ApplyProgram()
    {
    }

    /// <summary>Applies the shell's modes, but only in place of the program's.</summary>
    public virtual void ApplyShell()
    {
    }
}

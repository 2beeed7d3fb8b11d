using static ManagedCurses.Terminals.Kernel32;

namespace ManagedCurses.Terminals;

/// <summary>A console's modes for the shell and for the program, and which of them are in force. Safe on any thread.</summary>
/// <remarks>
/// Quick edit, insert and auto-position are the extended flags. After a mode that has none of them, nor the flag that announces
/// them, the console keeps them as they were and no longer reports them.
/// </remarks>
internal sealed class ConsoleModes(IConsoleCalls calls, nint input, nint output) : TransportModes
{
    public const uint VirtualTerminalOutput =
        EnableProcessedOutput | EnableWrapAtEndOfLine | EnableVirtualTerminalProcessing | DisableNewlineAutoReturn;

    private const uint DefaultExtendedFlags = EnableExtendedFlags | EnableQuickEditMode | EnableInsertMode | EnableAutoPosition;

    private readonly Lock _lock = new();
    private readonly uint _shellInput = calls.GetMode(input) ?? 0;
    private readonly uint _shellOutput = calls.GetMode(output) ?? 0;
    private bool _isMouseWanted;
    private bool _isMouseTaken;
    private bool _programInForce;

    public override int BaudRate => WindowsHandle.NominalBaudRate;

    // Where the extended flags cannot be read, they are taken to be those of a new console.
    private uint FullShellInput => (_shellInput & EnableExtendedFlags) != 0 ? _shellInput : _shellInput | DefaultExtendedFlags;

    public override bool Set(TerminalModes modes)
    {
        lock (_lock)
        {
            Current = modes;
            return !_programInForce || ApplyProgramInput();
        }
    }

    public override void SetMouseWanted(bool wanted)
    {
        lock (_lock)
        {
            _isMouseWanted = wanted;
            _ = _programInForce && ApplyProgramInput();
        }
    }

    public override bool Restore(ModeSlot slot)
    {
        if (slot == ModeSlot.Program)
        {
            ApplyProgram();
        }
        else if (slot == ModeSlot.Shell)
        {
            ApplyShell();
        }

        return base.Restore(slot);
    }

    public override void ApplyProgram()
    {
        lock (_lock)
        {
            _programInForce = true;
            ApplyProgramInput();
            calls.SetMode(output, _shellOutput | VirtualTerminalOutput);
        }
    }

    public override void ApplyShell()
    {
        lock (_lock)
        {
            if (_programInForce)
            {
                _programInForce = false;
                ApplyInput(_shellInput, FullShellInput);
                calls.SetMode(output, _shellOutput);
            }
        }
    }

    // Quick edit keeps the mouse for selecting. With it off and mouse input on, the console has its terminal report every move.
    private bool ApplyProgramInput()
    {
        if (!_isMouseWanted)
        {
            return ApplyInput(ForProgram(_shellInput), ForProgram(FullShellInput));
        }

        _isMouseTaken = true;
        return calls.SetMode(input, (ForProgram(FullShellInput) & ~EnableQuickEditMode) | EnableMouseInput);
    }

    /// <summary>Sets a mode without the mouse. If quick edit was turned off, only the full form turns it on again.</summary>
    private bool ApplyInput(uint mode, uint fullMode)
    {
        if (_isMouseTaken && fullMode != mode)
        {
            calls.SetMode(input, fullMode);
        }

        _isMouseTaken = false;
        return calls.SetMode(input, mode);
    }

    private uint ForProgram(uint shellInput) =>
        (shellInput & ~(EnableLineInput | EnableEchoInput | EnableProcessedInput))
        | EnableVirtualTerminalInput | EnableWindowInput | (Current.SignalKeys ? EnableProcessedInput : 0);
}

namespace ManagedCurses.Terminals;

/// <summary>How input is treated while a terminal is held. The tty's echo is always off then.</summary>
internal readonly record struct TerminalModes
{
    /// <summary>The object API's modes: every key arrives at once, except that Ctrl-C, Ctrl-\ and Ctrl-Z send signals.</summary>
    public static TerminalModes Interactive => new() { SignalKeys = true, EightBit = true };

    /// <summary>The tty edits a line, and hands it over when it is complete.</summary>
    public bool LineBuffered { get; init; }

    /// <summary>The interrupt, quit and suspend characters send signals.</summary>
    public bool SignalKeys { get; init; }

    /// <summary>Ctrl-S and Ctrl-Q stop and start output.</summary>
    public bool FlowControl { get; init; }

    /// <summary>The tty keeps its other special characters, such as Ctrl-V and Ctrl-O, for itself.</summary>
    public bool ExtendedProcessing { get; init; }

    /// <summary>A signal key discards queued input and output: <c>intrflush</c> and <c>qiflush</c>.</summary>
    public bool FlushOnInterrupt { get; init; }

    /// <summary>Input keeps its eighth bit: <c>meta</c>.</summary>
    public bool EightBit { get; init; }

    /// <summary>X/Open reads give a newline for Return: <c>nl</c>. The reader does this, to keep key strings intact.</summary>
    public bool ReturnIsNewline { get; init; }

    /// <summary>These modes after <c>cbreak</c> or <c>nocbreak</c>.</summary>
    public TerminalModes WithCbreak(bool on) => this with { LineBuffered = !on, SignalKeys = on || SignalKeys };

    /// <summary>These modes after <c>raw</c> or <c>noraw</c>.</summary>
    public TerminalModes WithRaw(bool on) =>
        this with { LineBuffered = !on, SignalKeys = !on, FlowControl = !on, ExtendedProcessing = !on };
}

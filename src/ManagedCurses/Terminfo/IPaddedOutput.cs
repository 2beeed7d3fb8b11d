namespace ManagedCurses.Terminfo;

/// <summary>Where <see cref="Padding"/> sends a capability.</summary>
internal interface IPaddedOutput
{
    void Write(ReadOnlySpan<byte> bytes);

    /// <summary>Gets what was written to the terminal, and then waits.</summary>
    void Pause(TimeSpan delay);
}

using ManagedCurses.Terminals;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>Writes a capability to standard output. Nothing is buffered, so a pause has nothing to flush.</summary>
internal sealed class PaddedStandardOutput : IPaddedOutput
{
    public static PaddedStandardOutput Instance { get; } = new();

    public void Write(ReadOnlySpan<byte> bytes) => StandardOutput.Write(bytes);

    public void Pause(TimeSpan delay) => Thread.Sleep(delay);
}

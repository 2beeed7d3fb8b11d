using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>Hands a capability byte by byte to a program's putc, whose result counts for nothing.</summary>
internal readonly struct CharacterOutput(Func<int, int> putc) : IPaddedOutput
{
    public void Write(ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes)
        {
            putc(value);
        }
    }

    public void Pause(TimeSpan delay) => Thread.Sleep(delay);
}

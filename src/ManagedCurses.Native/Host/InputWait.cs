using System.Runtime.InteropServices;

namespace ManagedCurses.Native.Host;

/// <summary>A wait that C carries out, and how it ended: <c>struct wait</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct InputWait
{
    public int Input;
    public int Milliseconds;
    public int KnownResizes;
    public Outcome Result;
    public byte Byte;

    public enum Outcome
    {
        Over,
        TookByte,
        Interrupted,
        Ended,
        Readable,
    }
}

using System.Runtime.InteropServices;

namespace ManagedCurses.Terminals;

/// <summary>A pipe by which any thread can end a <c>poll</c>. It holds at most one byte, so neither end blocks.</summary>
internal sealed class WakePipe
{
    private readonly int _writeEnd;
    private int _isSet;

    public unsafe WakePipe()
    {
        int* ends = stackalloc int[2];
        if (Libc.Pipe(ends) != 0)
        {
            throw new TerminalException($"Cannot open the terminal: {Marshal.GetLastPInvokeErrorMessage()}.");
        }

        (ReadEnd, _writeEnd) = (ends[0], ends[1]);
        _ = Libc.SetCloseOnExec(ReadEnd);
        _ = Libc.SetCloseOnExec(_writeEnd);
    }

    public int ReadEnd { get; }

    public void Set()
    {
        if (Interlocked.Exchange(ref _isSet, 1) == 0)
        {
            Descriptor.Write(_writeEnd, [1]);
        }
    }

    /// <summary>Takes the byte. Call it only when <see cref="ReadEnd"/> is ready.</summary>
    public void Reset()
    {
        Descriptor.Read(ReadEnd, stackalloc byte[1]);
        Interlocked.Exchange(ref _isSet, 0);
    }

    public void Close()
    {
        _ = Libc.Close(ReadEnd);
        _ = Libc.Close(_writeEnd);
    }
}

using System.Runtime.InteropServices;

namespace ManagedCurses.Native.Host;

/// <summary>What a signal handler in C needs to give one terminal back: <c>struct way_out</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct WayOut
{
    public WayOut* Next;
    public int Output;
    public int Tty;
    public byte* Modes;
    public byte* Bytes;
    public nint Length;

    public static WayOut* Create(WayOut* next, int output, ReadOnlySpan<byte> bytes, int tty, ReadOnlySpan<byte> modes)
    {
        var way = (WayOut*)NativeMemory.Alloc((nuint)sizeof(WayOut));
        *way = new WayOut
        {
            Next = next,
            Output = output,
            Tty = tty,
            Modes = modes.IsEmpty ? null : CStrings.Replace(null, modes),
            Bytes = CStrings.Replace(null, bytes),
            Length = bytes.Length,
        };
        return way;
    }

    /// <summary>Frees one, and gives the next.</summary>
    public static WayOut* Free(WayOut* way)
    {
        WayOut* next = way->Next;
        NativeMemory.Free(way->Modes);
        NativeMemory.Free(way->Bytes);
        NativeMemory.Free(way);
        return next;
    }
}

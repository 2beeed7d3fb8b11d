using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ManagedCurses.Native.Mirrors;

/// <summary>Makes the C structures that stand for objects of the engine.</summary>
/// <remarks>
/// The word before a structure is a handle to its object, so a call needs no look-up. Structures are reused, oldest first, and
/// never freed: a pointer that a program uses after deleting it gives ERR for as long as can be, and never a crash.
/// </remarks>
internal sealed unsafe class MirrorPool<T>(int size)
    where T : class
{
    private const int HeaderSize = 16;
    private const int Quarantined = 64;

    private readonly Queue<nint> _released = new();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T? At(void* mirror) =>
        mirror is null || ((nint*)mirror)[-1] == 0 ? null : GCHandle<T>.FromIntPtr(((nint*)mirror)[-1]).Target;

    /// <summary>A cleared structure that stands for nothing yet.</summary>
    public void* Allocate()
    {
        byte* mirror = _released.Count > Quarantined
            ? (byte*)_released.Dequeue()
            : (byte*)NativeMemory.Alloc((nuint)(HeaderSize + size)) + HeaderSize;
        NativeMemory.Clear(mirror - HeaderSize, (nuint)(HeaderSize + size));
        return mirror;
    }

    /// <summary>Makes a structure, a new one unless one is given, stand for an object.</summary>
    public void* Bind(T item, void* mirror = null)
    {
        mirror = mirror is null ? Allocate() : mirror;
        ((nint*)mirror)[-1] = GCHandle<T>.ToIntPtr(new GCHandle<T>(item));
        return mirror;
    }

    public void Release(void* mirror)
    {
        GCHandle<T>.FromIntPtr(((nint*)mirror)[-1]).Dispose();
        ((nint*)mirror)[-1] = 0;
        _released.Enqueue((nint)mirror);
    }
}

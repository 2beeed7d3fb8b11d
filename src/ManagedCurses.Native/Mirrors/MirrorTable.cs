using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ManagedCurses.Native.Mirrors;

/// <summary>Pairs objects of the engine with the C structures that stand for them.</summary>
/// <remarks>
/// The word before a structure is a handle to its object, so a call needs no look-up. Structures are reused, oldest first, and
/// never freed: a pointer that a program uses after deleting it gives ERR for as long as can be, and never a crash.
/// </remarks>
internal sealed unsafe class MirrorTable<T>(int size)
    where T : class
{
    private const int HeaderSize = 16;
    private const int Quarantined = 64;

    private readonly Dictionary<T, nint> _mirrors = [];
    private readonly Queue<nint> _released = new();

    public Dictionary<T, nint>.KeyCollection Objects => _mirrors.Keys;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T? At(void* mirror) =>
        mirror is null || ((nint*)mirror)[-1] == 0 ? null : GCHandle<T>.FromIntPtr(((nint*)mirror)[-1]).Target;

    public void* Find(T? item) => item is null ? null : (void*)_mirrors.GetValueOrDefault(item);

    /// <summary>A cleared structure that stands for nothing yet.</summary>
    public void* Allocate()
    {
        byte* mirror = _released.Count > Quarantined
            ? (byte*)_released.Dequeue()
            : (byte*)NativeMemory.Alloc((nuint)(HeaderSize + size)) + HeaderSize;
        NativeMemory.Clear(mirror - HeaderSize, (nuint)(HeaderSize + size));
        return mirror;
    }

    public void* Add(T item, void* mirror = null)
    {
        mirror = mirror is null ? Allocate() : mirror;
        ((nint*)mirror)[-1] = GCHandle<T>.ToIntPtr(new GCHandle<T>(item));
        _mirrors.Add(item, (nint)mirror);
        return mirror;
    }

    public void Remove(T? item)
    {
        if (item is not null && _mirrors.Remove(item, out nint mirror))
        {
            GCHandle<T>.FromIntPtr(((nint*)mirror)[-1]).Dispose();
            ((nint*)mirror)[-1] = 0;
            _released.Enqueue(mirror);
        }
    }

    public void RemoveAll(Func<T, bool> isGone)
    {
        foreach (T item in _mirrors.Keys.Where(isGone).ToList())
        {
            Remove(item);
        }
    }
}

namespace ManagedCurses.Native.Mirrors;

/// <summary>Finds the C structures of objects that are few, and so do not hold their own, as windows and panels do.</summary>
internal sealed unsafe class MirrorTable<T>(int size)
    where T : class
{
    private readonly MirrorPool<T> _pool = new(size);
    private readonly Dictionary<T, nint> _mirrors = [];

    public Dictionary<T, nint>.KeyCollection Objects => _mirrors.Keys;

    public static T? At(void* mirror) => MirrorPool<T>.At(mirror);

    public void* Find(T? item) => item is null ? null : (void*)_mirrors.GetValueOrDefault(item);

    /// <inheritdoc cref="MirrorPool{T}.Allocate"/>
    public void* Allocate() => _pool.Allocate();

    public void* Add(T item, void* mirror = null)
    {
        mirror = _pool.Bind(item, mirror);
        _mirrors.Add(item, (nint)mirror);
        return mirror;
    }

    public void Remove(T? item)
    {
        if (item is not null && _mirrors.Remove(item, out nint mirror))
        {
            _pool.Release((void*)mirror);
        }
    }
}

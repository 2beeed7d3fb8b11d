namespace ManagedCurses.Native.Mirrors;

/// <summary>Makes the objects that stand for freed pointers, and which the engine refuses as it does any freed one.</summary>
internal static class Spent
{
    public static T By<T>(T item, Func<T, int> free)
    {
        _ = free(item);
        return item;
    }
}

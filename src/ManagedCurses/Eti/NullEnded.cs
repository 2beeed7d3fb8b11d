namespace ManagedCurses.Eti;

/// <summary>Arrays of items or fields, which a null may end early, as it must in C.</summary>
internal static class NullEnded
{
    /// <summary>A copy of the elements before the first null.</summary>
    public static T[] Take<T>(T?[] array)
        where T : class
    {
        int end = Array.FindIndex(array, static each => each is null);
        return array.AsSpan(0, end < 0 ? array.Length : end).ToArray()!;
    }
}

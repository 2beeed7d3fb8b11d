namespace ManagedCurses.Native.Host;

/// <summary>C's pointers to results and options, any of which may be null.</summary>
internal static unsafe class Optional
{
    private static int _discarded;

    public static ref int At(int* result) => ref result is null ? ref _discarded : ref *result;

    public static void Store<T>(T* result, T value)
        where T : unmanaged
    {
        if (result is not null)
        {
            *result = value;
        }
    }

    /// <summary>Stores a pair, colour or colour component where a short is asked for.</summary>
    public static void StoreShort(short* result, int value) => Store(result, (short)Math.Min(value, short.MaxValue));

    /// <summary>The pair of a call whose <c>opts</c> may point to one that a short cannot hold.</summary>
    public static int Pair(short pair, int* opts) => opts is null ? pair : *opts;
}

namespace ManagedCurses.Native.Host;

/// <summary>A pointer of the program's own, as the object that the engine keeps for it.</summary>
internal static unsafe class UserPointer
{
    public static object? Box(void* pointer) => pointer is null ? null : (nint)pointer;

    public static void* Unbox(object? boxed) => boxed is nint pointer ? (void*)pointer : null;
}

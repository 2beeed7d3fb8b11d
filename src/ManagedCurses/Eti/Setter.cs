namespace ManagedCurses.Eti;

internal static class Setter
{
    /// <summary>Does the work of a call that only stores a value. The target is null for an object that was freed.</summary>
    public static int Set<TTarget, TValue>(TTarget? target, TValue value, Action<TTarget, TValue> set)
        where TTarget : class
    {
        if (target is null)
        {
            return Curses.E_BAD_ARGUMENT;
        }

        set(target, value);
        return Curses.E_OK;
    }
}

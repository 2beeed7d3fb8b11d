using System.Runtime.CompilerServices;

namespace ManagedCurses.Rendering;

/// <summary>An operation that a terminal may have in two forms, once and n times. The cheaper is used.</summary>
internal readonly struct CountedCommand(Command once, Command many)
{
    private readonly long _costOfOnce = once.Cost();

    public bool Exists => once.Exists || many.Exists;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Cost(int count) => (int)Math.Min(_costOfOnce * count, many.Cost(count));

    public void Send(int count, int affectedLines = 1)
    {
        if (many.Cost(count) <= _costOfOnce * count)
        {
            many.Send(count, affectedLines: affectedLines);
            return;
        }

        for (int step = 0; step < count; step++)
        {
            once.Send(affectedLines: affectedLines);
        }
    }
}

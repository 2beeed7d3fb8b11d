namespace ManagedCurses.Rendering;

/// <summary>An operation that a terminal may have in two forms, once and n times. The cheaper is used.</summary>
internal readonly struct CountedCommand(Command once, Command many)
{
    public bool Exists => once.Exists || many.Exists;

    public int Cost(int count) => Math.Min(CostOfRepeating(count), many.Cost(count));

    public void Send(int count, int affectedLines = 1)
    {
        if (many.Cost(count) <= CostOfRepeating(count))
        {
            many.Send(count, affectedLines: affectedLines);
            return;
        }

        for (int step = 0; step < count; step++)
        {
            once.Send(affectedLines: affectedLines);
        }
    }

    private int CostOfRepeating(int count) => (int)Math.Min((long)once.Cost() * count, Command.Unaffordable);
}

namespace ManagedCurses.Terminals;

/// <summary>Has output to finish when a screen gives its terminal back. It is called on any thread, and may write.</summary>
/// <remarks>Leaving and returning come in pairs, which nest. The first hold counts as a return.</remarks>
internal interface ILeaseObserver
{
    /// <summary>The leave bytes are about to be sent, unless they have been already. Until then, writes still go out.</summary>
    void Leaving()
    {
    }

    /// <summary>The terminal is as the shell had it.</summary>
    void Left()
    {
    }

    /// <summary>The enter bytes are about to be sent, unless something else still keeps the terminal.</summary>
    void Returning()
    {
    }

    void Returned()
    {
    }

    /// <summary>Another program has used the terminal without asking.</summary>
    void Displaced()
    {
    }

    void Ended();
}

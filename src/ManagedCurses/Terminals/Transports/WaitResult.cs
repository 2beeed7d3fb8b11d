namespace ManagedCurses.Terminals;

/// <summary>What a wait for input has found out.</summary>
internal enum WaitResult
{
    /// <summary>Nothing: there may be input or not.</summary>
    Unknown,

    /// <summary>A read would not block now.</summary>
    Readable,

    /// <summary>It has not waited. The call that reads must return, and is made again after a wait outside of it.</summary>
    Postponed,
}

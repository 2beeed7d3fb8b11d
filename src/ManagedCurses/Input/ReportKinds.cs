namespace ManagedCurses.Input;

/// <summary>What a terminal sends besides keys, when it has been asked to.</summary>
[Flags]
internal enum ReportKinds
{
    None = 0,
    Mouse = 1,
    Focus = 2,
    Replies = 4,
}

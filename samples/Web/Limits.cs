namespace Web;

/// <summary>What browsers may take of the server. An argument such as --Limits:Screens=10 changes one.</summary>
internal sealed record Limits
{
    public int Screens { get; init; } = 100;

    public int Rows { get; init; } = 150;

    public int Columns { get; init; } = 500;

    /// <summary>How long a tab has to take a frame.</summary>
    public TimeSpan Stall { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>How often a tab is pinged, and how long it has to answer.</summary>
    public TimeSpan Ping { get; init; } = TimeSpan.FromSeconds(20);
}

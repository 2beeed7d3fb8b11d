namespace TelnetServer;

/// <summary>What clients may take of the server.</summary>
internal sealed record Limits
{
    public int Screens { get; init; } = 100;

    public int Rows { get; init; } = 150;

    public int Columns { get; init; } = 500;

    /// <summary>How long a client has to name its terminal. A raw client, such as nc, waits this long.</summary>
    public TimeSpan Greeting { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>How long a client has to take a frame or a reply.</summary>
    public TimeSpan Stall { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>How long a client may do nothing. This also frees the screen of one that has vanished.</summary>
    public TimeSpan Idle { get; init; } = TimeSpan.FromMinutes(15);
}

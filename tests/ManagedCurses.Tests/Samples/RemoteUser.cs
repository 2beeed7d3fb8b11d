namespace ManagedCurses.Tests.Samples;

/// <summary>Somebody at the far end of a connection to a sample server, who sees its screen on libvterm.</summary>
internal abstract class RemoteUser(int rows, int columns) : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly CancellationTokenSource _deadline = new(Patience);

    public VirtualTerminal Terminal { get; private set; } = new(rows, columns);

    public string Text => string.Join('\n', Terminal.Text);

    protected CancellationToken Deadline => _deadline.Token;

    /// <summary>Tries something until it gives a result, as a user does who finds the server full.</summary>
    public static async Task<T> RetryAsync<T>(Func<Task<T>> attempt)
        where T : class
    {
        using var deadline = new CancellationTokenSource(Patience);
        while (true)
        {
            if (await attempt() is { } result)
            {
                return result;
            }

            await Task.Delay(50, deadline.Token);
        }
    }

    public async Task WaitForAsync(string text) => Assert.True(await SeesAsync(text), $"No '{text}' before the end:\n{Text}");

    /// <summary>Waits for a text, and gives false if the connection ends first.</summary>
    public Task<bool> SeesAsync(string text) => ReadUntilAsync(() => Text.Contains(text, StringComparison.Ordinal));

    public Task WaitForEndAsync() => ReadUntilAsync(() => false);

    /// <summary>Reads until a condition holds, and gives false if the connection ends first.</summary>
    public async Task<bool> ReadUntilAsync(Func<bool> condition)
    {
        try
        {
            while (!condition())
            {
                if (!await ReceiveAsync())
                {
                    return false;
                }
            }
        }
        catch (OperationCanceledException)
        {
            Assert.Fail($"Gave up waiting. The terminal shows:\n{Text}");
        }

        return true;
    }

    public virtual void Dispose()
    {
        Terminal.Dispose();
        _deadline.Dispose();
    }

    /// <summary>Reads once and feeds the terminal. Gives false at the end of the connection.</summary>
    protected abstract Task<bool> ReceiveAsync();

    protected void ReplaceTerminal(int newRows, int newColumns)
    {
        Terminal.Dispose();
        Terminal = new(newRows, newColumns);
    }
}

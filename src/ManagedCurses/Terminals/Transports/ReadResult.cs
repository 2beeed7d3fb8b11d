namespace ManagedCurses.Terminals;

/// <summary>What a read gave: some bytes, nothing for now (the default value), or the end of input.</summary>
internal readonly record struct ReadResult(int Count, InputEndReason? End = null, Exception? Error = null)
{
    public static ReadResult Ended(InputEndReason reason, Exception? error = null) => new(0, reason, error);
}

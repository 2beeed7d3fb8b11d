namespace ManagedCurses;

/// <summary>A terminal cannot be used: there is none, its type is unknown, or its description is damaged.</summary>
public sealed class TerminalException : IOException
{
    /// <summary>Creates the exception with a message that names the cause.</summary>
    public TerminalException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}

namespace ManagedCurses.Terminals;

/// <summary>Standard output without <see cref="Console"/>, whose first write turns keypad mode on for good.</summary>
internal static class StandardOutput
{
    /// <summary>Writes all the bytes now. They are dropped only when nobody is left to read them.</summary>
    public static void Write(ReadOnlySpan<byte> bytes)
    {
        if (OperatingSystem.IsWindows())
        {
            WindowsHandle.Write(WindowsHandle.OfDescriptor(Descriptor.StandardOutput), bytes);
        }
        else
        {
            Descriptor.Write(Descriptor.StandardOutput, bytes);
        }
    }
}

namespace ManagedCurses.Terminals;

/// <summary>Asks about a tty without opening a terminal on it.</summary>
internal static class Tty
{
    /// <summary>The size and speed of the tty on a descriptor. What is unknown is 0: everything, when it is no tty.</summary>
    public static (int Rows, int Columns, int BaudRate) Probe(int descriptor)
    {
        if (OperatingSystem.IsWindows())
        {
            var window = WindowsHandle.SizeOf(WindowsHandle.OfDescriptor(descriptor));
            return (window.Rows, window.Columns, window.Rows > 0 ? WindowsHandle.NominalBaudRate : 0);
        }

        var size = Descriptor.SizeOf(descriptor);
        return (size.Rows, size.Columns, Termios.TryRead(descriptor, out var modes) ? modes.BaudRate : 0);
    }
}

using ManagedCurses.Rendering;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>Passes bytes through a terminal to the printer that is attached to it.</summary>
internal static class Printer
{
    /// <summary>Returns the bytes sent, with those that switch the printer, or ERR if the terminal has no way to print.</summary>
    public static int Print(Screen screen, ReadOnlySpan<byte> data)
    {
        var output = new CommandOutput(screen.Description, screen.Control.Padding, new OutputBuffer());
        bool isCounted = output.Send(StringCapability.PrtrNon, data.Length);
        if (!isCounted && !output.Send(StringCapability.PrtrOn))
        {
            return Curses.ERR;
        }

        output.Buffer.Write(data);
        if (!isCounted && !output.Send(StringCapability.PrtrOff))
        {
            return Curses.ERR;
        }

        screen.Terminal.Lease.WriteEvenIfReleased(output.Buffer.Bytes);
        return output.Buffer.Length;
    }
}

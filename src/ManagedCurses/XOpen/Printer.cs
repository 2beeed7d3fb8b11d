using ManagedCurses.Rendering;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen;

/// <summary>Passes bytes through a terminal to the printer that is attached to it.</summary>
internal static class Printer
{
    /// <summary>Returns false if the terminal's description has no way to.</summary>
    public static bool Print(Screen screen, ReadOnlySpan<byte> data)
    {
        var output = new CommandOutput(screen.Description, screen.Display.Padding, new OutputBuffer());
        bool isCounted = output.Send(StringCapability.PrtrNon, data.Length);
        if (!isCounted && !output.Send(StringCapability.PrtrOn))
        {
            return false;
        }

        output.Buffer.Write(data);
        if (!isCounted && !output.Send(StringCapability.PrtrOff))
        {
            return false;
        }

        screen.Terminal.WriteEvenIfReleased(output.Buffer.Bytes);
        return true;
    }
}

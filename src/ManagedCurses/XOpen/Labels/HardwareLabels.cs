using ManagedCurses.Cells;
using ManagedCurses.Rendering;
using ManagedCurses.Terminfo;

namespace ManagedCurses.XOpen.Labels;

/// <summary>Soft labels in a terminal that has labels of its own, outside the screen.</summary>
internal sealed class HardwareLabels(Screen screen) : ILabelSurface
{
    // A description may claim any number.
    private const int MostLabels = 64;
    private const int MostColumns = 256;

    private readonly OutputBuffer _pending = new();

    public int Count => Math.Min(screen.Description.Number(NumberCapability.NumLabels), MostLabels);

    public int Width => (int)Math.Min(
        (long)screen.Description.Number(NumberCapability.LabelWidth)
            * Math.Max(screen.Description.Number(NumberCapability.LabelHeight), 1),
        MostColumns);

    public chtype Highlight => Curses.A_STANDOUT;

    /// <summary>Whether a terminal's own labels are used. The formats of twelve labels are always drawn on the screen.</summary>
    public static bool Serve(TerminalDescription terminal, LabelFormat format) =>
        format.Count == 8 && terminal.Text(StringCapability.PlabNorm) is not null
        && terminal.Number(NumberCapability.NumLabels) > 0 && terminal.Number(NumberCapability.LabelWidth) > 0;

    public int WidthOf(int codePoint) => screen.Desktop.Clusters.WidthInText(codePoint);

    public void Draw(int label, string text, chtype attributes)
    {
        byte[] bytes = PrintableBytes.Encode(screen.Terminal.Encoding, text, WidthOf);

        // The expansion is searched for delays, and a label must not be able to spell one.
        for (int delay; (delay = bytes.IndexOf("$<"u8)) >= 0;)
        {
            bytes[delay + 1] = (byte)'?';
        }

        screen.Description.Text(StringCapability.PlabNorm)!.Expand(_pending, label + 1, new CapabilityArgument(0, bytes));
    }

    public void Stage()
    {
        if (_pending.Length > 0)
        {
            Send(StringCapability.LabelOn);
        }
    }

    public void Erase()
    {
        // Not every terminal can hide its labels.
        for (int label = 0; label < Count && screen.Description.Text(StringCapability.LabelOff) is null; label++)
        {
            Draw(label, new string(' ', Width), Curses.A_NORMAL);
        }

        Send(StringCapability.LabelOff);
    }

    private void Send(StringCapability last)
    {
        _pending.Write(screen.Description.Text(last) is { } text ? text.Bytes : []);
        screen.Control.SendNow(_pending.Bytes);
        screen.Display.ForgetState();
        _pending.Clear();
    }
}

namespace ManagedCurses.Rendering;

/// <summary>The sequences that scroll between left and right margins. Every terminal with mode 69 has a VT420's.</summary>
internal sealed class Margins(OutputBuffer buffer)
{
    private const byte SetLeftAndRight = (byte)'s';
    private const byte SetTopAndBottom = (byte)'r';
    private const byte ScrollUp = (byte)'S';
    private const byte ScrollDown = (byte)'T';

    /// <summary>Whether the terminal had mode 69 on before the screen opened, and so keeps it.</summary>
    public bool ModeStaysOn { get; set; }

    private static ReadOnlySpan<byte> ModeOn => "\e[?69h"u8;

    private static ReadOnlySpan<byte> ModeOff => "\e[?69l"u8;

    // With the mode off, this would save the cursor. Turning the mode off is not enough: libvterm remembers the margins.
    private static ReadOnlySpan<byte> NoMargins => "\e[s"u8;

    /// <summary>The bytes that a scroll takes for its left and right margins alone.</summary>
    public static int CostOfColumns(PaneShift shift) =>
        ModeOn.Length + CostOfRange(shift.Left, shift.Columns.End) + NoMargins.Length + ModeOff.Length;

    /// <summary>The bytes that a scroll takes for the rest.</summary>
    public static int CostOfRows(RowShift shift, int rows) => Ecma48.Csi.Length + Ecma48.DigitsOf(shift.Distance) + 1
        + (shift.End - shift.Top == rows ? 0 : CostOfRange(shift.Top, shift.End) + CostOfRange(0, rows));

    /// <summary>What puts the margins and the mode back, wherever a scroll was broken off.</summary>
    public static byte[] Reset(bool modeStaysOn) => [.. ModeOn, .. NoMargins, .. modeStaysOn ? [] : ModeOff];

    /// <summary>Scrolls a part of a screen of some rows, and puts the margins back. It moves the cursor.</summary>
    public void Scroll(PaneShift shift, int rows)
    {
        bool needsRegion = shift.Rows.End - shift.Rows.Top < rows;
        buffer.Write(ModeOn);
        WriteRange(shift.Left, shift.Columns.End, SetLeftAndRight);
        if (needsRegion)
        {
            WriteRange(shift.Rows.Top, shift.Rows.End, SetTopAndBottom);
        }

        buffer.Write(Ecma48.Csi);
        if (shift.Rows.Distance > 1)
        {
            WriteNumber(shift.Rows.Distance);
        }

        buffer.Write(shift.Rows.Count > 0 ? ScrollUp : ScrollDown);
        if (needsRegion)
        {
            WriteRange(0, rows, SetTopAndBottom);
        }

        buffer.Write(NoMargins);
        buffer.Write(ModeStaysOn ? [] : ModeOff);
    }

    private static int CostOfRange(int start, int end) =>
        Ecma48.Csi.Length + Ecma48.DigitsOf(start + 1) + 1 + Ecma48.DigitsOf(end) + 1;

    private void WriteRange(int start, int end, byte final)
    {
        buffer.Write(Ecma48.Csi);
        WriteNumber(start + 1);
        buffer.Write((byte)';');
        WriteNumber(end);
        buffer.Write(final);
    }

    private void WriteNumber(int number) => buffer.Advance(Ecma48.WriteNumber(buffer.GetSpan(sizeof(uint)), 0, number));
}

namespace ManagedCurses.Terminfo;

/// <summary>Turns the delays in a capability into pad characters or pauses, as terminfo(5) says.</summary>
/// <param name="description">The terminal, for its xon, pb, pad and npc.</param>
/// <param name="baudRate">The speed of the line; 0 when there is no line.</param>
internal sealed class Padding(TerminalDescription description, int baudRate)
{
    // The figure that gives the same number of pad characters as ncurses.
    private const int BitsPerCharacter = 9;

    public int BaudRate => baudRate;

    /// <summary>The bytes without their delays.</summary>
    public static byte[] Strip(ReadOnlySpan<byte> text)
    {
        byte[] kept = new byte[text.Length];
        int length = 0;
        for (int start; (start = Delay.Find(text, out var delay)) >= 0; text = text[(start + delay.Length)..])
        {
            text[..start].CopyTo(kept.AsSpan(length));
            length += start;
        }

        text.CopyTo(kept.AsSpan(length));
        return kept.AsSpan(0, length + text.Length).ToArray();
    }

    public void Send<TOutput>(ReadOnlySpan<byte> text, int affectedLines, TOutput output)
        where TOutput : IPaddedOutput
    {
        for (int start; (start = Delay.Find(text, out var delay)) >= 0; text = text[(start + delay.Length)..])
        {
            output.Write(text[..start]);
            Wait(delay, affectedLines, output);
        }

        output.Write(text);
    }

    private void Wait<TOutput>(Delay delay, int affectedLines, TOutput output)
        where TOutput : IPaddedOutput
    {
        long tenths = Math.Min((long)delay.Tenths * (delay.PerLine ? affectedLines : 1), Delay.MaxTenths);
        bool terminalKeepsUp =
            description.Has(BooleanCapability.XonXoff) || baudRate < description.Number(NumberCapability.PaddingBaudRate);
        if (tenths <= 0 || (terminalKeepsUp && !delay.Mandatory))
        {
            return;
        }

        // Without a line, pad characters take no time, yet a flash must last.
        if (description.Has(BooleanCapability.NoPadChar) || (baudRate <= 0 && delay.Mandatory))
        {
            output.Pause(TimeSpan.FromMicroseconds(tenths * 100));
        }
        else
        {
            long milliseconds = tenths / 10;
            Pad(milliseconds * baudRate / (BitsPerCharacter * 1000), output);
        }
    }

    private void Pad<TOutput>(long count, TOutput output)
        where TOutput : IPaddedOutput
    {
        Span<byte> run = stackalloc byte[64];
        run.Fill(description.Text(StringCapability.PadChar) is { Bytes: [var first, ..] } ? first : (byte)0);
        for (; count > 0; count -= run.Length)
        {
            output.Write(run[..(int)Math.Min(count, run.Length)]);
        }
    }
}

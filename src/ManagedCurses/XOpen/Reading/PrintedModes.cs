using ManagedCurses.Input;

namespace ManagedCurses.XOpen;

/// <summary>The reports that a program has turned on by sending xterm's private modes through putp or tputs.</summary>
internal static class PrintedModes
{
    public static ReportKinds Asked { get; private set; }

    private static ReadOnlySpan<byte> Start => "\e[?"u8;

    public static void Watch(ReadOnlySpan<byte> text)
    {
        while (text.IndexOf(Start) is >= 0 and int found)
        {
            text = text[(found + Start.Length)..];
            int end = text.IndexOfAnyExceptInRange((byte)'0', (byte)';');
            if (end > 0 && text[end] is (byte)'h' or (byte)'l')
            {
                ReportKinds named = KindsOf(text[..end]);
                Asked = text[end] == 'h' ? Asked | named : Asked & ~named;
            }
        }
    }

    private static ReportKinds KindsOf(ReadOnlySpan<byte> modes)
    {
        var kinds = ReportKinds.None;
        foreach (Range mode in modes.Split((byte)';'))
        {
            kinds |= (Parameters.TryParse(modes[mode], out Parameters number) ? number.First : 0) switch
            {
                9 or (>= 1000 and <= 1003) => ReportKinds.Mouse,
                1004 => ReportKinds.Focus,
                _ => ReportKinds.None,
            };
        }

        return kinds;
    }
}

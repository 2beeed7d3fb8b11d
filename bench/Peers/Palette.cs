namespace Peers;

/// <summary>xterm's palette as RGB, for peers that want their colours so.</summary>
internal static class Palette
{
    /// <summary>For the indexes that the workloads use: 0 to 7, and 16 to 255.</summary>
    public static (byte R, byte G, byte B) Rgb(int index)
    {
        return index switch
        {
            < 8 => (Basic(1), Basic(2), Basic(4)),
            < 232 => (Level((index - 16) / 36), Level((index - 16) / 6 % 6), Level((index - 16) % 6)),
            _ => (Grey(), Grey(), Grey()),
        };

        byte Basic(int bit) => (byte)((index & bit) != 0 ? 205 : 0);
        byte Grey() => (byte)(8 + (10 * (index - 232)));
        static byte Level(int step) => (byte)(step == 0 ? 0 : 55 + (40 * step));
    }
}

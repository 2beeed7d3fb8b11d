using System.Globalization;
using System.Numerics;

namespace ManagedCurses.Drawing.Dumps;

/// <summary>The CRC-32C of some lines of ASCII, each ended by a line feed, whatever ends them in the file.</summary>
internal sealed class Checksum
{
    private uint _sum = uint.MaxValue;

    public void Add(string line)
    {
        foreach (char character in line)
        {
            _sum = BitOperations.Crc32C(_sum, (byte)character);
        }

        _sum = BitOperations.Crc32C(_sum, (byte)'\n');
    }

    public override string ToString() => (~_sum).ToString("x8", CultureInfo.InvariantCulture);
}

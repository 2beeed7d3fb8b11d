using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace ManagedCurses.Terminals;

/// <summary>Puts redefined colours back by defining them again, since a console before release 1.24 ignores OSC 104.</summary>
/// <remarks>
/// A pseudoconsole's table holds Windows's defaults and not its terminal's scheme. So only the colours that the program changed
/// are sent, and OSC 104 comes after them. Setting the table through kernel32 would resize the window and reach no terminal.
/// </remarks>
/// <param name="table">The console's first sixteen colours before the program changed any, if they are known.</param>
internal sealed class ConsolePalette(uint[]? table)
{
    private const int FirstOfCube = 16;
    private const int FirstGrey = 232;
    private const int Count = 256;

    private static ReadOnlySpan<byte> Definition => "\e]4;"u8;

    /// <summary>The sequences that undo the definitions of colours among some bytes.</summary>
    public byte[] Undoing(ReadOnlySpan<byte> bytes)
    {
        var undoing = new StringBuilder();
        while (bytes.IndexOf(Definition) is >= 0 and int start)
        {
            bytes = bytes[(start + Definition.Length)..];
            if (Utf8Parser.TryParse(bytes, out int color, out _) && Original(color) is var (red, green, blue))
            {
                undoing.Append(CultureInfo.InvariantCulture, $"\e]4;{color};rgb:{red:X2}/{green:X2}/{blue:X2}\e\\");
            }
        }

        return Encoding.ASCII.GetBytes(undoing.ToString());
    }

    private static (int Red, int Green, int Blue) FromCube(int index)
    {
        return (Level(index / 36), Level(index / 6 % 6), Level(index % 6));

        static int Level(int step) => step == 0 ? 0 : 55 + (40 * step);
    }

    private static (int Red, int Green, int Blue) Grey(int level) => (level, level, level);

    private static (int Red, int Green, int Blue) FromTable(uint[] table, int color)
    {
        int withRedAndBlueSwapped = (color & 0b1010) | ((color & 1) << 2) | ((color >> 2) & 1);
        uint entry = table[withRedAndBlueSwapped];
        return ((byte)entry, (byte)(entry >> 8), (byte)(entry >> 16));
    }

    // From 16 up the console has xterm's colours, and no setting for them.
    private (int Red, int Green, int Blue)? Original(int color) => color switch
    {
        < 0 or >= Count => null,
        >= FirstGrey => Grey(8 + (10 * (color - FirstGrey))),
        >= FirstOfCube => FromCube(color - FirstOfCube),

        // Wine has no table, and reports every colour as black.
        _ => table is not null && table.ContainsAnyExcept(0u) ? FromTable(table, color) : null,
    };
}

using System.Globalization;

namespace Yardstick;

/// <summary>What a frame costs, and the managed memory that the screen holds.</summary>
internal sealed record Result(double Microseconds, double Bytes, double Writes = 0, double Allocated = 0, double Memory = 0)
{
    /// <summary>Reads the last line that workloads.c or <see cref="ToLine"/> gave.</summary>
    public static Result Parse(string output)
    {
        string[] words = output.TrimEnd().Split('\n')[^1].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return new Result(Number(1), Number(3), Number(5), Number(7), Number(9));

        double Number(int index) => index < words.Length ? double.Parse(words[index], CultureInfo.InvariantCulture) : 0;
    }

    public string ToLine(string name) =>
        $"{name} {Microseconds:F3} us {Bytes:F0} bytes {Writes:F2} writes {Allocated:0.###} allocated {Memory} held";
}

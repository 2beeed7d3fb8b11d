namespace Yardstick;

internal sealed record Setting(int Rows, int Columns, int Seed);

/// <summary>The time, output and managed allocation of a frame.</summary>
internal sealed record Result(double Microseconds, double Bytes, double Allocated = 0);

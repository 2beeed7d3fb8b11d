using System.Globalization;

namespace ManagedCurses;

/// <summary>The rows or columns that a part of an <see cref="Area"/> asks for. An <c>int</c> is a fixed length.</summary>
/// <remarks>A negative number of cells counts as 0, since one that is worked out from a small window's size often is.</remarks>
public readonly record struct Length
{
    private Length(int cells, int percentage, int weight, int minimum, int maximum) =>
        (Cells, Percentage, Weight, Minimum, Maximum) = (cells, percentage, weight, minimum, maximum);

    // A length has the numbers of one kind. The others are 0.
    internal int Cells { get; }

    internal int Percentage { get; }

    internal int Weight { get; }

    internal int Minimum { get; }

    internal int Maximum { get; }

    /// <summary>A fixed number of cells.</summary>
    public static implicit operator Length(int cells) => new(Math.Max(cells, 0), 0, 0, 0, 0);

    /// <summary>A share of the whole area.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="percent"/> is not from 0 to 100.</exception>
    public static Length Percent(int percent) => (uint)percent <= 100
        ? new(0, percent, 0, 0, 0)
        : throw new ArgumentOutOfRangeException(nameof(percent), percent, "Must be from 0 to 100.");

    /// <summary>A share of what the fixed and percent parts leave.</summary>
    /// <param name="weight">Its size against the other fills: 2 takes twice as much as 1.</param>
    /// <param name="minimum">The least number of cells, if the area has them. It wins over the maximum.</param>
    /// <param name="maximum">The most cells.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="weight"/> is not positive.</exception>
    public static Length Fill(int weight = 1, int minimum = 0, int maximum = int.MaxValue)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(weight);
        minimum = Math.Max(minimum, 0);
        return new(0, 0, weight, minimum, Math.Max(maximum, minimum));
    }

    /// <summary>Describes the length as it is written in code.</summary>
    public override string ToString() => (Percentage, Weight, Minimum, Maximum) switch
    {
        (0, 0, _, _) => Cells.ToString(CultureInfo.InvariantCulture),
        (_, 0, _, _) => $"Percent({Percentage})",
        (_, _, 0, int.MaxValue) => $"Fill({Weight})",
        (_, _, _, int.MaxValue) => $"Fill({Weight}, {Minimum})",
        _ => $"Fill({Weight}, {Minimum}, {Maximum})",
    };

    /// <summary>The cells that it takes when it has some room to itself.</summary>
    internal int AloneIn(int room) => Math.Min(Math.Max(Math.Max(Cells, Maximum), room * Percentage / 100), room);
}

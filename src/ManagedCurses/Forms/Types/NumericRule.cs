using System.Globalization;
using System.Text;

namespace ManagedCurses.Forms;

/// <summary>TYPE_NUMERIC: a decimal number, in a range unless that is empty, and rounded to some places.</summary>
internal sealed class NumericRule(int places, double least, double most, string point) : FieldRule
{
    public static NumericRule? Read(FieldArguments arguments) =>
        (arguments.NextInt(), arguments.NextDouble(), arguments.NextDouble()) is (int places, double least, double most)
            ? new NumericRule(places, least, most, arguments.DecimalPoint)
            : null;

    public override string? Accept(string text)
    {
        string number = text.Trim(' ');
        string[] parts = number[(number is ['+' or '-', ..] ? 1 : 0)..].Split(point);
        if (number == "" || parts.Length > 2 || !parts.All(part => part.All(char.IsAsciiDigit)))
        {
            return null;
        }

        // A sign or a point alone is zero.
        _ = double.TryParse(number.Replace(point, ".", StringComparison.Ordinal), CultureInfo.InvariantCulture, out double value);
        return !double.IsFinite(value) || (least < most && (value < least || value > most)) ? null
            : value.ToString($"F{Math.Clamp(places, 0, FieldBuffers.MaxSide)}", CultureInfo.InvariantCulture)
                .Replace(".", point, StringComparison.Ordinal);
    }

    public override bool IsSpoiledByCutting(string accepted, int length) =>
        (places > 0 ? accepted.AsSpan().TrimEnd('0').TrimEnd(point) : accepted).Length > length;

    public override bool Allows(Rune character) =>
        character.Value is '+' or '-' or (>= '0' and <= '9') || character == Rune.GetRuneAt(point, 0);
}

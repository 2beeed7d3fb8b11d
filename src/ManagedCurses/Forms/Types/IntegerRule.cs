using System.Globalization;
using System.Text;

namespace ManagedCurses.Forms;

/// <summary>TYPE_INTEGER: a whole number, in a range unless that is empty, and padded with zeros.</summary>
internal sealed class IntegerRule(int digits, long least, long most) : FieldRule
{
    public static IntegerRule? Read(FieldArguments arguments) =>
        (arguments.NextInt(), arguments.NextLong(), arguments.NextLong()) is (int digits, long least, long most)
            ? new IntegerRule(digits, least, most)
            : null;

    public override string? Accept(string text)
    {
        ReadOnlySpan<char> number = text.AsSpan().Trim(' '), magnitude = number.StartsWith('-') ? number[1..] : number;
        long value = 0;
        bool isNumber = !number.IsEmpty && !magnitude.ContainsAnyExceptInRange('0', '9')
            && (magnitude.IsEmpty || long.TryParse(number, CultureInfo.InvariantCulture, out value));
        if (!isNumber || (least < most && (value < least || value > most)))
        {
            return null;
        }

        return value.ToString($"D{Math.Clamp(digits, 1, FieldBuffers.MaxSide)}", CultureInfo.InvariantCulture);
    }

    public override bool IsSpoiledByCutting(string accepted, int length) => accepted.Length > length;

    public override bool Allows(Rune character) => character.Value is '-' or (>= '0' and <= '9');
}

using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using ManagedCurses.Drawing;

namespace ManagedCurses.XOpen;

/// <summary>The exact decimal digits of a number, which it rounds as C does: a tie goes to the even digit.</summary>
internal ref struct DecimalDigits
{
    /// <summary>The room that the digits need. No double has more than 767 significant ones.</summary>
    public const int Room = 776;

    private const int Group = DecimalNumbers.Group;

    // The greatest powers whose product with a group fits a word.
    private const int MostFives = 16;
    private const int MostTwos = 37;

    // From the first digit that is not 0 to the last; empty for zero.
    private Span<char> _digits;

    private DecimalDigits(Span<char> digits, int exponent)
    {
        _digits = digits.TrimEnd('0');
        Exponent = exponent;
    }

    public readonly int Count => _digits.Length;

    /// <summary>The power of ten of the first digit.</summary>
    public int Exponent { get; private set; }

    public static DecimalDigits Of(decimal value, Span<char> room)
    {
        // No decimal has more than 29 digits. The first takes the place of the point that follows it.
        Math.Abs(value).TryFormat(room, out int length, "e30", CultureInfo.InvariantCulture);
        int mark = room[..length].LastIndexOf('e');
        room[1] = room[0];
        return new(room[1..mark], int.Parse(room[(mark + 1)..length], CultureInfo.InvariantCulture));
    }

    /// <summary>All the digits of a finite number.</summary>
    [SkipLocalsInit]
    public static DecimalDigits Of(double value, Span<char> room)
    {
        if (value == 0)
        {
            return default;
        }

        // The number is an odd integer times a power of two, and halving is multiplying by five and moving the point.
        int twos = Math.ILogB(value) - 52;
        ulong mantissa = (ulong)Math.ScaleB(Math.Abs(value), -twos);
        twos += BitOperations.TrailingZeroCount(mantissa);
        Span<uint> groups = stackalloc uint[Room / Group];
        int count = Multiply(groups, 0, 0, mantissa >> BitOperations.TrailingZeroCount(mantissa));
        for (int left = Math.Abs(twos), step; left > 0; left -= step)
        {
            step = Math.Min(left, twos < 0 ? MostFives : MostTwos);
            count = Multiply(groups, count, twos < 0 ? DecimalNumbers.PowerOfTen(step) >> step : 1UL << step, 0);
        }

        for (int i = 0; i < count; i++)
        {
            DecimalNumbers.Store(ref room.Slice(i * Group, Group)[0], groups[count - 1 - i], Group);
        }

        Span<char> digits = room[..(count * Group)].TrimStart('0');
        return new(digits, digits.Length - 1 + Math.Min(twos, 0));
    }

    /// <summary>The digits of a number that will be rounded to so many, which is far quicker if those are few.</summary>
    public static DecimalDigits Of(double value, int significant, Span<char> room)
    {
        if (significant < DecimalNumbers.MaxPower && double.IsNormal(value))
        {
            // The first guess at the exponent is right, or one too low.
            int exponent = DecimalNumbers.PowerOfTenBelow(Math.ILogB(value));
            for (; DecimalScaling.TryScale(value, significant - 1 - exponent, out ulong units); exponent++)
            {
                if (units < DecimalNumbers.PowerOfTen(significant))
                {
                    DecimalNumbers.Store(ref room[..(significant + TextBuffer.Slack)][0], units, significant);
                    return new(room[..significant], exponent);
                }
            }
        }

        return Of(value, room);
    }

    /// <summary>Leaves at most this many significant digits.</summary>
    public void Round(int count)
    {
        if (count >= Count)
        {
            return;
        }

        if (count < 0)
        {
            this = default;
            return;
        }

        bool isTie = _digits[count] == '5' && Count == count + 1;
        bool isOdd = count > 0 && (_digits[count - 1] - '0') % 2 == 1;
        if (isTie ? !isOdd : _digits[count] < '5')
        {
            _digits = _digits[..count].TrimEnd('0');
        }
        else if (_digits[..count].TrimEnd('9') is { IsEmpty: false } kept)
        {
            kept[^1]++;
            _digits = kept;
        }
        else
        {
            _digits = _digits[..1];
            _digits[0] = '1';
            Exponent++;
        }
    }

    /// <summary>The digit for a power of ten, which is 0 wherever the number has none.</summary>
    public readonly char At(int power) => (uint)(Exponent - power) < (uint)_digits.Length ? _digits[Exponent - power] : '0';

    /// <summary>Multiplies a long number, whose lowest group of digits is first, and adds. Gives its new length.</summary>
    private static int Multiply(Span<uint> groups, int count, ulong factor, ulong carry)
    {
        int index = 0;
        for (; index < count || carry > 0; index++)
        {
            ulong sum = carry + (index < count ? groups[index] * factor : 0);
            carry = sum / DecimalNumbers.GroupLimit;
            groups[index] = (uint)(sum - (carry * DecimalNumbers.GroupLimit));
        }

        return index;
    }
}

using System.Runtime.CompilerServices;
using ManagedCurses.Drawing;

namespace ManagedCurses.XOpen;

/// <summary>One conversion of a printf format, and how its flags lay out a value.</summary>
internal struct PrintField
{
    public PrintFlags Flags;

    /// <summary>The least width. It is negative when the value goes on the left.</summary>
    public int Alignment;

    /// <summary>Negative when the format gives none.</summary>
    public int Precision;

    /// <summary>The size that a length modifier gives an integer, or 0.</summary>
    public int Bits;

    public char Conversion;

    public readonly bool Alternate => (Flags & PrintFlags.Alternate) != 0;

    public readonly bool IsCapital => Conversion < 'a';

    /// <summary>The character before a number, or NUL for none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly char Sign(bool negative) => negative ? '-'
        : (Flags & (PrintFlags.AlwaysSigned | PrintFlags.SpaceForSign)) == 0 ? '\0'
        : (Flags & PrintFlags.AlwaysSigned) != 0 ? '+' : ' ';

    /// <summary>A small letter in the case of the conversion.</summary>
    public readonly char InCase(char letter) => IsCapital ? (char)(letter - 'a' + 'A') : letter;

    /// <summary>Starts a number: writes all that comes before its digits, and gives the writer for those.</summary>
    /// <param name="output">The buffer.</param>
    /// <param name="sign">The result of <see cref="Sign"/>.</param>
    /// <param name="length">The length of what the caller will write.</param>
    /// <param name="mayPadWithZeros">Whether the flag 0 applies.</param>
    /// <param name="radixLetter">The letter of a prefix such as 0x, or NUL for none.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly FieldWriter StartNumber(
        ref TextBuffer output, char sign, int length, bool mayPadWithZeros = true, char radixLetter = '\0')
    {
        // Most numbers have only spaces before them.
        if ((sign | radixLetter | (int)(Flags & PrintFlags.ZeroPadded)) == 0)
        {
            return new FieldWriter(ref output, length, Alignment);
        }

        length += (sign != '\0' ? 1 : 0) + (radixLetter != '\0' ? 2 : 0);
        int zeros = (Flags & PrintFlags.ZeroPadded) != 0 && mayPadWithZeros ? Math.Max(Alignment - length, 0) : 0;
        var writer = new FieldWriter(ref output, length + zeros, Alignment);
        writer.WriteIfAny(sign);
        if (radixLetter != '\0')
        {
            writer.Write('0');
            writer.Write(InCase(radixLetter));
        }

        writer.Repeat('0', zeros);
        return writer;
    }

    /// <summary>Appends text of a known number of characters, filling the width with spaces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AppendText(ref TextBuffer output, scoped ReadOnlySpan<char> text, int characters)
    {
        int pairs = text.Length - characters;
        var writer = new FieldWriter(ref output, text.Length, Alignment < 0 ? Alignment - pairs : Alignment + pairs);
        writer.Write(text);
        writer.Close();
    }
}

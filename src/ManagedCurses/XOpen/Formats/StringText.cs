using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using ManagedCurses.Drawing;

namespace ManagedCurses.XOpen;

/// <summary>The conversions s and c of printf. Width and precision count code points, where C counts bytes.</summary>
internal static class StringText
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryAppendString(ref TextBuffer output, in PrintField field, in PrintArgument argument)
    {
        if (argument.Reference is not string text)
        {
            return TryAppendOtherText(ref output, field, argument);
        }

        Append(ref output, field, text);
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryAppendCharacter(ref TextBuffer output, in PrintField field, in PrintArgument argument)
    {
        // A char may be half of a pair, whose other half the next %c supplies.
        if (argument.Kind == ArgumentKind.Character)
        {
            var writer = new FieldWriter(ref output, 1, field.Alignment);
            writer.Write((char)argument.Low);
            writer.Close();
            return true;
        }

        if (argument.Bits == 0 || !Rune.TryCreate(int.CreateSaturating(argument.Integer), out var rune))
        {
            return false;
        }

        Span<char> units = ['\0', '\0'];
        field.AppendText(ref output, units[..rune.EncodeToUtf16(units)], characters: 1);
        return true;
    }

    private static bool TryAppendOtherText(ref TextBuffer output, in PrintField field, in PrintArgument argument)
    {
        const string Null = "(null)";
        switch (argument)
        {
            case { Kind: ArgumentKind.Span }:
                Append(ref output, field, UpToNul(argument.Span));
                return true;
            case { Reference: char[] buffer }:
                Append(ref output, field, UpToNul(buffer));
                return true;
            case { Reference: StringBuilder builder }:
                char[] copy = ArrayPool<char>.Shared.Rent(builder.Length);
                builder.CopyTo(0, copy, builder.Length);
                Append(ref output, field, copy.AsSpan(0, builder.Length));
                ArrayPool<char>.Shared.Return(copy);
                return true;
            case { Kind: ArgumentKind.Object, Reference: null }:
                Append(ref output, field, field.Precision >= 0 && field.Precision < Null.Length ? "" : Null);
                return true;
            default:
                return false;
        }
    }

    private static ReadOnlySpan<char> UpToNul(ReadOnlySpan<char> text) =>
        text.IndexOf('\0') is >= 0 and var end ? text[..end] : text;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Append(ref TextBuffer output, in PrintField field, scoped ReadOnlySpan<char> text)
    {
        int length = (int)Math.Min((uint)text.Length, (uint)field.Precision), characters = length;
        if (MayHavePairs(text[..length]))
        {
            for (length = characters = 0; length < text.Length && characters != field.Precision; characters++)
            {
                length += length + 1 < text.Length && char.IsSurrogatePair(text[length], text[length + 1]) ? 2 : 1;
            }
        }

        field.AppendText(ref output, text[..length], characters);
    }

    // A surrogate has the top bit set. The reads overlap, so that a short text needs no loop over its units.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayHavePairs(ReadOnlySpan<char> text)
    {
        const ulong TopBits = 0x8000_8000_8000_8000;
        if (text.Length < 4)
        {
            return !text.IsEmpty && (text[0] | text[text.Length / 2] | text[^1]) >= 0x8000;
        }

        ulong seen = MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(text[^4..]));
        foreach (ulong four in MemoryMarshal.Cast<char, ulong>(text))
        {
            seen |= four;
        }

        return (seen & TopBits) != 0;
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>What a change of background does to the cells, in a dialect. Decorations are left to the caller.</summary>
internal readonly struct BackgroundChange(PackedCell former, PackedCell next, Dialect dialect)
{
    private const ulong Character = PackedCell.GlyphMask | PackedCell.AlternateSet;

    // Two cells go at a time, their faces in one vector and their colours in another. Masks stand in for the branches, which
    // text would mispredict.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Span<PackedCell> cells)
    {
        (Vector128<ulong> formerFace, Vector128<ulong> formerColors) = (Both(former.Face), Both(former.Colors.Bits));
        (Vector128<ulong> nextFace, Vector128<ulong> nextColors) = (Both(next.Face), Both(next.Colors.Bits));

        // What must equal the former background for a cell to get the new character.
        Vector128<ulong> faceToMatch = Both(dialect == Dialect.Ncurses ? ulong.MaxValue : Character);
        Vector128<ulong> colorsToMatch = Both(dialect == Dialect.Ncurses ? ulong.MaxValue : 0);

        // What every cell loses and takes from the new background, and what one without colour loses too.
        Vector128<ulong> lostColors = Both(dialect == Dialect.XOpen ? ulong.MaxValue : 0);
        Vector128<ulong> lostAttributes = (lostColors | formerFace | nextFace) & Both(PackedCell.CombiningAttributes);
        Vector128<ulong> lostWithoutColor = Both(dialect == Dialect.Svr4 ? PackedCell.CombiningAttributes : 0);

        Span<Vector128<ulong>> vectors = MemoryMarshal.Cast<PackedCell, Vector128<ulong>>(cells);
        for (int index = 0; index < vectors.Length; index += 2)
        {
            // An odd last cell stands for both.
            ref Vector128<ulong> left = ref vectors[index];
            ref Vector128<ulong> right = ref index + 1 < vectors.Length ? ref Unsafe.Add(ref left, 1) : ref left;
            (Vector128<ulong> faces, Vector128<ulong> colors) = (Lanes.Firsts(left, right), Lanes.Seconds(left, right));

            Vector128<ulong> colorDifference = colors ^ formerColors;
            Vector128<ulong> matches = IsZero(((faces ^ formerFace) & faceToMatch) | (colorDifference & colorsToMatch));
            Vector128<ulong> newInFace = lostAttributes | (matches & Both(Character)) | (IsZero(colors) & lostWithoutColor);
            Vector128<ulong> newColors = lostColors | (IsZero(colors.AsUInt32()) | IsZero(colorDifference.AsUInt32())).AsUInt64();
            faces ^= (faces ^ nextFace) & newInFace;
            colors ^= (colors ^ nextColors) & newColors;
            (left, right) = (Lanes.Firsts(faces, colors), Lanes.Seconds(faces, colors));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> Both(ulong word) => Vector128.Create(word);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<T> IsZero<T>(Vector128<T> lanes) => Vector128.Equals(lanes, Vector128<T>.Zero);
}

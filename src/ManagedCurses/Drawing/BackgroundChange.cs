using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Drawing;

/// <summary>What a change of background does to the cells, in a dialect. Decorations are left to the caller.</summary>
internal readonly struct BackgroundChange(PackedCell former, PackedCell next, Dialect dialect)
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Apply(Span<PackedCell> cells)
    {
        // With the usual dialect as a constant, the compiler leaves out what the others need.
        if (dialect == Dialect.Ncurses)
        {
            Apply(cells, Dialect.Ncurses);
        }
        else
        {
            Apply(cells, dialect);
        }
    }

    // Two cells go at a time, their faces in one vector and their colours in another. Masks stand in for the branches, which
    // text would mispredict.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Apply(Span<PackedCell> cells, Dialect rules)
    {
        ulong lost = rules == Dialect.XOpen ? ulong.MaxValue : former.Face | next.Face;
        Vector128<ulong> kept = Both(~(lost & PackedCell.AppliedAttributes));
        Vector128<ulong> gained = Both(next.Face & PackedCell.AppliedAttributes);
        Vector128<ulong> formerFace = Both(former.Face), formerColors = Both(former.Colors.Bits);
        Vector128<ulong> toNextCharacter = Both((former.Face ^ next.Face) & PackedCell.CharacterMask);
        Vector128<ulong> nextColors = Both(next.Colors.Bits), toNextColors = formerColors ^ nextColors;

        ref Vector128<ulong> first = ref Unsafe.As<PackedCell, Vector128<ulong>>(ref MemoryMarshal.GetReference(cells));
        for (nint index = cells.Length - 1; index >= 0; index -= 2)
        {
            Debug.Assert((nuint)index < (nuint)cells.Length, "The right cell lies in the run.");

            // A first cell that is left over stands for both.
            ref Vector128<ulong> right = ref Unsafe.Add(ref first, index);
            ref Vector128<ulong> left = ref index > 0 ? ref Unsafe.Subtract(ref right, 1) : ref right;
            Vector128<ulong> one = left, other = right;
            Vector128<ulong> faces = Lanes.Firsts(one, other), colors = Lanes.Seconds(one, other);
            Vector128<ulong> areFormer = SameHalves(colors, formerColors), areUnset = SameHalves(colors, default);

            // In ncurses a cell gets the new character if it equals the former background, and elsewhere if it has its character.
            Vector128<ulong> matches = BothHalves(rules == Dialect.Ncurses
                ? SameHalves(faces, formerFace) & areFormer
                : SameHalves((faces ^ formerFace) & Both(PackedCell.CharacterMask), default));
            if (rules == Dialect.Svr4)
            {
                faces &= ~(BothHalves(areUnset) & Both(PackedCell.AppliedAttributes));
            }

            faces = ((faces & kept) | gained) ^ (matches & toNextCharacter);
            colors = rules == Dialect.XOpen ? nextColors : (colors ^ (areFormer & toNextColors)) | (areUnset & nextColors);
            left = Lanes.Firsts(faces, colors);
            right = Lanes.Seconds(faces, colors);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> Both(ulong word) => Vector128.Create(word);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> SameHalves(Vector128<ulong> left, Vector128<ulong> right) =>
        Vector128.Equals(left.AsUInt32(), right.AsUInt32()).AsUInt64();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> BothHalves(Vector128<ulong> mask) =>
        mask & Vector128.Shuffle(mask.AsUInt32(), Vector128.Create(1u, 0, 3, 2)).AsUInt64();
}

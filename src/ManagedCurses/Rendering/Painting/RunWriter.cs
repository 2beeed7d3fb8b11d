using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ManagedCurses.Cells;

namespace ManagedCurses.Rendering;

/// <summary>The inner loop of <see cref="RowPainter"/>, which writes ordinary text. It writes no control character.</summary>
/// <remarks>
/// A loop that went from cell to cell would mispredict the end of each word. So a batch of cells is first turned into its text
/// and a mask of where the style changes, and then each run of one style is copied from that text at a stroke.
/// Outside UTF-8 there are no long glyphs, and only ASCII is written.
/// </remarks>
internal sealed class RunWriter(
    CellGrid next, CellGrid shown, RenditionWriter renditions, OutputBuffer output, LongGlyphs? longGlyphs)
{
    /// <summary>A shorter run of one character costs less to write than to repeat or erase.</summary>
    public const int ShortestRepeat = 6;

    // A mask has a bit for each cell of a batch, and one for its end.
    private const int LongestBatch = 63;
    private const int LongestText = LongGlyphs.Reach * LongestBatch;
    private const int CopySize = 32;
    private const int Reach = (LongestBatch * TransitionCache.Reach) + LongestText + CopySize;
    private const int TextRoom = LongestText + CopySize + CellScan.Length;
    private const int OffsetCount = LongestBatch + 2;
    private const uint Character = (uint)(PackedCell.AlternateSet | PackedCell.CodeMask);

    // The bits of a face that rule a character out of a batch, and those that rule it out of Utf8Glyphs.
    private readonly uint _needsCare = longGlyphs is null ? Character & ~0x7Fu : (uint)PackedCell.AlternateSet;
    private readonly uint _isLong = Character & ~(longGlyphs is null ? 0x7Fu : 0xFFFFu);

    private Text _text;

    // Where each cell's character starts in the text.
    private Offsets _offsets;

    // Where the batch is: its row, its first column, and the column at which painting ends.
    private (int Row, int Column, int End) _place;

    // Two probes stand in for looking at the whole run. Both rarely match in text, so the branch is well predicted.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsRepeat(ReadOnlySpan<PackedCell> cells, int column) => column + ShortestRepeat <= cells.Length
        && ((cells[column].Face ^ cells[column + 1].Face) | (cells[column].Face ^ cells[column + ShortestRepeat - 1].Face)) == 0;

    /// <summary>
    /// Writes the cell at the cursor and some that follow, and returns their columns. It stops before a later cell that is
    /// shown already, starts a repeat or needs care. If the first one needs care, it writes nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Write(int row, int column, int end)
    {
        ReadOnlySpan<PackedCell> cells = next.From(row, column);
        if (((uint)cells[0].Face & _needsCare) != 0)
        {
            return 0;
        }

        _place = (row, column, end);
        int count = LayOut(cells, shown.From(row, column), Math.Min(end - column, LongestBatch), out ulong sameStyle);
        if (count == 0)
        {
            return 0;
        }

        WriteRuns(cells[..count], ~sameStyle & ((1UL << count) - 1));
        return count + Branchless.Bit(cells[count - 1].IsLeftHalf);
    }

    /// <summary>Fills in the text and the offsets for at most a number of cells, and returns how many to write.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int LayOut(ReadOnlySpan<PackedCell> cells, ReadOnlySpan<PackedCell> others, int count, out ulong sameStyle)
    {
        (ulong styles, ulong repeated, int length) = (0, 0, 0);
        Vector128<int> before = renditions.Style.ToVector().AsInt32();
        Vector128<sbyte> characters = default;
        for (int start = 0; start < count; start += CellScan.Length)
        {
            var scan = new CellScan(cells[start..], others[start..], before);
            uint printable = scan.Printable;
            styles |= (ulong)scan.SameStyle << start;
            repeated |= (ulong)(scan.SameCharacter(characters) & scan.SameStyle & printable) << start;
            characters = scan.Characters;
            before = Unsafe.BitCast<PackedCell, Vector128<int>>(cells[start + CellScan.Length - 1]);

            ulong stops = ((ulong)scan.Unchanged << start) | StartsOfRepeats(repeated);
            count = BitOperations.TrailingZeroCount((stops & ~1UL) | (1UL << count));
            if ((((ulong)(ushort)~printable << start) & ((1UL << count) - 1)) == 0)
            {
                Debug.Assert(length + CellScan.Length <= TextRoom && start + CellScan.Length < OffsetCount, "The scan has room.");
                characters.AsByte().StoreUnsafe(ref _text[length]);
                Vector128<ushort> offsets = Vector128<ushort>.Indices + Vector128.Create((ushort)length);
                offsets.StoreUnsafe(ref _offsets[start]);
                offsets += Vector128.Create((ushort)Vector128<ushort>.Count);
                offsets.StoreUnsafe(ref _offsets[start + Vector128<ushort>.Count]);
                length += CellScan.Length;
                _offsets[start + CellScan.Length] = (ushort)length;
            }
            else
            {
                int end = Math.Min(start + CellScan.Length, count);
                int encoded = Encode(cells[..end], start, length);
                (count, length) = (encoded < end ? encoded : count, _offsets[encoded]);
            }
        }

        sameStyle = styles;
        if (count < LongestBatch)
        {
            return count;
        }

        // The equal cells that end a full batch may start a repeat, so they are left for the next one to see whole.
        int equalAtEnd = 1 + BitOperations.LeadingZeroCount(~repeated << (64 - LongestBatch));
        return count - Math.Min(equalAtEnd, ShortestRepeat);
    }

    /// <summary>The cells that are followed by five which each equal the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong StartsOfRepeats(ulong repeated)
    {
        ulong twice = repeated & (repeated >> 1);
        return (twice & (twice >> 2) & (repeated >> 4)) >> 1;
    }

    /// <summary>Adds cells to the text from an index on, as far as they need no care, and returns the index after them.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Encode(ReadOnlySpan<PackedCell> cells, int index, int length)
    {
        Debug.Assert(cells.Length <= LongestBatch && length <= LongGlyphs.Reach * index, "Each cell has its room in the text.");
        Debug.Assert(Utf8Glyphs.Entries.Length > ushort.MaxValue, "Any 16 bits of a face have an entry.");
        uint isLong = _isLong;
        ref uint entries = ref MemoryMarshal.GetArrayDataReference(Utf8Glyphs.Entries);
        for (; (uint)index < (uint)cells.Length; index++)
        {
            uint face = (uint)cells[index].Face;
            uint entry = Unsafe.Add(ref entries, (ushort)face);
            Unsafe.Add(ref _offsets[0], (uint)index) = (ushort)length;
            if ((face & isLong) == 0 && entry != 0)
            {
                Debug.Assert(length + sizeof(uint) <= TextRoom, "The whole entry lies in the text.");
                Unsafe.WriteUnaligned(ref Unsafe.Add(ref _text[0], (uint)length), entry);

                // A right half adds no bytes: the next cell's overwrite them.
                length += (int)((entry >> Utf8Glyphs.LengthShift) & (((face / (uint)PackedCell.RightHalf) & 1) - 1));
            }
            else if ((face & PackedCell.RightHalf) == 0 || index == 0)
            {
                int written = EncodeLong(face, index, ((Span<byte>)_text).Slice(length, LongGlyphs.Reach));
                if (written == 0)
                {
                    break;
                }

                length += written;
            }
        }

        _offsets[index] = (ushort)length;
        return index;
    }

    /// <summary>Encodes a character that has no entry, and returns its length, or 0 if it needs care.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int EncodeLong(uint face, int index, Span<byte> bytes)
    {
        if ((face & (_needsCare | PackedCell.RightHalf)) != 0)
        {
            return 0;
        }

        if ((face & _isLong) == 0 && Utf8Glyphs.Learn((char)face) is not 0 and uint entry)
        {
            MemoryMarshal.Write(bytes, entry);
            return (int)(entry >> Utf8Glyphs.LengthShift);
        }

        bool isDisputed = false;
        int length = longGlyphs?.Encode(face, bytes, out isDisputed) ?? 0;
        return isDisputed && length > 0 ? Guard(index, bytes, length) : length;
    }

    /// <summary>Adds to a character what keeps a dispute over its width from moving the rest of the row, or returns 0.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Guard(int index, Span<byte> bytes, int length)
    {
        (int row, int start, int end) = _place;
        ReadOnlySpan<PackedCell> cells = next.From(row, start), others = shown.From(row, start);
        PackedCell cell = cells[index];
        bool opensFlag = Graphemes.IsHalfOfFlag(cell.Code) && OpensFlag(cells, index);
        int after = index + 1 + Branchless.Bit(cell.IsLeftHalf | opensFlag);

        // The guard may spoil the cell after it, which so must be one that is painted next. No glyph takes more columns than it
        // has bytes, and with that much room the cursor stays in its row.
        if (start + after >= end || cells[after].Equals(others[after]) || start + after + length + 1 >= next.Columns)
        {
            return 0;
        }

        if (!opensFlag)
        {
            return longGlyphs!.MayTakeNoRoom(next[row], start + index)
                ? longGlyphs.GuardBlanked(bytes, length, start + after)
                : longGlyphs.Guard(bytes, length, cell.IsLeftHalf, start + after);
        }

        // A move between the two letters of a flag would part them. So the second takes the guard, and must be in this batch.
        return longGlyphs!.CanGuard && !cell.IsHalf && after < LongestBatch && cells[index + 1] != others[index + 1] ? length : 0;
    }

    private static bool OpensFlag(ReadOnlySpan<PackedCell> cells, int index)
    {
        int first = index;
        while (first > 0 && Graphemes.IsHalfOfFlag(cells[first - 1].Code))
        {
            first--;
        }

        return (index - first) % 2 == 0 && Graphemes.IsHalfOfFlag(cells[index + 1].Code);
    }

    private void WriteRuns(ReadOnlySpan<PackedCell> cells, ulong changesOfStyle)
    {
        ulong ends = changesOfStyle | (1UL << cells.Length);
        for (int index = 0; (index = WriteWhileRenditionsAreCached(cells, index, ends)) < cells.Length;)
        {
            PackedCell cell = cells[index];
            renditions.Use(cell);

            // A space may have left the rendition as it was, and then the next cell has to ask again.
            ends |= (ulong)Branchless.Bit(!renditions.Style.Equals(cell.Rendition)) << (index + 1);
            ends &= ulong.MaxValue << (index + 1);
        }
    }

    /// <summary>Writes runs from an index on, the first in the rendition as it is, and returns where it stopped.</summary>
    /// <remarks>It calls nothing in its loop, which so keeps its values in registers.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int WriteWhileRenditionsAreCached(ReadOnlySpan<PackedCell> cells, int index, ulong ends)
    {
        ref byte start = ref MemoryMarshal.GetReference(output.GetSpan(Reach));
        ref byte target = ref start;
        while (true)
        {
            int end = BitOperations.TrailingZeroCount(ends);
            Debug.Assert(index <= end && end <= cells.Length, "The run lies in the batch.");
            Debug.Assert(
                Unsafe.ByteOffset(ref start, ref target) + _offsets[end] - _offsets[index] + CopySize <= Reach,
                "The run, and what its last copy writes past it, lie in the output.");
            target = ref CopyText((uint)index, (uint)end, ref target);
            index = end;
            if ((ends &= ends - 1) == 0)
            {
                break;
            }

            Debug.Assert(index < cells.Length, "Another run follows.");
            Debug.Assert(Unsafe.ByteOffset(ref start, ref target) + TransitionCache.Reach <= Reach, "Its change of style fits.");
            int written = renditions.TryUseQuickly(Unsafe.Add(ref MemoryMarshal.GetReference(cells), (uint)index), ref target);
            if (written > 0)
            {
                target = ref Unsafe.Add(ref target, (uint)written);
            }
            else if (written == RenditionWriter.SpaceNeedsNoChange)
            {
                ends |= 2UL << index;
            }
            else
            {
                break;
            }
        }

        output.Advance((int)Unsafe.ByteOffset(ref start, ref target));
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref byte CopyText(nuint first, nuint end, ref byte target)
    {
        Debug.Assert(first <= end && end < OffsetCount, "Both cells have an offset.");
        nuint offset = Unsafe.Add(ref _offsets[0], first);
        nuint length = Unsafe.Add(ref _offsets[0], end) - offset;
        Debug.Assert(length <= LongestText && offset + length + CopySize <= TextRoom, "The last copy reads within the text.");
        ref byte source = ref Unsafe.Add(ref _text[0], offset);
        Unsafe.CopyBlockUnaligned(ref target, ref source, CopySize);
        for (nuint copied = CopySize; copied < length; copied += CopySize)
        {
            Unsafe.CopyBlockUnaligned(ref Unsafe.Add(ref target, copied), ref Unsafe.Add(ref source, copied), CopySize);
        }

        return ref Unsafe.Add(ref target, length);
    }

    [InlineArray(TextRoom)]
    private struct Text
    {
        private byte _first;
    }

    [InlineArray(OffsetCount)]
    private struct Offsets
    {
        private ushort _first;
    }
}

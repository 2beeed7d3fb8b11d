using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using ManagedCurses.Cells;
using ManagedCurses.Terminfo;

namespace ManagedCurses.Rendering;

/// <summary>The UTF-8 of what <see cref="Utf8Glyphs"/> leaves out: clusters, emoji, and the rest of the higher planes.</summary>
internal sealed class LongGlyphs(TerminalDescription description, ClusterTable clusters)
{
    /// <summary>The room that a glyph and its guard need.</summary>
    public const int Reach = Cluster.Bytes.Length + LongestGuard;

    private const int LongestGuard = 12;

    /// <summary>Whether the terminal can go to a column as ECMA-48 does, in any rendition.</summary>
    public bool CanGuard { get; } = description.Has(BooleanCapability.MoveStandoutMode) && CursorPlanner.CanAddress(description)
        && description.Text(StringCapability.ColumnAddress) is { } move && move.Bytes.SequenceEqual("\e[%i%p1%dG"u8);

    // The descriptions of tmux have no command that erases characters.
    private static ReadOnlySpan<byte> BlankTwo => "  \b\b"u8;

    /// <summary>Encodes the character of a face and returns its length, or 0 if it needs a <see cref="GlyphEncoder"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Encode(uint face, Span<byte> bytes, out bool isDisputed)
    {
        int code = (int)(face & PackedCell.CodeMask);
        if (code < PackedCell.FirstCluster)
        {
            isDisputed = Graphemes.IsDisputed(code);
            return code < 0xA0 ? 0 : new Rune(code).EncodeToUtf8(bytes);
        }

        Cluster cluster = clusters.ClusterOf(code);
        MemoryMarshal.Write(bytes, in cluster.Utf8Bytes);
        isDisputed = cluster.IsDisputed;
        bool fillsCell = cluster.SumOfWidths == 1 + Branchless.Bit((face & PackedCell.LeftHalf) != 0);
        return fillsCell || clusters.JoinsGraphemes ? cluster.Utf8Length : 0;
    }

    /// <summary>Whether a terminal may join an emoji to the one before it, and so leave both columns as they were.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayTakeNoRoom(ReadOnlySpan<PackedCell> row, int column) => column > 0 && row[column].IsLeftHalf
        && (Graphemes.IsSkinTone(clusters.FirstCodePoint(row[column].Code))
            || (row[column - 1].IsCluster && clusters.ClusterOf(row[column - 1].Code).Text[^1] == Graphemes.Joiner));

    /// <summary>Follows a glyph with a move to the column after it, and returns the length of both, or 0.</summary>
    /// <remarks>
    /// A wide glyph first gets a space. On a terminal that takes it for narrow, the space covers the former character beside it.
    /// On any other, it lands in the next cell.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Guard(Span<byte> bytes, int length, bool isWide, int column)
    {
        bytes[length] = (byte)' ';
        length += Branchless.Bit(isWide);
        (bytes[length], bytes[length + 1]) = (Ecma48.Escape, (byte)'[');
        length = Ecma48.WriteNumber(bytes, length + Ecma48.Csi.Length, column + 1);
        bytes[length] = (byte)'G';
        return CanGuard ? length + 1 : 0;
    }

    /// <summary>As <see cref="Guard"/>, for a wide glyph whose two cells are blanked before it.</summary>
    public int GuardBlanked(Span<byte> bytes, int length, int column)
    {
        bytes[..length].CopyTo(bytes[BlankTwo.Length..]);
        BlankTwo.CopyTo(bytes);
        return Guard(bytes, BlankTwo.Length + length, isWide: false, column);
    }
}

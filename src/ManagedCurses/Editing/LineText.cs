using System.Runtime.InteropServices;
using ManagedCurses.Cells;

namespace ManagedCurses.Editing;

/// <summary>The text of a line, and where its characters start. Positions count UTF-16 units.</summary>
/// <remarks>The starts are kept because Unicode's rules run only forwards: halves of flags pair up from the first one.</remarks>
internal sealed class LineText
{
    private readonly List<char> _units = [];
    private readonly List<bool> _isStart = [];
    private string? _string;

    public int Length => _units.Count;

    public ReadOnlySpan<char> Span => CollectionsMarshal.AsSpan(_units);

    private Span<bool> IsStart => CollectionsMarshal.AsSpan(_isStart);

    /// <summary>The length of the character that starts a text. Marks go with whatever precedes them, even a control.</summary>
    public static int LengthOfFirst(ReadOnlySpan<char> text, bool byCluster)
    {
        int length = Graphemes.Next(text, byCluster, out _);
        return length + ClusterText.LengthOfMarks(text[length..]);
    }

    /// <summary>The last position up to an index that is inside no character. The index may be out of range.</summary>
    public int Floor(int index) => index <= 0 ? 0 : index >= Length ? Length : IsStart[..(index + 1)].LastIndexOf(true);

    /// <summary>The first position from an index on that is inside no character. The index may be out of range.</summary>
    public int Ceiling(int index) =>
        index <= 0 ? 0 : index < Length && IsStart[index..].IndexOf(true) is >= 0 and int distance ? index + distance : Length;

    public ReadOnlySpan<char> CharacterAt(int start) => Span[start..Ceiling(start + 1)];

    /// <summary>Replaces any range, and gives the start of the first character that has changed.</summary>
    public int Replace(int start, int end, ReadOnlySpan<char> text, bool byCluster)
    {
        int formerStart = Floor(start), previous = Floor(start - 1);
        _units.RemoveRange(start, end - start);
        _units.InsertRange(start, text);
        _isStart.RemoveRange(start, end - start);
        _isStart.InsertRange(start, new bool[text.Length].AsSpan());
        _string = null;

        // Once a character starts where it did before, all after it do too.
        for (int next = previous, length; next < Length && (next < start + text.Length || !_isStart[next]); next += length)
        {
            length = LengthOfFirst(Span[next..], byCluster);
            IsStart.Slice(next, length).Clear();
            _isStart[next] = true;
        }

        return Math.Min(formerStart, Floor(start));
    }

    public override string ToString() => _string ??= new string(Span);
}

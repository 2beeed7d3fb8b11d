using System.Text;

namespace ManagedCurses.Cells;

/// <summary>Numbers the texts of more than one code point that a screen's cells hold, and reclaims the unused ones.</summary>
/// <param name="markUsed">Calls <see cref="Mark"/> for every cell of the screen, and returns how many there are.</param>
internal sealed class ClusterTable(Func<ClusterTable, long> markUsed)
{
    private const int Capacity = (int)PackedCell.CodeMask + 1 - PackedCell.FirstCluster;
    private const int LeastAllowance = 256;
    private const int CellsScannedPerCluster = 64;

    private readonly Dictionary<string, int> _numbers = new(StringComparer.Ordinal);
    private readonly List<string?> _texts = [];
    private readonly Stack<int> _free = [];

    // Set when a number is handed out or found in a cell, and cleared by a collection. A number in a caller's hands
    // is not in any cell yet, and so must outlive one collection.
    private readonly List<bool> _used = [];
    private int _allowance = LeastAllowance;

    public int Count => _numbers.Count;

    public PackedCell Pack(in Cell cell) => new(cell.Cluster is null ? cell.CodePoint : Intern(cell.Cluster), cell.Style);

    public Cell Unpack(PackedCell cell) => new(FirstCodePoint(cell.Code), cell.IsCluster ? this[cell.Code] : null, cell.Style);

    public string this[int code] => _texts[code - PackedCell.FirstCluster]!;

    public int FirstCodePoint(int code) => code < PackedCell.FirstCluster ? code : Rune.GetRuneAt(this[code], 0).Value;

    /// <summary>The columns that a code takes, or <see cref="CharacterWidth.Control"/>.</summary>
    public int WidthOf(int code) => CharacterWidth.Of(FirstCodePoint(code));

    /// <summary>The text of a code. A single code point is put into the buffer, which needs room for two units.</summary>
    public ReadOnlySpan<char> TextOf(int code, Span<char> buffer) =>
        code >= PackedCell.FirstCluster ? this[code] : buffer[..new Rune(code).EncodeToUtf16(buffer)];

    /// <summary>A cell with more combining marks.</summary>
    public PackedCell WithMarks(PackedCell cell, ReadOnlySpan<char> marks)
    {
        ReadOnlySpan<char> text = TextOf(cell.Code, stackalloc char[2]);
        int code = Intern(ClusterText.Join(text, marks, stackalloc char[ClusterText.MaxLength]));
        return cell with { Face = (cell.Face & ~PackedCell.CodeMask) | (uint)code };
    }

    public void Mark(ReadOnlySpan<PackedCell> cells)
    {
        foreach (PackedCell cell in cells)
        {
            if (cell.IsCluster)
            {
                _used[cell.Code - PackedCell.FirstCluster] = true;
            }
        }
    }

    private int Intern(ReadOnlySpan<char> text)
    {
        if (!_numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out int number))
        {
            if (--_allowance < 0)
            {
                Collect();
            }

            if (Count == Capacity)
            {
                // Three million different clusters are in cells. The character stays, without its marks.
                Rune.DecodeFromUtf16(text, out Rune first, out _);
                return first.Value;
            }

            number = Add(text.ToString());
        }

        _used[number] = true;
        return PackedCell.FirstCluster + number;
    }

    private int Add(string text)
    {
        if (!_free.TryPop(out int number))
        {
            number = _texts.Count;
            _texts.Add(null);
            _used.Add(false);
        }

        _texts[number] = text;
        _numbers.Add(text, number);
        return number;
    }

    private void Collect()
    {
        long cells = markUsed(this);
        for (int number = 0; number < _texts.Count; number++)
        {
            if (!_used[number] && _texts[number] is { } text)
            {
                _numbers.Remove(text);
                _texts[number] = null;
                _free.Push(number);
            }

            _used[number] = false;
        }

        // Spacing the collections by the size of the scan keeps the cost of each new cluster constant.
        _allowance = (int)Math.Clamp(cells / CellsScannedPerCluster, LeastAllowance, Capacity / 4);
    }
}

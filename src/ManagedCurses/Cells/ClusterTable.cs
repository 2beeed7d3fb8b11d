using System.Text;

namespace ManagedCurses.Cells;

/// <summary>Numbers the texts of more than one code point that a screen's cells hold, and reclaims the unused ones.</summary>
internal sealed class ClusterTable
{
    private const int Capacity = (int)PackedCell.CodeMask + 1 - PackedCell.FirstCluster;

    private readonly NumberTable<string> _texts;

    /// <param name="markUsed">Calls <see cref="Mark"/> for every cell of the screen, and returns how many there are.</param>
    public ClusterTable(Func<ClusterTable, long> markUsed) =>
        (_texts, Decorations) = (new(Capacity, () => markUsed(this)), new(() => markUsed(this)));

    public int Count => _texts.Count;

    public DecorationTable Decorations { get; }

    /// <summary>
    /// Whether new text is laid out by grapheme cluster, and not by code point. Stored cells keep their columns.
    /// </summary>
    public bool JoinsGraphemes { get; set; }

    /// <summary>The terminal's characters, if it has a multibyte encoding other than UTF-8.</summary>
    public MultibyteCharacters? Multibyte { get; set; }

    public PackedCell Pack(in Cell cell) =>
        Decorations.Pack(cell.Cluster is null ? cell.CodePoint : Intern(cell.Cluster), cell.Style);

    public Cell Unpack(PackedCell cell) =>
        new(FirstCodePoint(cell.Code), cell.IsCluster ? this[cell.Code] : null, Decorations.StyleOf(cell));

    public string this[int code] => _texts[code - PackedCell.FirstCluster];

    /// <summary>A cell with no rendition for the text of one character.</summary>
    public PackedCell Pack(ReadOnlySpan<char> character)
    {
        Rune.DecodeFromUtf16(character, out Rune first, out int length);
        return length == character.Length ? new(first.Value) : WithMarks(new(first.Value), character[length..]);
    }

    public ReadOnlySpan<int> CodePointsOf(int code) => this[code].EnumerateRunes().Select(r => r.Value).ToArray();

    public int FirstCodePoint(int code) => code < PackedCell.FirstCluster ? code : Rune.GetRuneAt(this[code], 0).Value;

    /// <summary>The columns that a code takes, or <see cref="CharacterWidth.Control"/>.</summary>
    public int WidthOf(int code) =>
        code < PackedCell.FirstCluster ? CharacterWidth.Of(code) : Graphemes.WidthOfCell(this[code], JoinsGraphemes);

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
                _texts.Mark(cell.Code - PackedCell.FirstCluster);
            }

            Decorations.Mark(cell);
        }
    }

    private int Intern(ReadOnlySpan<char> text)
    {
        if (_texts.TryFind(text, out int number) || (number = _texts.Intern(text.ToString())) != NumberTable<string>.Full)
        {
            return PackedCell.FirstCluster + number;
        }

        // Three million different clusters are in cells. The character stays, without its marks.
        Rune.DecodeFromUtf16(text, out Rune first, out _);
        return first.Value;
    }
}

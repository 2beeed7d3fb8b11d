using System.Runtime.CompilerServices;
using System.Text;

namespace ManagedCurses.Cells;

/// <summary>Numbers the texts of more than one code point that a screen's cells hold, and reclaims the unused ones.</summary>
internal sealed class ClusterTable
{
    /// <summary>From <see cref="ExtendGrapheme"/>: the code point starts another cluster.</summary>
    public const int Break = -1;

    private const int Capacity = (int)PackedCell.CodeMask + 1 - PackedCell.FirstCluster;

    // Up to this many units are joined one code point at a time, which is quick but also numbers each text on the way.
    private const int LongestStepwise = 4;

    private readonly Func<long> _markUsed;

    // All made on first use, since most programs have no clusters.
    private NumberTable<Cluster>? _clusters;
    private Stack<Cluster>? _spare;
    private JoinCache? _joins;
    private JoinCache? _extensions;

    /// <param name="markUsed">Calls <see cref="Mark"/> for every cell of the screen, and returns how many there are.</param>
    public ClusterTable(Func<ClusterTable, long> markUsed)
    {
        _markUsed = () => markUsed(this);
        Decorations = new(_markUsed);
    }

    public int Count => _clusters?.Count ?? 0;

    public DecorationTable Decorations { get; }

    /// <summary>
    /// Whether new text is laid out by grapheme cluster, and not by code point. Stored cells keep their columns.
    /// </summary>
    public bool JoinsGraphemes { get; set; }

    /// <summary>The terminal's characters, if it has a multibyte encoding other than UTF-8.</summary>
    public MultibyteCharacters? Multibyte { get; set; }

    public PackedCell Pack(in Cell cell) =>
        Decorations.Pack(cell.Cluster is null ? cell.CodePoint : Pack(cell.Cluster).Code, cell.Style);

    public Cell Unpack(PackedCell cell) =>
        new(FirstCodePoint(cell.Code), cell.IsCluster ? this[cell.Code] : null, Decorations.StyleOf(cell));

    /// <summary>The text of a cluster's code. The first call for a cluster allocates, as <see cref="TextOf"/> does not.</summary>
    public string this[int code] => ClusterOf(code).ToString();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cluster ClusterOf(int code) => _clusters![code - PackedCell.FirstCluster];

    /// <summary>A cell with no rendition for the text of one character.</summary>
    public PackedCell Pack(ReadOnlySpan<char> character)
    {
        if (character is [< '\uD800' and var letter, < '\uD800' and var mark])
        {
            return new(WithMark(letter, new Rune(mark)));
        }

        Rune.DecodeFromUtf16(character, out Rune first, out int length);
        return length == character.Length ? new(first.Value) : WithMarks(new(first.Value), character[length..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstCodePoint(int code) => code < PackedCell.FirstCluster ? code : ClusterOf(code).FirstCodePoint;

    /// <summary>The columns that a code takes, or <see cref="CharacterWidth.Control"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WidthOf(int code) => code < PackedCell.FirstCluster ? CharacterWidth.Of(code)
        : JoinsGraphemes ? ClusterOf(code).WidthAsGrapheme
        : ClusterOf(code).Width;

    /// <summary>The text of a code. A single code point is put into the buffer, which needs room for two units.</summary>
    public ReadOnlySpan<char> TextOf(int code, Span<char> buffer) =>
        code >= PackedCell.FirstCluster ? ClusterOf(code).Text : buffer[..new Rune(code).EncodeToUtf16(buffer)];

    /// <summary>A cell with more combining marks.</summary>
    public PackedCell WithMarks(PackedCell cell, ReadOnlySpan<char> marks)
    {
        int code = cell.Code;
        if (marks.Length > LongestStepwise)
        {
            code = Intern(code, marks);
        }
        else
        {
            foreach (Rune mark in marks.EnumerateRunes())
            {
                code = WithMark(code, mark);
            }
        }

        return cell with { Face = (cell.Face & ~PackedCell.CodeMask) | (uint)code };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WithMark(int code, Rune mark) =>
        JoinIfKnown(code, mark.Value) is not JoinCache.Unknown and int joined ? joined : Join(code, mark);

    /// <summary>A code with one more code point if they were joined recently, or else <see cref="JoinCache.Unknown"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int JoinIfKnown(int code, int codePoint) => _joins is { } joins ? joins.Find(code, codePoint) : JoinCache.Unknown;

    /// <summary>A code with one more code point if that continues its grapheme cluster, or else <see cref="Break"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ExtendGrapheme(int code, int codePoint) =>
        _extensions is { } extensions && extensions.Find(code, codePoint) is not JoinCache.Unknown and int known
            ? known
            : LearnExtension(code, codePoint);

    public void Mark(ReadOnlySpan<PackedCell> cells)
    {
        foreach (PackedCell cell in cells)
        {
            MarkCluster(cell.Code);
            Decorations.Mark(cell);
        }
    }

    private void MarkCluster(int code)
    {
        if (code >= PackedCell.FirstCluster)
        {
            _clusters!.Mark(code - PackedCell.FirstCluster);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Join(int code, Rune mark)
    {
        int joined = Intern(code, TextOf(mark.Value, stackalloc char[2]));
        return (_joins ??= new()).Add(code, mark.Value, joined);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int LearnExtension(int code, int codePoint)
    {
        ReadOnlySpan<char> more = TextOf(codePoint, stackalloc char[2]);
        int longer = Graphemes.Continues(TextOf(code, stackalloc char[2]), more) ? Intern(code, more) : Break;
        return (_extensions ??= new()).Add(code, codePoint, longer < PackedCell.FirstCluster ? Break : longer);
    }

    private int Intern(int code, ReadOnlySpan<char> marks)
    {
        // The caches will hold the shorter code too, so it must outlive a collection that this call starts.
        MarkCluster(code);
        _clusters ??= new(Capacity, StartCollection, (_spare = new()).Push);
        Cluster cluster = _spare!.TryPop(out Cluster? spare) ? spare : new();
        cluster.Set(TextOf(code, stackalloc char[2]), marks);
        int number = _clusters.Intern(cluster);
        if (number != NumberTable<Cluster>.Full && ReferenceEquals(_clusters[number], cluster))
        {
            cluster.Measure();
        }
        else
        {
            _spare.Push(cluster);
        }

        // With three million different clusters in cells, the character stays without its marks.
        return number == NumberTable<Cluster>.Full ? FirstCodePoint(code) : PackedCell.FirstCluster + number;
    }

    // A number that comes from a cache is not marked as used, which is right only until the marks are cleared.
    private long StartCollection()
    {
        _joins?.Clear();
        _extensions?.Clear();
        return _markUsed();
    }
}

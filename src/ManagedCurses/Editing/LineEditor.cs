using System.Text;
using ManagedCurses.Cells;

namespace ManagedCurses.Editing;

/// <summary>A line that is being typed: its text, its caret and the edits. It knows no keys.</summary>
/// <remarks>Positions count UTF-16 units. Every edit takes or leaves a character whole.</remarks>
/// <param name="window">The window at whose cursor the line is echoed, or null. What it has no room for is refused.</param>
/// <param name="limit">How large insertions may make the line.</param>
/// <param name="sizeOf">How much of the limit a code point takes.</param>
/// <param name="limitsClusters">Whether marks that a cell has no room for are left out of the line too.</param>
internal sealed class LineEditor(Window? window, int limit, Func<Rune, int> sizeOf, bool limitsClusters = false)
{
    /// <summary>The object API's limit, unless the program names another.</summary>
    public const int DefaultLength = 4096;

    private readonly LineEcho? _echo = window is null ? null : new(window);
    private int _size;

    // Where the next insertion goes. It is inside a character while the first half of a flag pairs with a flag that follows.
    private int _point;

    // The insertion that may go on: where it began, and whether some of it has been refused.
    private (int Start, bool IsCut) _insertion;

    public int Limit { get; set; } = limit;

    public LineText Line { get; } = new();

    /// <summary>The position of the line's end.</summary>
    public int Count => Line.Length;

    public int Caret => Line.Ceiling(_point);

    /// <summary>The line. Setting it ignores the limit, and puts the caret at the end.</summary>
    public string Text
    {
        get => Line.ToString();
        set
        {
            Overwrite(0, Count, value);
            MoveTo(Count);
        }
    }

    private bool AlwaysJoinsGraphemes { get; init; }

    private bool JoinsGraphemes => AlwaysJoinsGraphemes || _echo is { JoinsGraphemes: true };

    /// <summary>The object API's editor. Its characters are grapheme clusters, whichever rule the screen has.</summary>
    public static LineEditor ByCluster(Window? window, int maxCodePoints) =>
        new(window, maxCodePoints, static _ => 1, limitsClusters: true) { AlwaysJoinsGraphemes = true };

    public bool HasRoomFor(Rune rune) => sizeOf(rune) <= Limit - _size;

    public void Insert(Rune rune) => Insert(rune.ToString());

    /// <summary>Adds a text at the caret, up to the first character that the limit or the window has no room for.</summary>
    /// <param name="text">The text.</param>
    /// <param name="continues">Whether it is a further piece of the last insertion, which then ends as if it were one.</param>
    public void Insert(string text, bool continues = false)
    {
        _insertion = continues ? _insertion : (_point, IsCut: false);
        if (_insertion.IsCut)
        {
            return;
        }

        // The new text may go on with the character before it. What earlier pieces gave of that is judged again with it.
        int previous = Line.Floor(_point - 1), start = Math.Max(previous, _insertion.Start);
        string joined = string.Concat(Line.Span[previous.._point], text);
        if (start < _point)
        {
            Overwrite(start, _point, "");
        }

        (string admitted, List<int> ends, bool isWhole) = Admit(joined, start - previous);
        _insertion.IsCut = !(TryAdd(admitted) || TryAddEach(admitted, ends)) || !isWhole;
        _echo?.ShowCaret(Caret);
    }

    /// <summary>Removes the characters that a range touches, and puts the caret in their place.</summary>
    public void Remove(int start, int end)
    {
        Overwrite(Line.Floor(start), Line.Ceiling(end), "");
        MoveTo(Caret);
    }

    /// <summary>Moves the caret. From inside a character it goes on in the same direction, so a step of 1 passes one.</summary>
    public void MoveTo(int caret)
    {
        _point = caret < Caret ? Line.Floor(caret) : Line.Ceiling(caret);
        _insertion = (_point, IsCut: false);
        _echo?.ShowCaret(_point);
    }

    /// <summary>Lays the echo out again if the window's width has changed.</summary>
    public void FollowWindow()
    {
        if (_echo?.FollowWindow(Line.Span) == true)
        {
            _echo.ShowCaret(Caret);
        }
    }

    /// <summary>What the limits let in of a text whose start is in the line already, and where each character ends.</summary>
    private (string Text, List<int> Ends, bool IsWhole) Admit(ReadOnlySpan<char> text, int present)
    {
        var admitted = new StringBuilder();
        List<int> ends = [];
        Span<char> units = stackalloc char[2];
        for (int index = 0, room = Math.Max(Limit - _size, 0); index < text.Length; ends.Add(admitted.Length))
        {
            int start = admitted.Length, codePoints = 0;
            foreach (Rune rune in text.Slice(index, LineText.LengthOfFirst(text[index..], JoinsGraphemes)).EnumerateRunes())
            {
                bool isSurplus = ++codePoints > ClusterText.MaxCodePoints && limitsClusters && CharacterWidth.Of(rune.Value) == 0;
                if (index >= present && !isSurplus)
                {
                    admitted.Append(units[..rune.EncodeToUtf16(units)]);
                    room -= sizeOf(rune);
                }

                index += rune.Utf16SequenceLength;
            }

            if (room < 0)
            {
                return (admitted.ToString(0, start), ends, false);
            }
        }

        return (admitted.ToString(), ends, true);
    }

    private bool TryAddEach(ReadOnlySpan<char> text, List<int> ends)
    {
        int start = 0;
        foreach (int end in ends)
        {
            if (!TryAdd(text[start..end]))
            {
                return false;
            }

            start = end;
        }

        return true;
    }

    private bool TryAdd(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return true;
        }

        int start = _point, changed = Replace(start, start, text);
        if (_echo?.TryShow(Line.Span, changed) == false)
        {
            Overwrite(start, _point, "");
            return false;
        }

        return true;
    }

    // What is in the line stays there, even if the window has since become too small to show it.
    private void Overwrite(int start, int end, ReadOnlySpan<char> text)
    {
        int changed = Replace(start, end, text);
        _echo?.Show(Line.Span, changed);
    }

    private int Replace(int start, int end, ReadOnlySpan<char> text)
    {
        // The neighbours are counted too, since two lone surrogates may meet.
        int before = Math.Max(start - 1, 0), after = Math.Max(Count - end - 1, 0);
        _size -= SizeOf(Line.Span[before..^after]);
        int changed = Line.Replace(start, end, text, JoinsGraphemes);
        _size += SizeOf(Line.Span[before..^after]);
        _point = start + text.Length;
        return changed;
    }

    private int SizeOf(ReadOnlySpan<char> text)
    {
        int size = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            size += sizeOf(rune);
        }

        return size;
    }
}

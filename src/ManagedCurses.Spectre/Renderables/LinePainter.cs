using System.Globalization;
using System.Text;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace ManagedCurses.Renderables;

/// <summary>Draws one line, and keeps its borders in the columns that Spectre planned for them.</summary>
/// <remarks>
/// What the screen makes narrower than Spectre does is padded. What it makes wider takes the room from the padding that follows,
/// and is cut at the next border if that is not enough.
/// </remarks>
internal sealed class LinePainter(Area row)
{
    private int _column;
    private Style _style;

    // The row, as far as the next border.
    private Area _room;

    public void Paint(SegmentLine line)
    {
        // Spectre plans no room at all for a word with a control in it. To cut such a line would lose whole words.
        int[] widths = [.. line.Select(segment => segment.CellCount())];
        bool keepsBorders = widths.All(width => width >= 0);
        for (int index = 0, planned = 0; index < line.Count; planned += widths[index++])
        {
            string text = line[index].Text;
            if (index == 0 || IsBorder(text))
            {
                _column = keepsBorders ? planned : _column;
                _room = keepsBorders ? row.Slice(0, 0, 1, NextBorder(line, widths, index, planned)) : row;
            }

            _style = SegmentStyles.Of(line[index]);
            if (text.AsSpan().ContainsAnyExcept(' '))
            {
                Write(text);
            }
            else if (index > 0 && !line[index - 1].Text.EndsWith(' '))
            {
                // However short room is, words stay apart.
                PadTo(_column + 1);
            }

            PadTo(planned + widths[index]);
        }
    }

    private static bool IsLine(char character) => character is >= '\u2500' and <= '\u259F';

    private static bool IsBorder(string text) =>
        text.AsSpan().TrimStart(' ') is [var first, ..] && (IsLine(first) || text == "|");

    private int NextBorder(SegmentLine line, int[] widths, int index, int planned)
    {
        do
        {
            planned += widths[index++];
        }
        while (index < line.Count && !IsBorder(line[index].Text));

        return index < line.Count ? planned : row.Columns;
    }

    private void Write(string text)
    {
        // A tab stop would mean nothing, in a line whose start only Spectre knows.
        text = text.Replace('\t', ' ');
        if (Ascii.IsValid(text))
        {
            _column += _room.Write(0, _column, text, _style);
            return;
        }

        for (int start = 0, length; start < text.Length && _column < _room.Columns; start += length)
        {
            length = StringInfo.GetNextTextElementLength(text, start);
            WriteCluster(text.Substring(start, length));
        }
    }

    private void WriteCluster(string cluster)
    {
        int planned = cluster.GetCellWidth(), end = _column + planned;
        bool isWider = row.Measure(cluster) > planned;
        if (isWider && IsLine(cluster[0]))
        {
            // In East Asian encodings a line is wide in text, but narrow by itself.
            _room.Slice(0, _column++, 1, 1).Fill(new Cell(cluster[0], _style));
            return;
        }

        // A screen that does not join emoji would show each member of a family. The first stands for them all.
        Rune.DecodeFromUtf16(cluster, out Rune first, out int firstLength);
        bool isShortened = isWider && Rune.IsSymbol(first);
        _column += _room.Write(0, _column, isShortened ? cluster.AsSpan(0, firstLength) : cluster, _style);
        PadTo(end);
    }

    private void PadTo(int end)
    {
        int blanks = Math.Min(end, _room.Columns) - _column;
        if (blanks > 0)
        {
            _column += _room.Write(0, _column, new string(' ', blanks), _style);
        }
    }
}

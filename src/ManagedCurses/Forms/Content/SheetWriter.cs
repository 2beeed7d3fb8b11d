namespace ManagedCurses.Forms;

/// <summary>Lays a program's text out in rows of a given width. Without a sheet to write to, it only measures.</summary>
/// <param name="target">The columns to fill. What lies past their end is counted, and not stored.</param>
/// <param name="columns">The width of a row, or 0 for a field of one row.</param>
/// <param name="wraps">Whether a word that would be cut at the end of a row starts the next.</param>
internal ref struct SheetWriter(Span<Glyph> target, int columns, bool wraps = false)
{
    private const int TabSize = 8;

    private readonly Span<Glyph> _target = target;
    private int _position;
    private int _lineStart;

    /// <summary>Writes a text, and gives the columns that all of it takes.</summary>
    public int Write(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && _position <= FieldBuffers.MaxCells)
        {
            int length = text.StartsWith("\r\n") ? 2 : Glyph.LengthOfFirst(text);
            if (char.IsControl(text[0]))
            {
                WriteControl(text[0]);
            }
            else if (wraps && columns > 0 && text[..length] is " ")
            {
                WriteSpaceBefore(text[1..]);
            }
            else
            {
                Write(Glyph.Of(text[..length]));
            }

            text = text[length..];
        }

        return _position;
    }

    private void WriteSpaceBefore(ReadOnlySpan<char> text)
    {
        int column = _position % columns, end = text.IndexOfAny(" \t\r\n");
        int width = new SheetWriter([], columns: 0).Write(end < 0 ? text : text[..end]);
        bool isAfterFullRow = column == 0 && _position > _lineStart;
        if (column > 0 && width > 0 && column + 1 + width > columns)
        {
            _position += columns - column;
        }
        else if (!isAfterFullRow)
        {
            Write(Glyph.Space);
        }
    }

    private void WriteControl(char control)
    {
        switch (control)
        {
            case '\n' or '\r' when columns > 0:
                // A line that has just filled its row needs no empty row after it.
                int rows = Math.Max((_position - _lineStart + columns - 1) / columns, 1);
                _position = _lineStart += rows * columns;
                break;
            case '\n' or '\r':
                _position++;
                break;
            case '\t':
                _position += TabSize - ((_position - _lineStart) % TabSize);
                break;
            default:
                Write(Curses.unctrl(control));
                break;
        }
    }

    private void Write(Glyph glyph)
    {
        if (glyph.Width == 2 && columns == 1)
        {
            glyph = Glyph.Of("\uFFFD");
        }
        else if (glyph.Width == 2 && columns > 0 && _position % columns == columns - 1)
        {
            Write(_position + 1 < _target.Length ? Glyph.Gap : Glyph.Space);
        }

        if (_position + glyph.Width <= _target.Length)
        {
            _target.Put(_position, glyph);
        }

        _position += glyph.Width;
    }
}

using System.Text;
using ManagedCurses.Cells;
using ManagedCurses.Drawing;

namespace ManagedCurses.Editing;

/// <summary>A line that is being typed, and its echo in a window. It knows no keys.</summary>
/// <param name="window">The window at whose cursor the line starts, or null for no echo.</param>
/// <param name="limit">How large the line may grow.</param>
/// <param name="sizeOf">How much of the limit a code point takes.</param>
/// <param name="limitsClusters">Whether marks that a cell has no room for are left out of the line too.</param>
internal sealed class LineEditor(Window? window, int limit, Func<Rune, int> sizeOf, bool limitsClusters = false)
{
    // Each is a character with its marks, and the cells that its echo took: a control takes two, and a tab more.
    private readonly List<(string Text, int Cells)> _characters = [];
    private int _size;

    // Cells are counted row by row from the window's corner. What has scrolled away is below zero.
    private int _columns = window?.Columns ?? 1;
    private int _endCell =
        window is null ? 0 : CursorCell(window.Canvas) + (window.Canvas.Stop == TextStop.AtLastCell ? 1 : 0);

    /// <summary>The number of characters.</summary>
    public int Count => _characters.Count;

    /// <summary>How many characters are before the caret.</summary>
    public int Caret { get; private set; }

    public string Text => string.Concat(_characters.Select(character => character.Text));

    /// <summary>The number of characters before the word that ends at the caret.</summary>
    public int StartOfWord
    {
        get
        {
            int last = Caret == 0 ? -1 : _characters.FindLastIndex(Caret - 1, character => character.Text != " ");
            return last < 0 ? 0 : _characters.FindLastIndex(last, character => character.Text == " ") + 1;
        }
    }

    private bool JoinsGraphemes => window is { Canvas.Clusters.JoinsGraphemes: true };

    public bool HasRoomFor(Rune rune) => sizeOf(rune) <= limit - _size;

    /// <summary>Adds a code point at the caret, unless the limit or the window has no room for it.</summary>
    public bool Insert(Rune rune)
    {
        if (!HasRoomFor(rune))
        {
            return false;
        }

        bool joins = Caret > 0
            && (CharacterWidth.Of(rune.Value) == 0
                || (JoinsGraphemes && Graphemes.Continues(_characters[Caret - 1].Text, $"{rune}")));
        if (joins && limitsClusters && ClusterText.IsFull(_characters[Caret - 1].Text))
        {
            return true;
        }

        int start = joins ? Caret - 1 : Caret;
        string text = joins ? _characters[start].Text + rune : rune.ToString();
        string[] former = TakeFrom(start);
        bool fits = Append(text) && former.Skip(Caret - start).All(Append);
        if (!fits)
        {
            TakeFrom(start);
            Restore(former);
        }

        MoveTo(fits ? start + 1 : Caret);
        return fits;
    }

    /// <summary>Removes those characters of a range that there are, and puts the caret in their place.</summary>
    public void Remove(int start, int end)
    {
        start = Math.Max(start, 0);
        Restore(TakeFrom(start).Skip(end - start));
        MoveTo(start);
    }

    public void MoveTo(int caret)
    {
        Caret = Math.Clamp(caret, 0, Count);
        int cell = _endCell;
        for (int index = Caret; index < Count; index++)
        {
            cell -= _characters[index].Cells;
        }

        PlaceCursor(cell);
    }

    /// <summary>Lays the line out again if the window's width has changed.</summary>
    public void FollowWindow()
    {
        if (window is null || window.Columns == _columns)
        {
            return;
        }

        string[] characters = TakeFrom(0);
        PlaceCursor(_endCell);
        (_columns, _endCell) = (window.Canvas.Columns, CursorCell(window.Canvas));
        Restore(characters);
        MoveTo(Caret);
    }

    private static int CursorCell(Canvas canvas) => (canvas.Row * canvas.Columns) + canvas.Column;

    private bool Append(string text)
    {
        int cells = 0;
        if (window is { Canvas: var canvas })
        {
            if (_endCell == canvas.Rows * _columns)
            {
                // The prompt has filled the window.
                return false;
            }

            PlaceCursor(_endCell);
            int start = CursorCell(canvas);
            if (Typesetter.Add(canvas, Shown(text), window.Desktop) != Fit.Whole)
            {
                Blank(start, CursorCell(canvas) + 1);
                return false;
            }

            // A cursor that did not advance has scrolled the window, unless the text joined the cluster before it.
            _endCell = CursorCell(canvas);
            bool joined = JoinsGraphemes && _endCell == start && canvas.Column > 0;
            cells = _endCell > start || joined ? _endCell - start : _endCell - start + _columns;
        }

        Keep(text, cells);
        return true;
    }

    // Text that was accepted once stays in the line, even if the window has since become too small to show it.
    private void Restore(IEnumerable<string> characters)
    {
        foreach (string text in characters)
        {
            if (!Append(text))
            {
                Keep(text, cells: 0);
            }
        }
    }

    private void Keep(string text, int cells)
    {
        _characters.Add((text, cells));
        _size += SizeOf(text);
    }

    private string[] TakeFrom(int start)
    {
        string[] taken = new string[Count - start];
        int formerEnd = _endCell;
        for (int index = 0; index < taken.Length; index++)
        {
            (taken[index], int cells) = _characters[start + index];
            _endCell -= cells;
            _size -= SizeOf(taken[index]);
        }

        _characters.RemoveRange(start, taken.Length);
        Blank(_endCell, formerEnd);
        return taken;
    }

    // A backspace would move the cursor, and a mark with no base would join the prompt.
    private static string Shown(string text) =>
        text[0] == '\b' ? "^H" + text[1..] : ClusterText.LengthOfMarks(text) > 0 ? " " + text : text;

    private int SizeOf(string text) => text.EnumerateRunes().Sum(sizeOf);

    private void Blank(int start, int end)
    {
        for (int cell = Math.Max(start, 0); cell < end; cell++)
        {
            (int row, int column) = Math.DivRem(cell, _columns);
            if (window!.Canvas.Contains(row, column))
            {
                window.Canvas.Put(row, column, window.Canvas.Background, width: 1);
            }
        }
    }

    private void PlaceCursor(int cell)
    {
        if (window is { Canvas: var canvas })
        {
            (int row, int column) = Math.DivRem(Math.Clamp(cell, 0, (canvas.Rows * _columns) - 1), _columns);
            canvas.Move(row, Math.Min(column, canvas.Columns - 1));
        }
    }
}

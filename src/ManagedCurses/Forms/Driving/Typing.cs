using System.Text;

namespace ManagedCurses.Forms;

/// <summary>Puts a typed character into a draft. Each method tells whether there was room.</summary>
internal static class Typing
{
    private const int FirstHalfOfFlag = 0x1F1E6, LastHalfOfFlag = 0x1F1FF;

    /// <summary>Stores a character at the caret, and leaves the caret on it.</summary>
    public static bool Enter(this Draft draft, Rune character)
    {
        if (draft.Field.Has(FieldOptions.Blank) && draft is { Offset: 0, IsEdited: false, IsUnchecked: false })
        {
            draft.ClearField();
        }

        Span<char> text = stackalloc char[2];
        return draft.Enter(Glyph.Of(text[..character.EncodeToUtf16(text)]), draft.Overwrites);
    }

    /// <summary>Makes room in a full row for a character to be inserted, where a request would refuse it.</summary>
    public static void MakeWayFor(this Draft draft, Rune character)
    {
        if (draft.Field.IsOneRow || draft.Overwrites || !draft.Field.IsEditable || draft.Joined(character) is not null)
        {
            return;
        }

        if (draft.IsAtEdge && !draft.IsOnLastRow)
        {
            draft.PlaceCaret(draft.LineStart(1));
        }

        // Half a flag is about to be joined by the other. And the caret may move down, into a row that is full too.
        int width = character.Value is >= FirstHalfOfFlag and <= LastHalfOfFlag ? 2 : new Cell(character).Width;
        for (int tries = 0; tries < 3 && !draft.IsAtEdge; tries++)
        {
            if (draft.Line.TextEnd() + width > draft.Sheet.Columns && draft.Column < draft.Line.TextEnd())
            {
                draft.Spill(width);
            }
            else
            {
                draft.ReachColumnsFor(width);
            }
        }
    }

    /// <summary>The character before the caret with another code point joined to it, if the two make one cluster.</summary>
    public static Glyph? Joined(this Draft draft, Rune character)
    {
        int before = draft.OffsetBefore();
        return character.IsAscii || before < 0 ? null : Join(draft.Sheet.All[before], character);
    }

    /// <summary>Puts a mark on the last character of a field that typing has just filled and left.</summary>
    public static void AddMarkAtEnd(Field field, Rune mark)
    {
        Span<Glyph> all = field.Buffers[0].All;
        ref Glyph last = ref all[all[^1].IsSecondHalf ? ^2 : ^1];
        last = Join(last, mark) is { } joined && joined.Width == last.Width ? joined : last;
        field.ShowNewText();
        field.ShowNewTextInLinks();
    }

    /// <summary>Replaces the character before the caret, and leaves the caret on it.</summary>
    public static bool ReplacePrevious(this Draft draft, Glyph glyph)
    {
        int caret = draft.Offset;
        draft.MoveTo(draft.OffsetBefore());
        Glyph former = draft.Line[draft.Column] is { IsBlank: false } character ? character : Glyph.Space;
        draft.IsEdited = true;
        if (glyph.Width == former.Width)
        {
            draft.Line[draft.Column] = glyph;
            return true;
        }

        // The second half of a flag, for one, widens the first.
        draft.Line.Close(draft.Column, former.Width);
        if (draft.Enter(glyph, overwrites: false))
        {
            return true;
        }

        draft.Line.Open(draft.Column, former.Width).Put(0, former);
        draft.IsEdited = true;
        draft.MoveTo(caret);
        return false;
    }

    private static Glyph? Join(Glyph glyph, Rune character)
    {
        Span<char> text = stackalloc char[Glyph.MaxLength + 2];
        string start = glyph is { IsBlank: false, Text: { } cluster } ? cluster : " ";
        start.CopyTo(text);
        text = text[..(start.Length + character.EncodeToUtf16(text[start.Length..]))];
        return Glyph.LengthOfFirst(text) == text.Length ? Glyph.Of(text) : null;
    }

    private static int OffsetBefore(this Draft draft)
    {
        int offset = draft.IsAtEdge ? draft.Offset : draft.Offset - 1;
        return offset > 0 && draft.Sheet.All[offset].IsSecondHalf ? offset - 1 : offset;
    }

    private static bool Enter(this Draft draft, Glyph glyph, bool overwrites)
    {
        int caret = draft.Offset;
        if (!draft.ReachColumnsFor(glyph.Width) || (!overwrites && !draft.MakeRoom(glyph.Width)))
        {
            draft.MoveTo(caret);
            return false;
        }

        if (!overwrites)
        {
            draft.Line.Open(draft.Column, glyph.Width);
        }

        draft.Line.Put(draft.Column, glyph);
        bool isDone = draft.Wrap();
        draft.IsEdited |= isDone;
        return isDone;
    }

    // A wide character does not fit into the last column of a row.
    private static bool ReachColumnsFor(this Draft draft, int width)
    {
        if (draft.Column + width <= draft.Sheet.Columns || (draft.Field.IsOneRow && draft.Field.TryGrow()))
        {
            return true;
        }

        if (width > draft.Sheet.Columns || !draft.Line[^1].IsBlank || !draft.HasRowBelow())
        {
            return false;
        }

        draft.Line[^1] = Glyph.Gap;
        draft.MoveTo(draft.LineStart(1));
        return true;
    }
}

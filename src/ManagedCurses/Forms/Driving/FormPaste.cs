using System.Text;
using static ManagedCurses.Curses;

namespace ManagedCurses.Forms;

/// <summary>Types a paste into the current field, which it never leaves. A paste may come in several pieces.</summary>
internal sealed class FormPaste(Form form)
{
    private bool _isCut;
    private bool _isAfterReturn;
    private bool _hasJustFilledRow;

    public bool Insert(Draft draft, PasteEvent paste)
    {
        // A line is often copied with its end.
        ReadOnlySpan<char> text = paste.IsFinal && draft.Field.IsOneRow ? paste.Text.AsSpan().TrimEnd("\r\n") : paste.Text;

        // Leaving out single characters would change the meaning, as from 12.50 to 1250.
        foreach (Rune character in text.EnumerateRunes())
        {
            _isCut = _isCut || (AsTyped(draft, character) is { } typed && !form.Hooks.Accept(draft.Field, typed));
        }

        foreach (Rune character in text.EnumerateRunes())
        {
            bool isSecondHalfOfBreak = character.Value == '\n' && _isAfterReturn;
            _isAfterReturn = character.Value == '\r';
            _isCut = _isCut || (!isSecondHalfOfBreak && !Insert(draft, character));
        }

        if (paste.IsFinal)
        {
            _isCut = _isAfterReturn = _hasJustFilledRow = false;
        }

        return true;
    }

    private static bool IsBreak(Rune character) => character.Value is '\r' or '\n';

    private static Rune? AsTyped(Draft draft, Rune character) =>
        character.Value == '\t' || (IsBreak(character) && draft.Field.IsOneRow) ? new Rune(' ')
        : Rune.IsControl(character) ? null
        : character;

    /// <summary>Tells whether there was room.</summary>
    private bool Insert(Draft draft, Rune character)
    {
        if (AsTyped(draft, character) is not { } typed)
        {
            bool needsRow = IsBreak(character) && !_hasJustFilledRow;
            _hasJustFilledRow &= !IsBreak(character);
            return !needsRow || draft.BreakRow();
        }

        draft.MakeWayFor(typed);
        bool isEntered = form.Driver.Type(typed, maySkip: false) == E_OK;
        _hasJustFilledRow = draft.Column == 0;
        return isEntered || Glyph.IsMark(typed);
    }
}

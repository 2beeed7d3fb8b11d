using ManagedCurses.Cells;

namespace ManagedCurses.Editing;

/// <summary>What stands on the screen for a character of a line, so that each has cells of its own for the caret.</summary>
internal static class ShownCharacter
{
    public const int BufferLength = ClusterText.MaxLength;

    /// <summary>A control becomes its picture, marks with no base get a space, and all else stays.</summary>
    public static ReadOnlySpan<char> Of(ReadOnlySpan<char> character, Span<char> buffer)
    {
        switch (CharacterWidth.Of(ClusterText.CodePointAt(character, 0)))
        {
            case CharacterWidth.Control:
                (char prefix, char letter) = ControlPicture.Of(character[0]);
                return ClusterText.Join([prefix, letter], character[1..], buffer);
            case 0:
                return ClusterText.Join(" ", character, buffer);
            default:
                return character;
        }
    }
}

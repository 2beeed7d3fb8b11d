namespace ManagedCurses.Cells;

/// <summary>
/// The two characters that show a control character: <c>^[</c> for ESC, <c>^?</c> for DEL, <c>~E</c> for U+0085.
/// </summary>
internal static class ControlPicture
{
    public const int Width = 2;

    public static (char Prefix, char Letter) Of(int control) => control switch
    {
        0x7F => ('^', '?'),
        < 0x80 => ('^', (char)(control + '@')),
        _ => ('~', (char)(control - 0x80 + '@')),
    };
}

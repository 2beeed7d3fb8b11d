using ManagedCurses.Terminfo;

namespace ManagedCurses.Screens;

/// <summary>Where a terminal reaches beyond its screen, because the program has capped the screen's size.</summary>
internal readonly record struct Overhang(bool IsRight, bool IsBelow)
{
    private static readonly StringCapability[] CharacterShifts =
    [
        StringCapability.InsertCharacter, StringCapability.ParmIch, StringCapability.DeleteCharacter, StringCapability.ParmDch,
    ];

    private static readonly StringCapability[] RowShifts =
    [
        StringCapability.ScrollForward, StringCapability.ParmIndex, StringCapability.ScrollReverse, StringCapability.ParmRindex,
        StringCapability.InsertLine, StringCapability.ParmInsertLine,
    ];

    /// <summary>A description without what would push cells or colour beyond the screen, or counts on its edges.</summary>
    public TerminalDescription Restrict(TerminalDescription description)
    {
        (bool isRight, bool isBelow) = this;
        return this == default ? description : description.With(table =>
        {
            table.Flags[(int)BooleanCapability.BackColorErase] = false;
            table.Flags[(int)BooleanCapability.AutoRightMargin] &= !isRight;

            // A scrolling region keeps rows inside the screen.
            bool rowsEscape = isBelow && description.Text(StringCapability.ChangeScrollRegion) is null;
            StringCapability[] shifts = [.. isRight ? CharacterShifts : [], .. rowsEscape ? RowShifts : []];
            foreach (StringCapability shift in shifts)
            {
                table.Strings[(int)shift] = null;
            }
        });
    }
}

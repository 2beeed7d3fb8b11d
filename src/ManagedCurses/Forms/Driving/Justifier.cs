namespace ManagedCurses.Forms;

/// <summary>Where the text of a justified field shows while it is not edited.</summary>
internal static class Justifier
{
    public static bool Applies(Field field) =>
        field.Justification != CursesForms.NO_JUSTIFICATION && field.IsOneRow
        && (field.Has(FieldOptions.DynamicJustify) || (field.Has(FieldOptions.Static) && field.Buffers.Columns == field.Columns));

    /// <summary>Cuts a row down to the text that shows, and gives the column at which that starts.</summary>
    public static int Place(Field field, ref ReadOnlySpan<Glyph> row)
    {
        if (!Applies(field))
        {
            row = row[..row[..Math.Min(row.Length, field.Columns)].TextEnd()];
            return 0;
        }

        row = row[(field.Has(FieldOptions.NoLeftStrip) ? 0 : row.TextStart())..row.TextEnd()];
        int spare = Math.Max(field.Columns - row.Length, 0);
        return field.Justification switch
        {
            CursesForms.JUSTIFY_CENTER => spare / 2,
            CursesForms.JUSTIFY_RIGHT => spare,
            _ => 0,
        };
    }
}

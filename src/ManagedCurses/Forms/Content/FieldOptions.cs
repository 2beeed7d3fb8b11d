namespace ManagedCurses.Forms;

/// <summary>The options of a field. The constants of <see cref="CursesForms"/> say what each means.</summary>
[Flags]
internal enum FieldOptions
{
    Visible = CursesForms.O_VISIBLE,
    Active = CursesForms.O_ACTIVE,
    Public = CursesForms.O_PUBLIC,
    Edit = CursesForms.O_EDIT,
    Wrap = CursesForms.O_WRAP,
    Blank = CursesForms.O_BLANK,
    AutoSkip = CursesForms.O_AUTOSKIP,
    NullOk = CursesForms.O_NULLOK,
    PassOk = CursesForms.O_PASSOK,
    Static = CursesForms.O_STATIC,
    DynamicJustify = CursesForms.O_DYNAMIC_JUSTIFY,
    NoLeftStrip = CursesForms.O_NO_LEFT_STRIP,
    EdgeInsertStay = CursesForms.O_EDGE_INSERT_STAY,
    InputLimit = CursesForms.O_INPUT_LIMIT,

    Standard = (Static << 1) - 1,
    All = (InputLimit << 1) - 1,
}

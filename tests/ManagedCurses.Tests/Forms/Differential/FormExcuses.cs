using System.Text;
using ManagedCurses.Forms;
using ManagedCurses.Tests.XOpen.Differential;
using static ManagedCurses.Forms.CursesForms;

namespace ManagedCurses.Tests.Forms.Differential;

/// <summary>The calls on which this library differs on purpose. docs/compatibility.md lists them.</summary>
internal sealed class FormExcuses(FormScriptRunner runner)
{
    private Form Form => runner.Forms[0];

    private Draft Draft => Form?.Focus.Draft;

    /// <summary>Runs a call, and tells whether that has shown it to be excused.</summary>
    public bool Run(Call call)
    {
        bool isExcused = false;
        runner.BeforeCallInHook = inner => isExcused |= ApplyBefore(inner);
        var before = new View(Draft?.Field, Draft?.TopRow ?? 0, Draft?.Sheet.Rows ?? 0, Draft?.Sheet.Columns ?? 0);
        Draft?.Cuts.Clear();
        runner.Run(call);
        return isExcused || WouldCutNumber(before.Field) || (Draft is not null && ApplyAfter(call, before));
    }

    private static int KeyOf(Call call) => call.Name is "form_driver" or "form_driver_w" ? call.N(call.Count - 1) : -1;

    private static bool HasOverlap(FormPage page) => page.Fields.Any(one => page.Fields.Any(other => other != one
        && one.Top < other.Top + other.Rows && other.Top < one.Top + one.Rows
        && one.Left < other.Left + other.Columns && other.Left < one.Left + one.Columns));

    // ncurses cuts a number that no longer fits once it is padded.
    private static bool WouldCutNumber(Field field) => field?.Argument is FieldRule rule
        && rule.Accept(field_buffer(field, 0)) is { } accepted && rule.IsSpoiledByCutting(accepted, field.Capacity);

    private static bool IsLinked(Field field) => field?.Buffers.Fields.Count > 1;

    private bool IsCopy(Field field) => field is not null && runner.IsCopy[Array.IndexOf(runner.Fields, field)];

    public bool ApplyBefore(Call call)
    {
        Field field = call.Name != "later" && call.Count > 1 ? runner.Fields.ElementAtOrDefault(call.N(1)) : null;
        return call.Name switch
        {
            // ncurses crashes or loops.
            not "type_none" when call.Name.StartsWith("type_", StringComparison.Ordinal) =>
                IsCopy(field) || (field is null && call.Name.Contains("_or_")),
            "dup_field" or "link_field" when runner.Fields[call.N(2)]?.Type is LinkedType => true,
            "data_ahead" or "form_driver_w" when Form is { IsPosted: true, Current: null } => true,

            // It loses text, or lets it pass unchecked.
            "mouse" => Draft is { IsEdited: true } or { IsUnchecked: true },
            "unpost_form" => Draft is { IsUnchecked: true } || Form is { IsPosted: true, Current: null },
            "set_field_pad" when field is { Draft.IsEdited: true } => true,
            "unfocus_current_field" => call.N(1) == 0 && Form?.Current is not null
                && (Form.Hooks.IsRunning || Draft is not { IsEdited: false }),
            "field_opts_off" => call.N(2) == O_STATIC && (field is null || IsCopy(field)),
            "set_max_field" => field is not null && field.Has(FieldOptions.InputLimit) && call.N(2) > 0
                && (!field.IsOneRow || IsLinked(field) || field.Buffers.Count > 1 || field.Form is { IsPosted: true }
                    || call.N(2) < Math.Max(field.Columns, field.Buffers[0].All.TextEnd())),

            // It leaves on the screen what the field no longer holds.
            "set_field_fore" or "set_field_back" or "set_field_pad" => field is { Draft.Scrolls: true },
            "set_field_just" => field is { Draft.Scrolls: true } || IsLinked(field),
            "link_field" => runner.Fields[call.N(2)]?.Justification > 0,
            "form_driver" or "form_driver_w" => call.N(1) == 0 && Draft is not null && ApplyToKey(call, Draft.Field),
            _ => false,
        };
    }

    private bool ApplyToKey(Call call, Field field) => KeyOf(call) switch
    {
        // A copy does not grow, and form_driver_w does not know O_EDGE_INSERT_STAY.
        _ when IsCopy(field) && !field.Has(FieldOptions.Static) => true,
        _ when call.Name == "form_driver_w" && Form.Fields.Any(each => each.Has(FieldOptions.EdgeInsertStay)) => true,

        // libformw does not ask the type about a character, where libform does.
        >= ' ' and < 256 and var key when !Form.Hooks.Accept(field, new Rune(key)) => true,

        // It deletes the rest of the row too, and looks for the word where the text was before it was justified.
        REQ_DEL_WORD => (Draft.Line.Find(blank: true, Draft.Column) is >= 0 and var blank && blank < Draft.Line.TextEnd())
            || (Justifier.Applies(field) && field.Buffers[0].All.TextStart() > 0),

        // It scrolls past the end from where O_EDGE_INSERT_STAY has left the cursor.
        >= REQ_SCR_FCHAR and <= REQ_SCR_HBHALF => Draft.Column == Draft.LeftColumn + field.Columns,

        // It changes a field that cannot be edited.
        REQ_NEW_LINE => !field.Has(FieldOptions.Edit),

        // It wraps a row as it was before the first edit, and so loses that.
        (>= ' ' and < 256) or REQ_INS_CHAR => !Draft.IsEdited && !field.IsOneRow && field.Has(FieldOptions.Wrap)
            && Math.Max(Draft.Line.TextEnd(), Draft.Column) >= Draft.Sheet.Columns - 1,
        _ => false,
    };

    private bool ApplyAfter(Call call, View before)
    {
        Field field = Draft.Field;
        bool isSameField = field == before.Field;
        bool hasGrown = (Draft.Sheet.Rows, Draft.Sheet.Columns) != (before.Rows, before.Columns);
        bool mayLeave = KeyOf(call) is (>= 0 and <= REQ_DOWN_FIELD) or REQ_NEW_LINE || call.Name == "mouse";

        // ncurses shows what is typed into an invisible field, and cuts up a word that fills a row when it wraps.
        return !field.Has(FieldOptions.Visible) || Draft.Cuts.Any(cut => cut.Column == 0)

            // The rest are times at which it does not paint the current field, and so shows something else.
            || Form.Pages.Any(HasOverlap)
            || (isSameField && hasGrown && !field.IsOneRow && Draft.TopRow == before.TopRow && KeyOf(call) >= 0)
            || (isSameField && hasGrown && call.Name == "set_field_buffer" && runner.Fields[call.N(1)] != field)
            || (isSameField && before.TopRow > 0 && Draft.Offset == 0 && mayLeave)
            || (!isSameField && IsLinked(before.Field) && before.Field.Has(FieldOptions.EdgeInsertStay))
            || (!isSameField && field.ShowsAsEdited && field.Style != default
                && (IsLinked(field) || (Draft.Scrolls && !field.IsOneRow)));
    }

    private sealed record View(Field Field, int TopRow, int Rows, int Columns);
}

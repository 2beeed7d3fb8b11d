using static ManagedCurses.Curses;
using static ManagedCurses.Forms.CursesForms;

namespace ManagedCurses.Forms;

/// <summary>What the driver makes of KEY_MOUSE.</summary>
internal static class FormMouse
{
    public static int Drive(Form form)
    {
        if (form.Hooks.IsRunning)
        {
            return E_BAD_STATE;
        }

        Window? frame = form.Frame ?? form.StandardWindow;
        Window window = form.Painter.Window;
        if (getmouse(out MEVENT mouse) != OK || ClicksOf(mouse) is not (> 0 and var clicks) || !wenclose(frame, mouse.y, mouse.x))
        {
            return E_REQUEST_DENIED;
        }

        int top = 0, left = 0;
        _ = wmouse_trafo(window, ref top, ref left, to_screen: true);
        (int row, int column) = (mouse.y - top, mouse.x - left);
        if (row < 0 || row >= getmaxy(window))
        {
            return form.Driver.Request(clicks switch
            {
                1 => row < 0 ? REQ_PREV_FIELD : REQ_NEXT_FIELD,
                2 => row < 0 ? REQ_PREV_PAGE : REQ_NEXT_PAGE,
                _ => row < 0 ? REQ_FIRST_FIELD : REQ_LAST_FIELD,
            });
        }

        if (form.Pages[form.PageIndex].At(row, column) is not { } field)
        {
            return E_REQUEST_DENIED;
        }

        // ncurses drops the edits here. They are kept, and so must be checked.
        if (field != form.Current && form.Focus.Draft is { IsEdited: true } or { IsUnchecked: true }
            && form.Focus.Validate() != E_OK)
        {
            return E_INVALID_FIELD;
        }

        form.Focus.JumpTo(field);
        return clicks == 2 ? E_UNKNOWN_COMMAND : E_OK;
    }

    private static int ClicksOf(MEVENT mouse) =>
        BUTTON_CLICK(mouse.bstate, 1) ? 1
        : BUTTON_DOUBLE_CLICK(mouse.bstate, 1) ? 2
        : BUTTON_TRIPLE_CLICK(mouse.bstate, 1) ? 3
        : 0;
}

namespace ManagedCurses.Forms;

internal sealed class FormKeys(Form form)
{
    public bool Handle(InputEvent input) => form.IsPosted && input is null;
}

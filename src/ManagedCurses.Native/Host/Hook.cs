using ManagedCurses.Forms;
using ManagedCurses.Menus;

namespace ManagedCurses.Native.Host;

/// <summary>A function of the host's that a menu or form calls. It finds the structures current, and may make any call.</summary>
internal sealed unsafe class Hook(void* function)
{
    private void* Function => function;

    public static Action<Menu>? ForMenu(void* function) => function is null ? null : new Hook(function).Run;

    public static Action<Form>? ForForm(void* function) => function is null ? null : new Hook(function).Run;

    /// <summary>A field's check, or its way to the next or previous choice.</summary>
    public static Func<Field, object?, bool>? ForField(void* function) => function is null ? null : new Hook(function).Ask;

    public static Func<int, object?, bool>? ForCharacter(void* function) => function is null ? null : new Hook(function).Ask;

    public static void* FunctionOf(Delegate? hook) => hook?.Target is Hook known ? known.Function : null;

    private void Run(Menu menu)
    {
        MENU* mirror = MenuMirrors.PointerTo(menu);
        MenuMirrors.Publish(mirror);
        C.host_call(function, mirror, 0);
        MenuMirrors.Enter(mirror);
    }

    private void Run(Form form)
    {
        FORM* mirror = FormMirrors.PointerTo(form);
        FormMirrors.Publish(mirror);
        C.host_call(function, mirror, 0);
        FormMirrors.Enter(mirror);
    }

    private bool Ask(Field field, object? argument)
    {
        FIELD* mirror = FieldMirrors.PointerTo(field);
        FieldMirrors.Publish(mirror);
        bool answer = Ask(mirror, argument);
        FieldMirrors.Enter(mirror);
        return answer;
    }

    // Where each character is one byte, the function gets that, and can give it to isalpha.
    private bool Ask(int character, object? argument) =>
        Ask((void*)(Locale.IsUtf8 || Locale.IsLegacyMultibyte ? character : (int)Characters.ToC(character)), argument);

    // C's bool sets only the low byte of its register.
    private bool Ask(void* subject, object? argument) =>
        (byte)C.host_call(function, subject, (nint)UserPointer.Unbox(argument)) != 0;
}

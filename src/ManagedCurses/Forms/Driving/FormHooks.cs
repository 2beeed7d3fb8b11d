using System.Text;

namespace ManagedCurses.Forms;

/// <summary>A form's calls into the program: its hooks, and its fields' types. It knows when one is running.</summary>
internal sealed class FormHooks
{
    private int _hooks;
    private int _types;

    public Action<Form>? PageEntered { get; set; }

    public Action<Form>? PageLeaving { get; set; }

    public Action<Form>? FieldEntered { get; set; }

    public Action<Form>? FieldLeaving { get; set; }

    public bool IsInHook => _hooks > 0;

    /// <summary>Whether the program's code is running. It may not then move the focus, or cause a call to itself.</summary>
    public bool IsRunning => _hooks + _types > 0;

    public FormHooks Copy() =>
        new() { PageEntered = PageEntered, PageLeaving = PageLeaving, FieldEntered = FieldEntered, FieldLeaving = FieldLeaving };

    public void Run(Action<Form>? hook, Form form)
    {
        using var running = new Count(ref _hooks);
        hook?.Invoke(form);
    }

    /// <summary>Whether a field's type accepts the text in its buffer.</summary>
    public bool Accept(Field field)
    {
        using var running = new Count(ref _types);
        return field.Type is not { } type || (field.Has(FieldOptions.NullOk) && field.Buffers[0].All.TextEnd() == 0)
            || type.Accepts(field, field.Argument);
    }

    public bool Accept(Field field, Rune character)
    {
        using var running = new Count(ref _types);
        return field.Type?.Accepts(character, field.Argument) ?? true;
    }

    public bool Choose(Field field, bool next)
    {
        using var running = new Count(ref _types);
        return field.Type?.Choose(field, field.Argument, next) ?? false;
    }

    private readonly ref struct Count
    {
        private readonly ref int _count;

        public Count(ref int count) => (_count = ref count)++;

        public void Dispose() => _count--;
    }
}

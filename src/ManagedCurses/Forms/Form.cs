using ManagedCurses.Eti;
using static ManagedCurses.Curses;

namespace ManagedCurses.Forms;

/// <summary>Fields that the user fills in. The program's own loop gives it events. It is <c>FORM</c> in the X/Open API.</summary>
/// <remarks>It draws into its window at each change. The program refreshes that window.</remarks>
public sealed class Form
{
    private readonly Screen? _screen;
    private Field[] _fields = [];
    private FieldPainter? _painter;
    private FormKeys? _keys;

    /// <summary>Creates a form. Tab goes through the fields in the order given.</summary>
    /// <exception cref="ArgumentNullException"><paramref name="fields"/> is null.</exception>
    /// <exception cref="ArgumentException">There is no field, or one is null, freed, given twice, or in another form.</exception>
    public Form(params IEnumerable<Field> fields)
        : this(screen: null)
    {
        ArgumentNullException.ThrowIfNull(fields);
        Field[] all = [.. fields];
        if (all.Contains(null) || SetFields(all) != E_OK)
        {
            throw new ArgumentException("A form needs fields that are its own: not null, and in no form yet.", nameof(fields));
        }

        Options = 0;
    }

    private Form(Screen? screen) => (_screen, Focus, Driver) = (screen, new Focus(this), new FormDriver(this));

    /// <summary>The fields, in their order.</summary>
    public IReadOnlyList<Field> Fields => _fields.AsReadOnly();

    /// <summary>The field that the user edits, or null.</summary>
    /// <remarks>Setting it changes nothing while the present field's type refuses its text.</remarks>
    /// <exception cref="ArgumentException">The value is not a visible, active field of this form.</exception>
    /// <exception cref="InvalidOperationException">It is set from inside a hook.</exception>
    public Field? Current
    {
        get => Focus.Field;
        set
        {
            Field? former = Current;
            int result = ThrowIfBusy(value is null ? Focus.Release() : Focus.MoveTo(value));
            if (Current != former)
            {
                Focus.ShowEnd();
            }

            if (value is not null && result == E_REQUEST_DENIED)
            {
                throw new ArgumentException("Not a visible, active field of this form.", nameof(value));
            }
        }
    }

    /// <summary>Anything that the program wants to keep with the form.</summary>
    public object? Tag { get; set; }

    /// <summary>What a null form stands for, and what <see cref="Create"/> copies.</summary>
    internal static Form Defaults { get; } = new(screen: null);

    internal int Options { get; set; } = CursesForms.O_NL_OVERLOAD | CursesForms.O_BS_OVERLOAD;

    /// <summary>The window around the fields, as the program has set it. Only the mouse needs it.</summary>
    internal Window? Frame { get; set; }

    /// <summary>The window of the fields, as the program has set it.</summary>
    internal Window? Subwindow { get; set; }

    internal Window? StandardWindow => _screen?.Root ?? stdscr;

    internal FormHooks Hooks { get; private init; } = new();

    internal Focus Focus { get; }

    internal FormDriver Driver { get; }

    internal FieldPainter Painter => _painter ?? throw new InvalidOperationException("The form is not posted.");

    internal FormPage[] Pages { get; private set; } = [];

    internal int PageIndex { get; set; } = -1;

    internal int FieldCount => _fields.Length;

    /// <summary>The size that the fields need.</summary>
    internal (int Rows, int Columns) Size { get; private set; }

    internal bool IsPosted => _painter is not null;

    internal bool IsFreed { get; private set; }

    /// <summary>The C library's structure for this object.</summary>
    internal nint Mirror { get; set; }

    /// <summary>Draws the fields in a window. Posting it again, as after a resize, keeps the text and the caret.</summary>
    /// <returns>False if the fields do not fit. The form is then not posted.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="window"/> is null.</exception>
    /// <exception cref="ObjectDisposedException">The window is disposed, or the form is freed.</exception>
    /// <exception cref="InvalidOperationException">It is called from inside a hook.</exception>
    public bool Post(Window window)
    {
        ArgumentNullException.ThrowIfNull(window);
        ObjectDisposedException.ThrowIf(!HostWindows.IsLive(window), window);
        ObjectDisposedException.ThrowIf(IsFreed, this);
        Unpost();
        Frame = Subwindow = window;
        if (Current is { IsSelectable: false })
        {
            Focus.MoveToPage(PageIndex);
        }

        bool isNew = Focus.LastDraft.Field != Current;
        bool isPosted = Show(isClassic: false) == E_OK;
        if (isNew)
        {
            Focus.ShowEnd();
        }

        return isPosted;
    }

    /// <summary>Erases the fields from the window, if the form is posted. They keep their text.</summary>
    /// <exception cref="InvalidOperationException">It is called from inside a hook.</exception>
    public void Unpost()
    {
        Focus.Draft?.Save();
        ThrowIfBusy(Hide());
    }

    /// <summary>Acts on a key that edits or moves, a paste, or the mouse over a field.</summary>
    /// <returns>
    /// Whether the event was one of those, even if it changed nothing. Esc, and Enter in a field of one row, are the program's.
    /// So is every event while the form is not posted.
    /// </returns>
    /// <exception cref="ArgumentNullException"><paramref name="input"/> is null.</exception>
    /// <exception cref="InvalidOperationException">It is called from inside a hook.</exception>
    public bool Handle(InputEvent input)
    {
        ArgumentNullException.ThrowIfNull(input);
        ThrowIfBusy(Hooks.IsRunning ? E_BAD_STATE : E_OK);
        return IsPosted && (_keys ??= new FormKeys(this)).Handle(input);
    }

    /// <summary>Checks the text of every active field, starting with the current one. It goes to the first that fails.</summary>
    /// <returns>Whether all have passed.</returns>
    /// <exception cref="InvalidOperationException">It is called from inside a hook.</exception>
    public bool Validate()
    {
        ThrowIfBusy(Hooks.IsRunning ? E_BAD_STATE : E_OK);
        int? caret = Focus.Draft?.Offset;
        Field? invalid = Focus.Validate() != E_OK ? Current
            : Array.Find(_fields, field => field.IsSelectable && !Hooks.Accept(field));
        if (invalid is not null && invalid != Current)
        {
            Focus.MoveTo(invalid, validates: false);
            caret = null;
        }

        // A type that rewrites the text leaves the caret at its start.
        if (Focus.Draft?.Offset != caret)
        {
            Focus.ShowEnd();
        }

        return invalid is null;
    }

    /// <summary>A form with no fields, and with the default settings.</summary>
    internal static Form Create(Screen? screen) =>
        new(screen) { Options = Defaults.Options, Tag = Defaults.Tag, Hooks = Defaults.Hooks.Copy() };

    internal int Free()
    {
        int result = SetFields(null);
        IsFreed = result == E_OK;
        return result;
    }

    /// <summary>Replaces the fields, with none for null. If the new ones are refused, the form keeps those that it has.</summary>
    internal int SetFields(Field[]? fields)
    {
        if (IsPosted)
        {
            return E_POSTED;
        }

        if (fields is { Length: 0 or > FieldBuffers.MaxSide } || fields?.Any(field => field.IsFreed) == true)
        {
            return E_BAD_ARGUMENT;
        }

        fields ??= [];
        if (fields.Any(field => field.Form is not null && field.Form != this) || fields.Distinct().Count() < fields.Length)
        {
            return E_CONNECTED;
        }

        Array.ForEach(_fields, field => field.Form = null);
        (_fields, Pages) = (fields, FormPage.Divide(fields));
        Array.ForEach(fields, field => field.Form = this);
        Size = fields.Length == 0 ? default
            : (fields.Max(field => field.Top + field.Rows), fields.Max(field => field.Left + field.Columns));
        PageIndex = fields.Length == 0 ? -1 : 0;
        Focus.Reset();
        return E_OK;
    }

    /// <summary>Posts the form in the window that it has.</summary>
    internal int Show(bool isClassic)
    {
        Window? window = Subwindow ?? StandardWindow;
        int refusal = IsPosted ? E_POSTED
            : _fields.Length == 0 ? E_NOT_CONNECTED
            : Size.Rows > getmaxy(window) || Size.Columns > getmaxx(window) ? E_NO_ROOM
            : E_OK;
        if (refusal == E_OK)
        {
            _painter = new FieldPainter(window!, isClassic);
            Focus.Begin(keepsCaret: !isClassic);
        }

        return refusal;
    }

    internal int Hide()
    {
        if (!IsPosted || Hooks.IsRunning)
        {
            return IsPosted ? E_BAD_STATE : E_NOT_POSTED;
        }

        Focus.End();
        Painter.Close();
        _painter = null;
        return E_OK;
    }

    private static int ThrowIfBusy(int result) =>
        result == E_BAD_STATE ? throw new InvalidOperationException("This cannot be done from inside a hook.") : result;
}

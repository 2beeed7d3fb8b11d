using System.Text;
using static ManagedCurses.Curses;

namespace ManagedCurses.Forms;

/// <summary>A box of text in a <see cref="Forms.Form"/>. It is <c>FIELD</c> in the X/Open API.</summary>
/// <remarks><see cref="CursesForms"/> has the rest of its settings: types, options, justification and limits.</remarks>
public sealed class Field
{
    private Style _style;
    private Cell _background = new(' ');

    /// <summary>Creates an empty field that scrolls and grows with its text, and that typing never clears or leaves.</summary>
    /// <param name="rows">The height. With more than one row, words wrap.</param>
    /// <param name="columns">The width.</param>
    /// <param name="top">The row of the form's window at which it starts.</param>
    /// <param name="left">The column of the form's window at which it starts.</param>
    /// <exception cref="ArgumentOutOfRangeException">It is empty, or does not lie within the limits of a window.</exception>
    public Field(int rows, int columns, int top, int left)
        : this(rows, columns, top, left, offscreenRows: 0, IsValid(rows, columns, top, left, 0, 0)
            ? new FieldBuffers(rows, columns, extra: 0)
            : throw new ArgumentOutOfRangeException(
                nameof(rows), "A field has 1 to 64 million cells, and lies within 32,767 rows and columns."))
    {
        Options &= ~(FieldOptions.Static | FieldOptions.Blank | FieldOptions.AutoSkip);
        Options |= FieldOptions.InputLimit;
        _background = new Cell(' ', new Style { Attributes = TextAttributes.Underline });
    }

    private Field(int rows, int columns, int top, int left, int offscreenRows, FieldBuffers buffers)
    {
        (Rows, Columns, Top, Left, OffscreenRows, Buffers) = (rows, columns, top, left, offscreenRows, buffers);
        buffers.Fields.Add(this);
    }

    /// <summary>The text as it is now, with a line for each row, and without blanks at the end of either.</summary>
    /// <remarks>Setting it wraps words, leaves out what passes the limit, and shows a control character as in ^A.</remarks>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    public string Text
    {
        get => (Draft is { IsEdited: true } draft ? draft.Sheet : Buffers[0]).ToLines();
        set
        {
            SetBuffer(0, value ?? throw new ArgumentNullException(nameof(value)), wraps: Has(FieldOptions.Wrap));
            if (Draft is not null)
            {
                Form!.Focus.ShowEnd();
            }
        }
    }

    /// <summary>The style of the text. It combines with <see cref="Background"/> as a window's style does.</summary>
    public Style Style
    {
        get => _style;
        set => Restyle(value, _background);
    }

    /// <summary>The character and style of the blanks. The default is an underlined space.</summary>
    /// <remarks>After <see cref="Form.Post"/>, the colours that it leaves unset come from the window's background.</remarks>
    /// <exception cref="ArgumentException">The character does not take one column.</exception>
    public Cell Background
    {
        get => _background;
        set => Restyle(_style, value.Text == "" ? new Cell(' ', value.Style)
            : value.Width == 1 ? value
            : throw new ArgumentException("A background must take one column.", nameof(value)));
    }

    /// <summary>Anything that the program wants to keep with the field.</summary>
    public object? Tag { get; set; }

    /// <summary>What a null field stands for, and what <see cref="Create"/> copies.</summary>
    internal static Field Defaults { get; } = new(0, 0, 0, 0, 0, new FieldBuffers(0, 0, 0));

    internal int Rows { get; }

    internal int Columns { get; }

    internal int Top { get; private set; }

    internal int Left { get; private set; }

    internal int OffscreenRows { get; }

    internal FieldBuffers Buffers { get; }

    internal FieldOptions Options { get; private set; } = FieldOptions.Standard;

    internal int Justification { get; private set; }

    /// <summary>The most columns, or rows, that it grows to; or 0.</summary>
    internal int Limit { get; private set; }

    internal FieldType? Type { get; private set; }

    /// <summary>What the type has made of its arguments.</summary>
    internal object? Argument { get; private set; }

    /// <summary>The status flag: whether the user has changed the text.</summary>
    internal bool IsChanged { get; set; }

    /// <summary>Whether it shows as editing has left it, where a blank that was never typed has only the background.</summary>
    internal bool ShowsAsEdited { get; set; }

    internal bool StartsPage { get; set; }

    internal bool IsFreed { get; private set; }

    internal Form? Form { get; set; }

    internal int Index { get; set; }

    internal int Page { get; set; }

    /// <summary>The C library's structure for this object.</summary>
    internal nint Mirror { get; set; }

    internal bool IsOneRow => Rows + OffscreenRows == 1;

    internal bool IsEditable => Has(FieldOptions.Edit | FieldOptions.Active);

    internal bool IsSelectable => Has(FieldOptions.Visible | FieldOptions.Active);

    /// <summary>The text that is being edited, while this is the current field of a posted form.</summary>
    internal Draft? Draft => Form?.Focus.Draft is { } draft && draft.Field == this ? draft : null;

    private bool IsOnShownPage => Form is { IsPosted: true } && Form.PageIndex == Page;

    internal static bool IsValid(int rows, int columns, int top, int left, int offscreenRows, int extraBuffers) =>
        rows > 0 && columns > 0 && IsPlace(top, left) && offscreenRows >= 0 && extraBuffers >= 0
        && FieldBuffers.AreWithinLimits((long)rows + offscreenRows, columns, extraBuffers + 1L);

    /// <summary>A field with the default settings, or null if the type cannot copy its argument. The sizes are valid.</summary>
    internal static Field? Create(int rows, int columns, int top, int left, int offscreenRows, int extraBuffers) =>
        new Field(rows, columns, top, left, offscreenRows, new FieldBuffers(rows + offscreenRows, columns, extraBuffers))
            .WithSettingsOf(Defaults);

    internal static bool IsPlace(int top, int left) => (uint)top <= FieldBuffers.MaxSide && (uint)left <= FieldBuffers.MaxSide;

    internal bool Has(FieldOptions options) => (Options & options) == options;

    /// <summary>A field like this one at another place, with a copy of the buffers or a share in them.</summary>
    internal Field? CopyAt(int top, int left, bool isLinked) =>
        new Field(Rows, Columns, top, left, OffscreenRows, isLinked ? Buffers : Buffers.Copy()).WithSettingsOf(this);

    internal int Free()
    {
        if (Form is not null)
        {
            return E_CONNECTED;
        }

        IsFreed = true;
        Buffers.Fields.Remove(this);
        DropType();
        return E_OK;
    }

    internal int MoveTo(int top, int left)
    {
        int refusal = !IsPlace(top, left) ? E_BAD_ARGUMENT : Form is not null ? E_CONNECTED : E_OK;
        (Top, Left) = refusal == E_OK ? (top, left) : (Top, Left);
        return refusal;
    }

    internal int SetBuffer(int index, string text, bool wraps = false)
    {
        if ((uint)index >= Buffers.Count)
        {
            return E_BAD_ARGUMENT;
        }

        // ncurses makes room for the bytes, and programs see the size.
        int rowWidth = IsOneRow ? 0 : Columns;
        if (this.CanGrow)
        {
            this.GrowToHold(Math.Max(new SheetWriter([], rowWidth, wraps).Write(text), Encoding.UTF8.GetByteCount(text)));
        }

        Buffers[index].All.Clear();
        new SheetWriter(Buffers[index].All, rowWidth, wraps).Write(text);
        if (index == 0)
        {
            IsChanged = true;
            ShowNewText();
            ShowNewTextInLinks();
        }

        return E_OK;
    }

    internal void ShowNewText() => Redraw(static focus => focus.ShowNewText());

    /// <summary>Has the other fields that share the buffers show what those now hold.</summary>
    internal void ShowNewTextInLinks()
    {
        foreach (Field link in Buffers.Fields)
        {
            if (link != this)
            {
                link.IsChanged = true;
                link.ShowNewText();
            }
        }
    }

    internal int SetLimit(int limit)
    {
        if (limit < 0 || (limit > 0 && limit < this.Extent && !Has(FieldOptions.InputLimit)))
        {
            return E_BAD_ARGUMENT;
        }

        Limit = limit;
        if (limit > 0 && limit < this.Extent)
        {
            this.ShrinkToLimit();
            Draft?.IsUnpainted = true;
        }

        return E_OK;
    }

    internal int SetOptions(FieldOptions options)
    {
        options &= FieldOptions.All;
        if (Form is { IsPosted: true } && Form.Current == this)
        {
            return E_CURRENT;
        }

        FieldOptions changed = Options ^ options;
        Options = options;
        if (IsOnShownPage)
        {
            Form!.Painter.FollowOptions(this, changed);
        }

        return E_OK;
    }

    internal int SetJustification(int justification)
    {
        if (justification is < CursesForms.NO_JUSTIFICATION or > CursesForms.JUSTIFY_RIGHT)
        {
            return E_BAD_ARGUMENT;
        }

        if (justification != Justification)
        {
            Justification = justification;
            ShowNewLook();
        }

        return E_OK;
    }

    /// <summary>Sets the type, or with null none. If the type refuses its arguments, the field is left with none.</summary>
    internal int SetType(FieldType? type, FieldArguments arguments)
    {
        DropType();
        object? argument = null;
        return type is { IsFreed: true } ? E_BAD_ARGUMENT
            : type is null || (type.TryMakeArgument(arguments, out argument) && Adopt(type, argument)) ? E_OK
            : E_SYSTEM_ERROR;
    }

    private Field? WithSettingsOf(Field model)
    {
        (_style, _background, Tag) = (model._style, model._background, model.Tag);
        (Options, Justification, Limit) = (model.Options, model.Justification, model.Limit);
        (IsChanged, StartsPage) = (Defaults.IsChanged, Defaults.StartsPage);
        if (model.Type is not { } type || (type.TryCopyArgument(model.Argument, out object? copy) && Adopt(type, copy)))
        {
            return this;
        }

        Free();
        return null;
    }

    private bool Adopt(FieldType type, object? argument)
    {
        (Type, Argument) = (type, argument);
        type.Uses++;
        return true;
    }

    private void DropType()
    {
        (FieldType? type, object? argument) = (Type, Argument);
        (Type, Argument) = (null, null);
        type?.Uses -= 1;
        type?.FreeArgument(argument);
    }

    private void Restyle(Style style, Cell background)
    {
        if (style != _style || background != _background)
        {
            (_style, _background) = (style, background);
            ShowNewLook();
        }
    }

    private void ShowNewLook() => Redraw(static focus => focus.ShowNewLook());

    private void Redraw(Action<Focus> asCurrent)
    {
        if (Draft is not null)
        {
            asCurrent(Form!.Focus);
        }
        else if (IsOnShownPage && Has(FieldOptions.Visible))
        {
            Form!.Painter.Paint(this);
        }
    }
}

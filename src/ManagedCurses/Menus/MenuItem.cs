using static ManagedCurses.Curses;

namespace ManagedCurses.Menus;

/// <summary>One choice in a <see cref="Menus.Menu"/>. It is <c>ITEM</c> in <see cref="CursesMenus"/>.</summary>
/// <remarks>An item belongs to at most one menu. If that is posted, a change of the item is drawn at once.</remarks>
public sealed class MenuItem
{
    /// <summary>Creates an item that is enabled and not checked.</summary>
    /// <param name="name">What the menu shows, and what typing searches for.</param>
    /// <param name="description">What the menu shows beside the name.</param>
    /// <exception cref="ArgumentNullException">A text is null.</exception>
    public MenuItem(string name, string description = "")
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(description);
        (Name, Description) = (name, description);
    }

    /// <summary>What the menu shows, and what typing searches for.</summary>
    public string Name { get; private set; }

    /// <summary>What the menu shows beside the name. It may be empty.</summary>
    public string Description { get; private set; }

    /// <summary>Whether the item can be chosen. The default is true.</summary>
    /// <remarks>The user can still move to a disabled item, but cannot check or uncheck it.</remarks>
    public bool IsEnabled
    {
        get;
        set => Change(ref field, value);
    } = true;

    /// <summary>Whether the item is among those chosen. Only a menu with <see cref="Menu.IsMultiSelect"/> shows it.</summary>
    public bool IsChecked
    {
        get;
        set => Change(ref field, value);
    }

    /// <summary>Any object that the program wants to keep with the item.</summary>
    public object? Tag { get; set; }

    /// <summary>The item that stands for null in the X/Open calls, and from which new_item copies.</summary>
    internal static MenuItem Defaults { get; set; } = new("");

    /// <summary>The structure that stands for the item in the C library, or 0.</summary>
    internal nint Mirror { get; set; }

    internal bool IsFreed { get; private set; }

    internal Menu? Menu { get; private set; }

    /// <summary>The place among its menu's items, or 0 without a menu.</summary>
    internal int Index { get; private set; }

    internal int Options => IsEnabled ? CursesMenus.O_SELECTABLE : 0;

    internal int Row => Menu?.Layout.Grid.RowOf(Index) ?? 0;

    internal int Column => Menu?.Layout.Grid.ColumnOf(Index) ?? 0;

    internal MenuItem? Left => Sibling(Menu?.Layout.Grid.Left(Index));

    internal MenuItem? Right => Sibling(Menu?.Layout.Grid.Right(Index));

    internal MenuItem? Up => Sibling(Menu?.Layout.Grid.Up(Index));

    internal MenuItem? Down => Sibling(Menu?.Layout.Grid.Down(Index));

    internal bool IsVisible => Menu is { IsPosted: true } menu && (uint)(Row - menu.Place.TopRow) < menu.Layout.ShownRows;

    /// <summary>Does the work of new_item, and gives the code that C puts in errno.</summary>
    internal static MenuItem? Create(string? name, string? description, out int error)
    {
        error = string.IsNullOrEmpty(name) || !MenuText.IsPrintable(name) ? E_BAD_ARGUMENT : E_OK;
        return error != E_OK ? null : new MenuItem(name!, MenuText.IsPrintable(description) ? description ?? "" : "")
        {
            IsEnabled = Defaults.IsEnabled,
            IsChecked = Defaults.IsChecked,
            Tag = Defaults.Tag,
        };
    }

    /// <summary>For C programs, which own an item's texts and change them. The menu follows when it is next posted.</summary>
    internal void Rename(string name, string description) => (Name, Description) = (name, description);

    internal void Join(Menu? menu, int index) => (Menu, Index) = (menu, index);

    internal int Free()
    {
        IsFreed = Menu is null;
        return IsFreed ? E_OK : E_CONNECTED;
    }

    internal int SetValue(bool value)
    {
        if (this != Defaults && (!IsEnabled || Menu is { IsMultiSelect: false }))
        {
            return E_REQUEST_DENIED;
        }

        IsChecked = value;
        return E_OK;
    }

    internal int SetOptions(int options)
    {
        bool enables = (options & CursesMenus.O_SELECTABLE) != 0;
        if (IsEnabled && !enables && this != Defaults)
        {
            IsChecked = false;
        }

        IsEnabled = enables;
        return E_OK;
    }

    private MenuItem? Sibling(int? index) => index is { } found ? Menu!.Members[found] : null;

    private void Change(ref bool state, bool value)
    {
        if (state != value)
        {
            state = value;
            Menu?.View?.Show();
        }
    }
}

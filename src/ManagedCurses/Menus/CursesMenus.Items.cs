using static ManagedCurses.Curses;

namespace ManagedCurses.Menus;

// mitem_new, mitem_name, mitem_opts, mitem_userptr, mitem_value and mitem_visible: items.
public static partial class CursesMenus
{
    /// <summary>The item can be chosen.</summary>
    public const int O_SELECTABLE = 0x01;

    /// <summary>
    /// Creates an item from the defaults. It gives null if the name is empty or not printable, and leaves out a description that
    /// is not printable.
    /// </summary>
    public static MenuItem? new_item(string? name, string? description) => MenuItem.Create(name, description, out _);

    /// <summary>Ends an item that is in no menu.</summary>
    public static int free_item(MenuItem? item) => Live(item)?.Free() ?? E_BAD_ARGUMENT;

    /// <summary>The name of an item.</summary>
    public static string? item_name(MenuItem? item) => Live(item)?.Name;

    /// <summary>The description of an item, or null if it has none.</summary>
    public static string? item_description(MenuItem? item) => Live(item)?.Description is { Length: > 0 } text ? text : null;

    /// <summary>The place of an item in its menu, from 0, or ERR.</summary>
    public static int item_index(MenuItem? item) => item?.Menu is null ? ERR : item.Index;

    /// <summary>Whether an item is in the rows that its posted menu shows.</summary>
    public static bool item_visible(MenuItem? item) => item is { IsVisible: true };

    /// <summary>Selects or deselects an item. It must be selectable, and its menu must have O_ONEVALUE off.</summary>
    public static int set_item_value(MenuItem? item, bool value) => OrDefaults(item)?.SetValue(value) ?? E_BAD_ARGUMENT;

    /// <summary>Whether an item is selected.</summary>
    public static bool item_value(MenuItem? item) => OrDefaults(item) is { IsChecked: true };

    /// <summary>Sets all options of an item. The only one is O_SELECTABLE.</summary>
    public static int set_item_opts(MenuItem? item, int opts) => OrDefaults(item)?.SetOptions(opts) ?? E_BAD_ARGUMENT;

    /// <summary>Turns options of an item on.</summary>
    public static int item_opts_on(MenuItem? item, int opts) => set_item_opts(item, item_opts(item) | opts);

    /// <summary>Turns options of an item off.</summary>
    public static int item_opts_off(MenuItem? item, int opts) =>
        (opts & ~O_SELECTABLE) != 0 ? E_BAD_ARGUMENT : set_item_opts(item, item_opts(item) & ~opts);

    /// <summary>The options of an item.</summary>
    public static int item_opts(MenuItem? item) => OrDefaults(item)?.Options ?? 0;

    /// <summary>Keeps any object with an item.</summary>
    public static int set_item_userptr(MenuItem? item, object? userptr)
    {
        OrDefaults(item)?.Tag = userptr;
        return item is { IsFreed: true } ? E_BAD_ARGUMENT : E_OK;
    }

    /// <summary>The object that is kept with an item.</summary>
    public static object? item_userptr(MenuItem? item) => OrDefaults(item)?.Tag;

    private static MenuItem? Live(MenuItem? item) => item is { IsFreed: false } ? item : null;

    private static MenuItem? OrDefaults(MenuItem? item) => Live(item ?? MenuItem.Defaults);
}

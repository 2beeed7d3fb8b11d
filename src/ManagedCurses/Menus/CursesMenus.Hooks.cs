namespace ManagedCurses.Menus;

// menu_hook: calls back to the program.
public static partial class CursesMenus
{
    /// <summary>Sets what is called when a menu is posted, and after its current item changes.</summary>
    public static int set_item_init(Menu? menu, Action<Menu>? func) =>
        Set(menu, func, static (menu, hook) => menu.Hooks.ItemInit = hook);

    /// <summary>The hook from <see cref="set_item_init"/>, or null.</summary>
    public static Action<Menu>? item_init(Menu? menu) => OrDefaults(menu)?.Hooks.ItemInit;

    /// <summary>Sets what is called when a menu is unposted, and before its current item changes.</summary>
    public static int set_item_term(Menu? menu, Action<Menu>? func) =>
        Set(menu, func, static (menu, hook) => menu.Hooks.ItemTerm = hook);

    /// <summary>The hook from <see cref="set_item_term"/>, or null.</summary>
    public static Action<Menu>? item_term(Menu? menu) => OrDefaults(menu)?.Hooks.ItemTerm;

    /// <summary>Sets what is called when a menu is posted, and after its top row changes.</summary>
    public static int set_menu_init(Menu? menu, Action<Menu>? func) =>
        Set(menu, func, static (menu, hook) => menu.Hooks.MenuInit = hook);

    /// <summary>The hook from <see cref="set_menu_init"/>, or null.</summary>
    public static Action<Menu>? menu_init(Menu? menu) => OrDefaults(menu)?.Hooks.MenuInit;

    /// <summary>Sets what is called when a menu is unposted, and before its top row changes.</summary>
    public static int set_menu_term(Menu? menu, Action<Menu>? func) =>
        Set(menu, func, static (menu, hook) => menu.Hooks.MenuTerm = hook);

    /// <summary>The hook from <see cref="set_menu_term"/>, or null.</summary>
    public static Action<Menu>? menu_term(Menu? menu) => OrDefaults(menu)?.Hooks.MenuTerm;
}

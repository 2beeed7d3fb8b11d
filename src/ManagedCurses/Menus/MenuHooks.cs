namespace ManagedCurses.Menus;

/// <summary>What the program wants called when the current item or the top row changes.</summary>
internal sealed class MenuHooks
{
    public Action<Menu>? ItemInit { get; set; }

    public Action<Menu>? ItemTerm { get; set; }

    public Action<Menu>? MenuInit { get; set; }

    public Action<Menu>? MenuTerm { get; set; }

    /// <summary>Whether a hook is running. Nothing that would call another is allowed meanwhile.</summary>
    public bool IsRunning { get; private set; }

    public MenuHooks Copy() => new() { ItemInit = ItemInit, ItemTerm = ItemTerm, MenuInit = MenuInit, MenuTerm = MenuTerm };

    public void Leave(Menu menu, bool item, bool topRow)
    {
        Run(item ? ItemTerm : null, menu);
        Run(topRow ? MenuTerm : null, menu);
    }

    public void Enter(Menu menu, bool item, bool topRow)
    {
        Run(topRow ? MenuInit : null, menu);
        Run(item ? ItemInit : null, menu);
    }

    private void Run(Action<Menu>? hook, Menu menu)
    {
        IsRunning = true;
        try
        {
            hook?.Invoke(menu);
        }
        finally
        {
            IsRunning = false;
        }
    }
}

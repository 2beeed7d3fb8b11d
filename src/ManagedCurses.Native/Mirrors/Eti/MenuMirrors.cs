using ManagedCurses.Menus;

namespace ManagedCurses.Native.Mirrors;

/// <summary>Keeps each MENU in step with its <see cref="Menu"/>.</summary>
internal static unsafe class MenuMirrors
{
    private static MirrorPool<Menu> Pool => field ??= new(sizeof(MENU));

    // Null would mean the defaults, so a freed pointer stands for this.
    private static Menu Freed => field ??= Spent.By(new Menu(), CursesMenus.free_menu);

    public static Menu? At(MENU* mirror) => mirror is null ? null : MirrorPool<Menu>.At(mirror) ?? Freed;

    public static MENU* PointerTo(Menu? menu) => menu is null ? null : (MENU*)menu.Mirror;

    public static MENU* Add(Menu menu, ITEM** items)
    {
        var mirror = (MENU*)(menu.Mirror = (nint)Pool.Bind(menu));
        PublishMark(mirror);
        PublishConnection(mirror, items, former: []);
        Publish(mirror);
        return mirror;
    }

    public static void Remove(Menu menu, MenuItem[] items)
    {
        MENU* mirror = PointerTo(menu);
        PublishConnection(mirror, items: null, items);
        mirror->Pattern.Free();
        mirror->pattern = null;
        Pool.Release(mirror);
        menu.Mirror = 0;
    }

    /// <summary>Takes up what C has set in the windows that a call may draw in.</summary>
    public static void Enter(MENU* mirror) => Windows.EnterWithAncestors(MirrorPool<Menu>.At(mirror)?.Subwindow);

    /// <summary>Publishes the menu, its windows and its current item, and the other items if they are marked stale.</summary>
    public static void Publish(MENU* mirror)
    {
        if (MirrorPool<Menu>.At(mirror) is not { } menu)
        {
            return;
        }

        StoreLayout(mirror, menu.Layout);
        StoreSettings(mirror, menu);
        mirror->pindex = (short)mirror->Pattern.Set(menu.Pattern.Text);
        mirror->pattern = mirror->Pattern.Bytes;
        mirror->curitem = ItemMirrors.PointerTo(menu.Current);
        (mirror->toprow, mirror->status) = ((short)menu.Place.TopRow, (ushort)menu.Status);
        ItemMirrors.Store(menu.Current);
        if (mirror->HasStaleItems)
        {
            mirror->HasStaleItems = false;
            StoreEach(menu.Members);
        }

        Windows.PublishWithAncestors(menu.Subwindow);
    }

    public static void MarkItemsStale(MENU* mirror)
    {
        if (MirrorPool<Menu>.At(mirror) is not null)
        {
            mirror->HasStaleItems = true;
        }
    }

    public static void PublishMark(MENU* mirror)
    {
        if (MirrorPool<Menu>.At(mirror) is { } menu)
        {
            mirror->mark = MarkOf(menu);
            mirror->marklen = (short)new TEXT(mirror->mark).length;
        }
    }

    public static byte* MarkOf(Menu? menu) =>
        CursesMenus.menu_mark(menu) is { } mark ? CStrings.Lasting(Locale.Encode(mark)) : null;

    /// <summary>Publishes that a menu has other items, which came in an array of the program's.</summary>
    public static void PublishConnection(MENU* mirror, ITEM** items, MenuItem[] former)
    {
        StoreEach(former);
        mirror->items = items;
        mirror->HasStaleItems = true;

        // The pattern then stays where it is, since it cannot be longer than a name.
        foreach (MenuItem item in At(mirror)!.Members)
        {
            mirror->Pattern.Reserve(item.Name.Length);
        }
    }

    private static void StoreEach(MenuItem[] items)
    {
        foreach (MenuItem item in items)
        {
            ItemMirrors.Store(item);
        }
    }

    private static void StoreLayout(MENU* mirror, MenuLayout layout)
    {
        (mirror->height, mirror->width) = ((short)layout.Height, (short)layout.Width);
        (mirror->rows, mirror->cols) = ((short)layout.Grid.Rows, (short)layout.Grid.Columns);
        (mirror->frows, mirror->fcols) = ((short)layout.FormatRows, (short)layout.FormatColumns);
        (mirror->arows, mirror->nitems, mirror->opt) = ((short)layout.ShownRows, (short)layout.Count, layout.Options);
        (mirror->namelen, mirror->desclen) = ((short)layout.NameWidth, (short)layout.DescriptionWidth);
        (mirror->itemlen, mirror->spc_desc) = ((short)layout.ItemWidth, (short)layout.DescriptionSpacing);
        (mirror->spc_rows, mirror->spc_cols) = ((short)layout.RowSpacing, (short)layout.ColumnSpacing);
    }

    private static void StoreSettings(MENU* mirror, Menu menu)
    {
        mirror->userwin = Windows.PointerTo(menu.Frame);
        mirror->usersub = Windows.PointerTo(menu.Subwindow);
        mirror->fore = Characters.ToC(CursesMenus.menu_fore(menu));
        mirror->back = Characters.ToC(CursesMenus.menu_back(menu));
        mirror->grey = Characters.ToC(CursesMenus.menu_grey(menu));
        mirror->pad = (byte)menu.Pad;
        mirror->menuinit = Hook.FunctionOf(menu.Hooks.MenuInit);
        mirror->menuterm = Hook.FunctionOf(menu.Hooks.MenuTerm);
        mirror->iteminit = Hook.FunctionOf(menu.Hooks.ItemInit);
        mirror->itemterm = Hook.FunctionOf(menu.Hooks.ItemTerm);
        mirror->userptr = UserPointer.Unbox(menu.Tag);
    }
}

using static ManagedCurses.Curses;

namespace ManagedCurses.Menus;

// What a menu holds, and the steps that both APIs are made of.
public sealed partial class Menu
{
    private const int PostedBit = 1;
    private const int InHookBit = 2;

    /// <summary>The structure that stands for the menu in the C library, or 0.</summary>
    internal nint Mirror { get; set; }

    /// <summary>The items. A call through IReadOnlyList makes Native AOT add that interface to every array type.</summary>
    internal MenuItem[] Members { get; private set; } = [];

    internal MenuLayout Layout { get; private init; } = new();

    internal MenuHooks Hooks { get; private init; } = new();

    internal MenuPattern Pattern { get; } = new();

    internal MenuDriver Driver { get; }

    /// <summary>It is null unless the menu is posted.</summary>
    internal MenuView? View { get; private set; }

    internal MenuPlace Place { get; private set; }

    /// <summary>The outer window, in which clicks count. With none set, it is stdscr.</summary>
    internal Window? Frame
    {
        get => field ?? stdscr;
        private set;
    }

    /// <summary>The window that shows the items. With none set, it is the outer one.</summary>
    internal Window? Subwindow
    {
        get => field ?? Frame;
        private set;
    }

    internal string? Mark { get; private set; } = "-";

    internal char Pad { get; private set; } = ' ';

    internal bool IsPosted => View is not null;

    internal bool IsFreed { get; private set; }

    /// <summary>The bits of the field status in menu.h that tell something about the menu, and not about its storage.</summary>
    internal int Status => (IsPosted ? PostedBit : 0) | (Hooks.IsRunning ? InHookBit : 0);

    /// <summary>Changes the current item and the top row. A posted menu calls the hooks, and shows the change.</summary>
    internal void MoveTo(MenuPlace place)
    {
        MenuPlace reached = place with { TopRow = Math.Min(place.TopRow, Layout.LastTopRow) };
        if (View is not { } view)
        {
            Place = reached;
        }
        else if (place == Place)
        {
            view.PlaceCursor();
        }
        else
        {
            (bool item, bool topRow) = (place.Item != Place.Item, place.TopRow != Place.TopRow);
            Hooks.Leave(this, item, topRow);
            Place = reached;
            Hooks.Enter(this, item, topRow);
            view.Show();
        }
    }

    internal int SetCurrent(MenuItem? item)
    {
        if (item?.Menu != this)
        {
            return E_BAD_ARGUMENT;
        }

        if (Hooks.IsRunning)
        {
            return E_BAD_STATE;
        }

        if (item != Current)
        {
            // ncurses scrolls first, and calls no hook for that.
            Place = Place with { TopRow = Layout.TopRowForJump(Place.TopRow, item.Index) };
            Pattern.Clear();
            MoveTo(Place with { Item = item.Index });
        }

        return E_OK;
    }

    internal int Close()
    {
        if (Hooks.IsRunning)
        {
            return E_BAD_STATE;
        }

        if (View is not { } view)
        {
            return E_NOT_POSTED;
        }

        Hooks.Leave(this, item: true, topRow: true);
        View = null;
        view.Close();
        return E_OK;
    }

    private void Open(MenuView view)
    {
        View = view;
        Hooks.Enter(this, item: true, topRow: true);
        view.Show();
    }

    /// <summary>Takes items into a menu that has none. It takes all of them or none.</summary>
    /// <remarks>They are measured for the screen of a window, if one is given, and again when the menu is posted.</remarks>
    private bool TryConnect(MenuItem[] items, Window? window = null)
    {
        for (int index = 0; index < items.Length; index++)
        {
            if (items[index] is not { Menu: null, IsFreed: false })
            {
                Release(items[..index]);
                return false;
            }

            items[index].Join(this, index);
        }

        (Members, Layout.Count) = (items, items.Length);
        Rewind();
        Pattern.Prepare(items);
        Measure(window, isClassic: true);
        return true;
    }

    private static void Release(MenuItem[] items)
    {
        foreach (MenuItem item in items)
        {
            item.Join(null, 0);
        }
    }

    private void Measure(Window? window, bool isClassic)
    {
        (Layout.MarkWidth, Layout.NameWidth, Layout.DescriptionWidth) = (MenuText.Width(Mark, window), 0, 0);
        foreach (MenuItem item in Members)
        {
            Layout.NameWidth = Math.Max(Layout.NameWidth, Width(item.Name));
            Layout.DescriptionWidth = Math.Max(Layout.DescriptionWidth, Width(item.Description));
        }

        int Width(string text) => isClassic ? MenuText.ClassicWidth(text, window) : MenuText.Width(text, window);
    }

    private void Uncheck()
    {
        foreach (MenuItem item in Members)
        {
            item.IsChecked = false;
        }
    }
}

using System.Diagnostics.CodeAnalysis;
using ManagedCurses.Eti;
using static ManagedCurses.Curses;
using static ManagedCurses.Menus.CursesMenus;

namespace ManagedCurses.Menus;

/// <summary>A list of items from which the user chooses. It is <c>MENU</c> in <see cref="CursesMenus"/>.</summary>
/// <remarks>
/// Once it is posted in a window, it draws each change there. The program's own loop gives it events, and refreshes the window.
/// One thread at a time may use it.
/// </remarks>
public sealed partial class Menu
{
    private MenuEvents? _events;

    /// <summary>Creates a menu whose first item is current. It may have no items.</summary>
    /// <exception cref="ArgumentNullException"><paramref name="items"/> is null.</exception>
    /// <exception cref="ArgumentException">An item is null, is given twice, or belongs to another menu.</exception>
    public Menu(params IEnumerable<MenuItem> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        Driver = new MenuDriver(this);
        if (!TryConnect([.. items]))
        {
            throw new ArgumentException("An item is null, is given twice, or belongs to another menu.", nameof(items));
        }
    }

    /// <summary>The items, in their order.</summary>
    public IReadOnlyList<MenuItem> Items => Members.AsReadOnly();

    /// <summary>The item that the user is at, or null if there are no items. Setting it scrolls it into view.</summary>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    /// <exception cref="ArgumentException">The value is not one of this menu's items.</exception>
    /// <exception cref="InvalidOperationException">It is set from inside one of the menu's hooks.</exception>
    [DisallowNull]
    public MenuItem? Current
    {
        get => Layout.Count == 0 ? null : Members[Place.Item];
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            CheckUsable();
            if (SetCurrent(value) != E_OK)
            {
                throw new ArgumentException("The item is not in this menu.", nameof(value));
            }
        }
    }

    /// <summary>The style of ordinary items, and of the space between items.</summary>
    /// <remarks>
    /// After <see cref="Post"/>, the other two styles take from it the colours that they leave unset. What is still unset comes
    /// from the window's background.
    /// </remarks>
    public Style Style
    {
        get;
        set => Change(ref field, value);
    }

    /// <summary>The style of the current item. The default is reverse video.</summary>
    /// <remarks>After <see cref="post_menu"/>, checked items have it too.</remarks>
    public Style CurrentStyle
    {
        get;
        set => Change(ref field, value);
    } = new() { Attributes = TextAttributes.Reverse };

    /// <summary>The style of disabled items. The default is underlined.</summary>
    public Style DisabledStyle
    {
        get;
        set => Change(ref field, value);
    } = new() { Attributes = TextAttributes.Underline };

    /// <summary>Whether Space checks and unchecks items. The default is false.</summary>
    public bool IsMultiSelect
    {
        get => !Layout.Has(O_ONEVALUE);
        set
        {
            Layout.Options = value ? Layout.Options & ~O_ONEVALUE : Layout.Options | O_ONEVALUE;
            View?.Show();
        }
    }

    /// <summary>Any object that the program wants to keep with the menu.</summary>
    public object? Tag { get; set; }

    /// <summary>Draws the menu from the top left of a window, and keeps it up to date there.</summary>
    /// <remarks>
    /// It shows as many rows as the window has, unless <see cref="set_menu_format"/> has chosen a number. Post it again after a
    /// resize: it is laid out anew, and keeps its current item and its checks.
    /// </remarks>
    /// <returns>False if the menu does not fit. It is then not posted.</returns>
    /// <exception cref="ArgumentNullException"><paramref name="window"/> is null.</exception>
    /// <exception cref="ObjectDisposedException">The window is disposed.</exception>
    /// <exception cref="InvalidOperationException">It is called from inside one of the menu's hooks.</exception>
    public bool Post(Window window)
    {
        ArgumentNullException.ThrowIfNull(window);
        ObjectDisposedException.ThrowIf(!HostWindows.IsLive(window), window);
        Unpost();
        (Frame, Subwindow) = (window, window);
        if (!Layout.HasChosenRows)
        {
            Layout.FormatRows = ((window.Rows - 1) / Layout.RowSpacing) + 1;
        }

        if (Layout.Count > 0)
        {
            Place = Place with { TopRow = Layout.TopRowNear(Math.Min(Place.TopRow, Layout.LastTopRow), Place.Item) };
        }

        Layout.UpdateWidth();
        Measure(window, isClassic: false);
        if (Layout.Height > window.Rows || Layout.Width > window.Columns)
        {
            return false;
        }

        Open(new MenuView(this, window, isClassic: false));
        return true;
    }

    /// <summary>Erases the menu from its window, if it is posted. It keeps its current item and its checks.</summary>
    /// <exception cref="InvalidOperationException">It is called from inside one of the menu's hooks.</exception>
    public void Unpost()
    {
        CheckUsable();
        _ = Close();
    }

    /// <summary>Acts on a key that moves or searches, a paste, or a left click or the wheel in the menu's window.</summary>
    /// <remarks>
    /// The arrows, Home, End, PageUp and PageDown move. Typing or pasting goes to the item whose name starts so, and Backspace
    /// takes back a character. With <see cref="IsMultiSelect"/>, Space checks or unchecks the current item.
    /// </remarks>
    /// <returns>
    /// Whether the event was one of those, even if it changed nothing. Tab, Enter, Esc and all other events are the program's. So
    /// is a double click on an item, after it has made that item current. A menu that is empty or not posted takes no event.
    /// </returns>
    /// <exception cref="ArgumentNullException"><paramref name="input"/> is null.</exception>
    /// <exception cref="InvalidOperationException">It is called from inside one of the menu's hooks.</exception>
    public bool Handle(InputEvent input)
    {
        ArgumentNullException.ThrowIfNull(input);
        CheckUsable();
        return View is { } view && Layout.Count > 0 && (_events ??= new MenuEvents(this)).Handle(input, view.Window);
    }

    private void CheckUsable()
    {
        ObjectDisposedException.ThrowIf(IsFreed, this);
        if (Hooks.IsRunning)
        {
            throw new InvalidOperationException("A hook cannot move in its own menu, post it or unpost it.");
        }
    }

    private void Change(ref Style style, Style value)
    {
        if (style != value)
        {
            style = value;
            View?.Show();
        }
    }
}

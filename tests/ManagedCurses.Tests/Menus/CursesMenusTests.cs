using System.Reflection;
using ManagedCurses.Menus;
using static ManagedCurses.Curses;
using static ManagedCurses.Menus.CursesMenus;
using static ManagedCurses.Tests.Menus.ClassicMenus;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Menus;

/// <summary>Bad input, and what else the scripts that run on ncurses cannot show.</summary>
[Collection(nameof(ProcessState))]
public sealed class CursesMenusTests : IDisposable
{
    private static readonly MethodInfo[] Calls = typeof(CursesMenus).GetMethods(BindingFlags.Public | BindingFlags.Static);

    private readonly ClassicScreen _screen = new(3, 8);

    public void Dispose()
    {
        ResetDefaults();
        _screen.Dispose();
    }

    [Fact]
    public void EveryFunctionAndConstantOfTheHeaderIsThere()
    {
        string header = File.Exists("/usr/include/menu.h") ? File.ReadAllText("/usr/include/menu.h") : null;
        Assert.SkipWhen(header is null, "menu.h is not installed.");
        string[] words = header.Split([' ', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries);

        IEnumerable<string> functions = words.Select(word => word.Split('(')).Where(parts => parts.Length > 1)
            .Select(parts => parts[0])
            .Where(name => name.Contains('_') && name.All(letter => letter is '_' or >= 'a' and <= 'z'));
        IEnumerable<string> constants = words.Where((word, index) => index > 0 && words[index - 1] == "#define"
            && (word.Split('_')[0] is "O" or "REQ" || word.EndsWith("MENU_COMMAND", StringComparison.Ordinal)));

        Assert.Equal(functions.Append("new_menu_sp").Order(), Calls.Select(call => call.Name).Order());
        Assert.Equal(constants.Order(), typeof(CursesMenus).GetFields().Select(field => field.Name).Order());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void NullIsTheDefaultsOrABadArgument(bool hasScreen)
    {
        set_term(hasScreen ? _screen.Screen : null);

        IEnumerable<string> refusing = Calls.Where(call => Invoke(call, null, null) is E_BAD_ARGUMENT).Select(call => call.Name);

        Assert.Equal(
            "free_item free_menu menu_driver pos_menu_cursor post_menu scale_menu set_current_item set_menu_items set_menu_pad "
            + "set_menu_pattern set_top_row unpost_menu",
            string.Join(' ', refusing.Order(StringComparer.Ordinal)));
    }

    [Fact]
    public void WhatIsFreedIsABadArgument()
    {
        MenuItem item = new_item("a", "b");
        Menu menu = new_menu([item]);
        Assert.Equal([E_OK, E_OK], [free_menu(menu), free_item(item)]);

        foreach (MethodInfo call in Calls.Where(call => call.GetParameters()[0].Name is "menu" or "item"))
        {
            object expected = call.Name switch
            {
                "item_count" or "item_index" or "top_row" => ERR,
                "item_opts" or "menu_opts" => 0,
                _ when call.ReturnType == typeof(int) => E_BAD_ARGUMENT,
                _ => Default(call.ReturnType),
            };
            Assert.Equal((call.Name, expected), (call.Name, Invoke(call, menu, item)));
        }

        Assert.Null(new_menu([item]));
        Assert.Throws<ObjectDisposedException>(() => menu.Post(stdscr));
    }

    [Fact]
    public void WhatIsInUseCannotBeFreed()
    {
        Menu menu = Posted("a b");

        Assert.Equal(E_POSTED, free_menu(menu));
        Assert.Equal(E_POSTED, set_menu_items(menu, null));
        Assert.Equal(E_CONNECTED, free_item(current_item(menu)));
        Assert.Equal(E_OK, menu_driver(menu, REQ_DOWN_ITEM));
    }

    [Fact]
    public void DisablingClearsTheValueOfAnyItemButTheDefaults()
    {
        set_item_value(null, true);
        MenuItem item = new_item("a", null);

        item_opts_off(item, O_SELECTABLE);
        item_opts_off(null, O_SELECTABLE);

        Assert.Equal([false, true], [item_value(item), item_value(null)]);
    }

    [Fact]
    public void AFailedCreationTellsWhy()
    {
        MenuItem[] items = Items("a");
        new_menu(items);

        Assert.Equal((null, E_BAD_ARGUMENT), (MenuItem.Create("a\e", null, out int error), error));
        Assert.Equal((null, E_NOT_CONNECTED), (Menu.Create(stdscr, items, out error), error));
    }

    [Fact]
    public void ItemsEndAtANullOrWithTheirArray()
    {
        MenuItem[] items = [.. Items("a b"), null, .. Items("c")];

        Menu menu = new_menu(items);

        Assert.Equal([2, 1, 0], [item_count(menu), item_count(new_menu(items[3..])), item_count(new_menu([]))]);
        Assert.Same(items, menu_items(menu));
        Assert.Null(item_description(new_item("a", "\e[m")));
    }

    [Fact]
    public void AHookCannotMovePostOrFree()
    {
        Menu menu = Posted("a b c", rows: 1);
        int[] results = [];
        set_item_init(menu, inner => results =
        [
            menu_driver(inner, REQ_DOWN_ITEM), set_current_item(inner, inner.Items[0]), set_top_row(inner, 0),
            set_menu_pattern(inner, "c"), post_menu(inner), unpost_menu(inner), free_menu(inner),
        ]);

        menu_driver(menu, REQ_DOWN_ITEM);

        Assert.Equal([.. Enumerable.Repeat(E_BAD_STATE, 6), E_POSTED], results);
        Assert.Equal("-b      ", stdscr.GetText(0));
    }

    [Fact]
    public void AWindowThatIsTooSmallIsRefusedOrForTheCLibraryShowsWhatFits()
    {
        Menu menu = new_menu(Items("abc d e f"));
        set_menu_sub(menu, derwin(stdscr, 2, 3, 0, 0));

        Assert.Equal([E_NO_ROOM, E_NOT_POSTED], [post_menu(menu), menu_driver(menu, REQ_LAST_ITEM)]);
        Assert.Equal([E_OK, E_OK], [menu.PostClassic(clips: true), menu_driver(menu, REQ_LAST_ITEM)]);

        AssertRows(stdscr, " ab     ", " d      ", "        ");
    }

    [Fact]
    public void TheWindowsOfAPostedMenuCanBeDeleted()
    {
        Window frame = newwin(3, 8, 0, 0), inner = derwin(frame, 2, 4, 0, 0);
        Menu menu = new_menu(Items("a b c"));
        set_menu_win(menu, frame);
        set_menu_sub(menu, inner);
        menu.PostClassic(clips: true);
        int[] deleted = [];
        set_item_term(menu, _ => deleted = [delwin(inner), delwin(frame)]);

        Assert.Equal(E_OK, menu_driver(menu, 'b'));
        Assert.Equal([OK, OK], deleted);

        ungetmouse(new MEVENT { bstate = BUTTON1_CLICKED });
        Assert.Equal(E_REQUEST_DENIED, menu_driver(menu, KEY_MOUSE));
        Assert.Equal([E_OK, E_OK, E_SYSTEM_ERROR], [pos_menu_cursor(menu), unpost_menu(menu), post_menu(menu)]);
    }

    [Fact]
    public void APostedMenuFollowsTheScreenAsItShrinksAndGrows()
    {
        Menu menu = Posted("abcd e f");

        resize_term(1, 2);
        menu_driver(menu, REQ_DOWN_ITEM);
        AssertRows(stdscr, " a");

        resize_term(3, 6);
        menu_driver(menu, REQ_DOWN_ITEM);
        AssertRows(stdscr, " abcd ", " e    ", "-f    ");
    }

    [Fact]
    public void UnpostingLeavesNoWindowBehind()
    {
        int windows = stdscr.Desktop.Windows.Count;

        unpost_menu(Posted("a"));

        Assert.Equal(windows, stdscr.Desktop.Windows.Count);
    }

    [Fact]
    public void AMenuShowsOnTheScreenThatItWasMadeFor()
    {
        Screen other = OpenScreen(1, 3);

        post_menu(new_menu_sp(other, Items("a")));

        AssertRows(other.Root, "-a ");
        Assert.Equal("        ", stdscr.GetText(0));
    }

    [Fact]
    public void TheObjectApiIgnoresTheDefaults()
    {
        set_menu_fore(null, A_BOLD);
        item_opts_off(null, O_SELECTABLE);

        Assert.Equal([A_BOLD, A_REVERSE], [menu_fore(new_menu(null)), menu_fore(new Menu())]);
        Assert.Equal([false, true], [new_item("a", "").IsEnabled, new MenuItem("a").IsEnabled]);
    }

    [Fact]
    public void ARequestAllocatesNothing()
    {
        Menu menu = new_menu(Items("a ab 日 e\u0301 b c d e f", "é"));
        menu_opts_off(menu, O_ONEVALUE);
        set_menu_format(menu, 2, 2);
        set_item_init(menu, _ => { });
        post_menu(menu);
        int[] codes = [.. Enumerable.Range(MIN_MENU_COMMAND, 17), 'a', REQ_NEXT_MATCH, REQ_BACK_PATTERN, 0xE6, 0x97, 0xA5];
        long Round()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (int code in codes)
            {
                menu_driver(menu, code);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Round();

        Assert.Equal(0, Round());
    }

    private static object Default(Type type) => type.IsValueType && type != typeof(void) ? Activator.CreateInstance(type) : null;

    private static object Invoke(MethodInfo call, Menu menu, MenuItem item) => call.Invoke(
        null, [.. call.GetParameters().Select(each => each.Name switch { "menu" => menu, "item" => item, _ => (object)null })]);
}

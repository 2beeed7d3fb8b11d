using ManagedCurses.Menus;
using static ManagedCurses.Curses;
using static ManagedCurses.Menus.CursesMenus;
using static ManagedCurses.Tests.Menus.ClassicMenus;
using static ManagedCurses.Tests.Support.Windows;

namespace ManagedCurses.Tests.Menus;

/// <summary>Where menus differ from ncurses on purpose. docs/compatibility.md says what ncurses does.</summary>
[Collection(nameof(ProcessState))]
public sealed class MenuDifferenceTests : IDisposable
{
    private readonly ClassicScreen _screen = new(2, 12);

    public void Dispose() => _screen.Dispose();

    [Fact]
    public void AnItemStaysInItsFirstMenu()
    {
        (Menu first, Menu second) = (Posted("a b"), new_menu(null));
        MenuItem free = new_item("c", null);

        Assert.Null(new_menu([free, first.Items[1]]));
        Assert.Equal(E_CONNECTED, set_menu_items(second, [free, first.Items[1]]));

        Assert.Equal(E_OK, set_current_item(first, first.Items[1]));
        Assert.Equal([E_CONNECTED, E_OK], [free_item(first.Items[1]), free_item(free)]);
    }

    [Fact]
    public void AnItemCannotBeInAMenuTwice()
    {
        MenuItem item = new_item("a", null);

        Assert.Null(new_menu([item, item]));
        Assert.Equal(E_CONNECTED, set_menu_items(new_menu(null), [item, item]));
    }

    [Fact]
    public void APatternMayBeAnyText()
    {
        Menu menu = Posted("a Éa 日本");

        Assert.All("日"u8.ToArray(), part => Assert.Equal(E_OK, menu_driver(menu, part)));
        Assert.Equal(("日本", "日"), (menu.Current.Name, menu_pattern(menu)));
        Assert.Equal((E_OK, ""), (menu_driver(menu, REQ_BACK_PATTERN), menu_pattern(menu)));
        Assert.Equal(E_UNKNOWN_COMMAND, menu_driver(menu, 0xFF));
        Assert.Equal((E_OK, "Éa"), (set_menu_pattern(menu, "é"), menu.Current.Name));
    }

    [Fact]
    public void ASearchCanTellCapitals()
    {
        Menu menu = new_menu(Items("x ab Ab"));
        menu_opts_off(menu, O_IGNORECASE);

        Assert.Equal(E_NO_MATCH, set_menu_pattern(menu, "X"));
        Assert.Equal((E_OK, "Ab"), (set_menu_pattern(menu, "Ab"), menu.Current.Name));
    }

    [Fact]
    public void AMarkIsMeasuredInColumns()
    {
        set_menu_mark(null, "→");
        Menu menu = Posted("ab cd");
        ResetDefaults();

        menu_driver(menu, REQ_DOWN_ITEM);

        AssertRows(stdscr, " ab         ", "→cd         ");
    }

    [Fact]
    public void ColumnsStayInPlaceAfterACombiningMark()
    {
        Posted("e\u0301 ab cd", columns: 3);

        Assert.Equal("-e\u0301   ab  cd ", stdscr.GetText(0));
    }

    [Fact]
    public void ColumnsStayInPlaceWhenDescriptionsAreTurnedOff()
    {
        Menu menu = new_menu(Items("a b", "de"));
        set_menu_format(menu, 1, 2);
        menu_opts_off(menu, O_SHOWDESC);
        post_menu(menu);

        menu_driver(menu, REQ_RIGHT_ITEM);

        Assert.Equal(" a    -b    ", stdscr.GetText(0));
    }

    [Fact]
    public void ACombiningMarkThatStartsANameIsLeftOut()
    {
        Posted("\u0301a");

        Assert.Equal("-a          ", stdscr.GetText(0));
    }

    [Fact]
    public void AChangeOfOrderShowsEveryItem()
    {
        Menu menu = new_menu(Items("a b c d"));
        menu_opts_off(menu, O_ROWMAJOR);
        set_menu_format(menu, 2, 3);

        menu_opts_on(menu, O_ROWMAJOR);
        post_menu(menu);

        AssertRows(stdscr, "-a  b  c    ", " d          ");
    }

    [Fact]
    public void GoingAroundCanBeTurnedOnAndOffBetweenPosts()
    {
        Menu menu = Posted("a b");
        int UpAfter(Func<Menu, int, int> change)
        {
            unpost_menu(menu);
            change(menu, O_NONCYCLIC);
            post_menu(menu);
            menu_driver(menu, REQ_FIRST_ITEM);
            return menu_driver(menu, REQ_UP_ITEM);
        }

        Assert.Equal([E_OK, E_REQUEST_DENIED], [UpAfter(menu_opts_off), UpAfter(menu_opts_on)]);
    }

    [Fact]
    public void AJumpShowsItsItem()
    {
        Menu menu = Posted("a b c d e f g h i j k l", rows: 2);

        set_top_row(menu, 4);
        set_current_item(menu, menu.Items[8]);
        Assert.Equal(8, top_row(menu));

        set_top_row(menu, 4);
        set_menu_pattern(menu, "i");
        Assert.Equal(8, top_row(menu));
    }

    [Fact]
    public void AWindowThatGrowsShowsMoreAndNeverHalfACharacter()
    {
        Window window = newwin(1, 4, 0, 0);
        Menu menu = new_menu(Items("日本 b"));
        set_menu_sub(menu, window);
        menu.PostClassic(clips: true);
        AssertRows(window, "-日 ");

        wresize(window, 2, 5);
        menu_driver(menu, REQ_DOWN_ITEM);

        AssertRows(window, " 日本", "-b   ");
    }

    [Fact]
    public void AMenuMayHaveMoreItemsThanAShortCounts()
    {
        Menu menu = Posted(string.Join(' ', Enumerable.Range(0, 70_000)), rows: 2);

        menu_driver(menu, REQ_LAST_ITEM);

        AssertRows(stdscr, " 69998      ", "-69999      ");
    }
}

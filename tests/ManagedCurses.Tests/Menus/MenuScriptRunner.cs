using ManagedCurses.Menus;
using ManagedCurses.Tests.XOpen.Differential;
using static ManagedCurses.Curses;
using static ManagedCurses.Menus.CursesMenus;

namespace ManagedCurses.Tests.Menus;

/// <summary>Runs a script of menu calls on this library, and reports as tests/oracles/menus.c does.</summary>
internal sealed class MenuScriptRunner() : ScriptRunner(Size.Rows, Size.Columns)
{
    public const int NullMenu = 2;
    public const int NullItem = 31;
    public const int HookKinds = 4;

    private readonly Menu[] _menus = new Menu[NullMenu + 1];
    private readonly MenuItem[] _items = new MenuItem[NullItem + 1];
    private readonly string[] _hookCalls = new string[HookKinds];
    private bool _hasMetExcuse;

    public static (int Rows, int Columns) Size => (9, 32);

    /// <summary>Runs as much of a script as is not excused, and gives that part and its report.</summary>
    public static (List<string> Script, string Report) RunComparable(List<string> script)
    {
        int length;
        using (var runner = new MenuScriptRunner())
        {
            length = script.TakeWhile(runner.TryRun).Count();
            if (length == script.Count)
            {
                return (script, runner.Finish());
            }
        }

        // A call that turns out to be excused cannot be undone, so the script starts again without it.
        return RunComparable(script[..length]);
    }

    public override void Dispose()
    {
        ClassicMenus.ResetDefaults();
        base.Dispose();
    }

    // The calls from inside hooks come here too.
    protected override int Dispatch(Call c)
    {
        Func<bool> isExcused = MenuExcuses.Watch(c.Name, _menus.Where(menu => menu is not null));
        int result = CarryOut(c);
        _hasMetExcuse |= isExcused();
        return result;
    }

    private bool TryRun(string line)
    {
        if (line.Split(' ', 3) is ["hook", var kind, var call])
        {
            _hookCalls[kind[0] - '0'] = call;
        }

        Run(Parse(line));
        return !_hasMetExcuse;
    }

    private int CarryOut(Call c) => c.Name switch
    {
        "hook" => OK,
        "menu" => PrintMenu(M(c)),
        "settings" => PrintSettings(M(c)),
        "fields" => M(c) is { Items.Count: > 0 } menu ? PrintFields(menu) : ERR,
        "item" => PrintItem(I(c)),
        "mouse" => DriveMouse(c),
        "new_item" => (I(c) = new_item(Text(c, 2), Text(c, 3))) is null ? ERR : OK,
        "new_menu" => (M(c) = new_menu(Items(c))) is null ? ERR : OK,
        "free_item" => Forget(free_item(I(c)), ref I(c)),
        "free_menu" => Forget(free_menu(M(c)), ref M(c)),
        "scale_menu" => Printed(scale_menu(M(c), out int rows, out int columns), $"{rows}x{columns} "),
        "menu_request_name" => Printed(OK, Shown(menu_request_name(c.N(1)))),
        "menu_request_by_name" => menu_request_by_name(c.Text(1)),
        "set_menu_items" => set_menu_items(M(c), Items(c)),
        "post_menu" => M(c)?.PostClassic(clips: true) ?? post_menu(null),
        "unpost_menu" => unpost_menu(M(c)),
        "pos_menu_cursor" => pos_menu_cursor(M(c)),
        "menu_driver" => menu_driver(M(c), c.N(2)),
        "set_current_item" => set_current_item(M(c), _items[c.N(2)]),
        "set_top_row" => set_top_row(M(c), c.N(2)),
        "set_menu_pattern" => set_menu_pattern(M(c), Text(c, 2)),
        "set_menu_mark" => set_menu_mark(M(c), Text(c, 2)),
        "set_menu_format" => set_menu_format(M(c), c.N(2), c.N(3)),
        "set_menu_spacing" => set_menu_spacing(M(c), c.N(2), c.N(3), c.N(4)),
        "set_menu_fore" => set_menu_fore(M(c), c.C(2)),
        "set_menu_back" => set_menu_back(M(c), c.C(2)),
        "set_menu_grey" => set_menu_grey(M(c), c.C(2)),
        "set_menu_pad" => set_menu_pad(M(c), c.N(2)),
        "set_menu_opts" => set_menu_opts(M(c), c.N(2)),
        "menu_opts_on" => menu_opts_on(M(c), c.N(2)),
        "menu_opts_off" => menu_opts_off(M(c), c.N(2)),
        "set_menu_win" => set_menu_win(M(c), c.W(2)),
        "set_menu_sub" => set_menu_sub(M(c), c.W(2)),
        "set_menu_userptr" => set_menu_userptr(M(c), c.N(2)),
        "set_item_init" => set_item_init(M(c), Hook(c, 0)),
        "set_item_term" => set_item_term(M(c), Hook(c, 1)),
        "set_menu_init" => set_menu_init(M(c), Hook(c, 2)),
        "set_menu_term" => set_menu_term(M(c), Hook(c, 3)),
        "set_item_value" => set_item_value(I(c), c.B(2)),
        "set_item_opts" => set_item_opts(I(c), c.N(2)),
        "item_opts_on" => item_opts_on(I(c), c.N(2)),
        "item_opts_off" => item_opts_off(I(c), c.N(2)),
        "set_item_userptr" => set_item_userptr(I(c), c.N(2)),
        _ => base.Dispatch(c),
    };

    private static string Text(Call call, int index) => index < call.Count ? call.Text(index) : null;

    private static string Shown(string text) => $"{text ?? "(null)"} ";

    private static int Bit(bool value) => value ? 1 : 0;

    private static int Forget<T>(int result, ref T slot)
    {
        slot = result == E_OK ? default : slot;
        return result;
    }

    private ref Menu M(Call call) => ref _menus[call.N(1)];

    private ref MenuItem I(Call call) => ref _items[call.N(1)];

    private MenuItem[] Items(Call call) =>
        call.Count == 2 ? null : [.. Enumerable.Range(2, call.Count - 2).Select(word => _items[call.N(word)])];

    private int SlotOf(Window window) =>
        Enumerable.Range(0, Slots).FirstOrDefault(slot => window is not null && Parse($"show {slot}").Window == window, ERR);

    private Action<Menu> Hook(Call call, int kind) => !call.B(2) ? null : menu =>
    {
        Printed(OK, $"hook {kind}: ");
        PrintMenu(menu);
        Printed(OK, _hookCalls[kind] is { } line ? $"{Dispatch(Parse(line))}\n" : "\n");
    };

    private int PrintMenu(Menu menu)
    {
        IEnumerable<int> states = (menu_items(menu) ?? []).Take(item_count(menu))
            .Select(item => Bit(item_value(item)) + (2 * Bit(item_visible(item))));
        string place = $"item {item_index(current_item(menu))} top {top_row(menu)}";
        return Printed(OK, $"{place} pattern {Shown(menu_pattern(menu))}{string.Concat(states)} ");
    }

    private int PrintSettings(Menu menu)
    {
        menu_format(menu, out int rows, out int columns);
        menu_spacing(menu, out int beforeDescription, out int perRow, out int betweenItems);
        Action<Menu>[] hooks = [item_init(menu), item_term(menu), menu_init(menu), menu_term(menu)];
        return Printed(
            OK,
            $"format {rows},{columns} spacing {beforeDescription},{perRow},{betweenItems} options {menu_opts(menu):x} "
            + $"pad {menu_pad(menu)} look {Call.ToC(menu_fore(menu)):x},{Call.ToC(menu_back(menu)):x},"
            + $"{Call.ToC(menu_grey(menu)):x} windows {SlotOf(menu_win(menu))},{SlotOf(menu_sub(menu))} "
            + $"hooks {string.Concat(hooks.Select(hook => Bit(hook is not null)))} tag {menu_userptr(menu) ?? 0} "
            + $"mark {Shown(menu_mark(menu))}");
    }

    private int PrintItem(MenuItem item) => Printed(
        OK,
        $"index {item_index(item)} options {item_opts(item):x} value {Bit(item_value(item))} tag {item_userptr(item) ?? 0} "
        + Shown(item_name(item)) + Shown(item_description(item)));

    private int PrintFields(Menu menu)
    {
        MenuLayout layout = menu.Layout;
        IEnumerable<string> places = menu.Items.Where(_ => menu.IsPosted).Select(item =>
            $" {item.Row},{item.Column}:{item_index(item.Left)},{item_index(item.Right)},"
            + $"{item_index(item.Up)},{item_index(item.Down)}");
        return Printed(
            OK,
            $"{layout.Height}x{layout.Width} grid {layout.Grid.Rows}x{layout.Grid.Columns} shown {layout.ShownRows} "
            + $"widths {layout.MarkWidth},{layout.NameWidth},{layout.DescriptionWidth},{layout.ItemWidth} "
            + $"status {menu.Status}{string.Concat(places)} ");
    }

    private int DriveMouse(Call call)
    {
        base.Dispatch(Parse($"click {call.N(1)} {call.N(2)} {call.N(3)}"));
        int result = menu_driver(_menus[call.N(4)], KEY_MOUSE);
        nodelay(stdscr, true);
        return wgetch(stdscr) == KEY_MOUSE && getmouse(out MEVENT mouse) == OK
            ? Printed(result, $"back {mouse.y},{mouse.x} ")
            : result;
    }
}

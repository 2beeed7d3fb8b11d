using ManagedCurses.Tests.XOpen.Differential;
using static ManagedCurses.Curses;
using static ManagedCurses.Menus.CursesMenus;
using static ManagedCurses.Tests.Menus.MenuScriptRunner;

namespace ManagedCurses.Tests.Menus;

/// <summary>Writes a random script: windows, two menus and their settings, and then requests and changes.</summary>
/// <remarks>
/// It keeps clear of the deliberate differences. Each menu has items of its own, marks and patterns are ASCII, no text starts
/// with a combining mark, O_IGNORECASE stays on, and set_menu_format follows each change of O_NONCYCLIC.
/// </remarks>
internal sealed class MenuScriptWriter(int seed)
{
    private const int ItemsOfAMenu = 15;
    private const int NullWindow = ScriptRunner.Slots - 1;

    private static readonly string[] Letters = ["a", "a", "a", "b", "b", "A", "B", "c", " ", "1"];

    private readonly Random _random = new(seed);

    // Wide and combining characters are in only some scripts, because many of those end early, at an excuse.
    private readonly string[] _otherLetters = (seed % 8) switch { 0 => ["e\u0301"], < 3 => ["日"], _ => ["é", "ж"] };

    // ncurses leaves half of a wide character that another menu, a subwindow's edge or a resize cuts. These scripts have none.
    private bool HasWideText => _otherLetters is ["日"];

    public List<string> Write()
    {
        List<string> script = [.. Windows()];
        script.AddRange(Several(OneIn(5) ? 4 : 0, () => OneIn(4) ? ItemCall(NullItem) : Setting(NullMenu)));
        script.AddRange(NewMenu(0));
        script.AddRange(OneIn(3) && !HasWideText ? NewMenu(1) : []);
        for (int steps = Between(5, 40); steps > 0; steps--)
        {
            int menu = OneIn(12) ? Between(0, NullMenu) : 0;
            script.AddRange(OneIn(25) ? Repost(menu) : [Step(menu)]);
            script.Add($"menu {menu}");
            script.AddRange(OneIn(4) ? [$"show {Between(0, 2)}"] : []);
        }

        return [.. script, "settings 0", "fields 0"];
    }

    private static string Quoted(string text) => $"\"{Uri.EscapeDataString(text)}";

    private static string ItemList(int menu, int count) =>
        string.Concat(Enumerable.Range(menu * ItemsOfAMenu, count).Select(item => $" {item}"));

    private int Between(int least, int most) => _random.Next(least, most + 1);

    private bool OneIn(int times) => _random.Next(times) == 0;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private string[] Several(int most, Func<string> write) => [.. Enumerable.Range(0, Between(0, most)).Select(_ => write())];

    private string Word(int least, int most, bool isAscii = false) => Quoted(string.Concat(
        Enumerable.Range(0, Between(least, most)).Select(_ => Pick(!isAscii && OneIn(10) ? _otherLetters : Letters))));

    private uint Rendition() => Call.ToC(
        Pick(A_NORMAL, A_BOLD, A_REVERSE, A_UNDERLINE, A_DIM | A_BOLD) | COLOR_PAIR(OneIn(2) ? 0 : Between(1, 3)));

    private int ItemOf(int menu) => menu == NullMenu || OneIn(30) ? NullItem : (menu * ItemsOfAMenu) + Between(0, Pick(3, 14));

    private string[] Windows() =>
    [
        $"newwin 1 8 30 {Between(0, 1)} {Between(0, 2)}",
        OneIn(6) ? $"newwin 2 {Between(4, 7)} 28 1 2" : $"derwin 2 1 {Between(4, 6)} {Between(24, 28)} {Between(0, 2)} 1",
        .. Several(3, () => $"wbkgd {Between(0, 2)} {Rendition() | Pick(' ', '.')}"),
        .. Several(1, () => $"wattrset {Between(0, 2)} {Rendition()}"),
    ];

    private string[] NewMenu(int menu)
    {
        (int count, int description) = (Between(1, ItemsOfAMenu), Pick(0, 2, 3));
        return
        [
            .. Enumerable.Range(menu * ItemsOfAMenu, count)
                .Select(item => $"new_item {item} {Word(OneIn(90) ? 0 : 1, 3)} {Word(0, description)}"),
            .. Several(2, () => ItemCall(ItemOf(menu))),
            $"new_menu {menu}{ItemList(menu, count)}",
            .. OneIn(8) ? [] : new[] { $"set_menu_win {menu} 1" },
            .. OneIn(8) ? [] : new[] { $"set_menu_sub {menu} 2" },
            .. Several(2, () => $"menu_opts_off {menu} {Between(0, 127) & ~O_IGNORECASE}"),
            $"set_menu_format {menu} {Between(1, 4)} {Between(1, 3)}",
            .. Several(6, () => Hook(menu)),
            .. Several(3, () => CallInHook(menu)),
            .. Several(5, () => Setting(menu)),
            .. Several(2, () => Change(menu)),
            $"post_menu {menu}",
            $"fields {menu}",
        ];
    }

    private string[] Repost(int menu) =>
    [
        $"unpost_menu {menu}",
        .. OneIn(3) ? new[] { $"set_menu_opts {menu} {Options() | O_IGNORECASE}", $"set_menu_format {menu} 0 0" } : [],
        .. Several(4, () => OneIn(3) ? Change(menu) : Setting(menu)),
        $"post_menu {menu}",
        $"fields {menu}",
    ];

    private string Step(int menu) => Between(0, 19) switch
    {
        < 8 => $"menu_driver {menu} {Between(MIN_MENU_COMMAND, MAX_MENU_COMMAND)}",
        < 11 => $"menu_driver {menu} {(OneIn(9) ? Pick(-1, 0, '\n', 127, KEY_UP, KEY_MAX, MAX_COMMAND) : Pick(Letters)[0])}",
        < 13 => $"mouse {Between(0, 8)} {Between(0, Pick(12, 31))} {Buttons()} {menu}",
        < 17 => Change(menu),
        17 => Setting(menu),
        18 => WindowCall(),
        _ => CallInHook(menu),
    };

    private string CallInHook(int menu) =>
        $"hook {Between(0, HookKinds - 1)} {(OneIn(2) ? Change(menu) : OneIn(2) ? Setting(menu) : Look(menu))}";

    private uint Buttons() =>
        Pick(BUTTON1_CLICKED, BUTTON1_CLICKED, BUTTON1_DOUBLE_CLICKED, BUTTON1_TRIPLE_CLICKED, BUTTON1_PRESSED, BUTTON3_CLICKED);

    private string Hook(int menu) =>
        $"{Pick("set_item_init", "set_item_term", "set_menu_init", "set_menu_term")} {menu} {(OneIn(9) ? 0 : 1)}";

    private string Look(int menu) =>
        Pick($"menu_driver {menu} {REQ_NEXT_ITEM}", $"fields {menu}", "show 2", $"pos_menu_cursor {menu}");

    private string Change(int menu) => Between(0, 13) switch
    {
        < 2 => $"set_current_item {menu} {ItemOf(OneIn(9) ? 1 : menu)}",
        < 4 => $"set_top_row {menu} {Between(-1, 5)}",
        < 6 => OneIn(12) ? $"set_menu_pattern {menu}" : $"set_menu_pattern {menu} {Word(0, 2, isAscii: true)}",
        < 10 => ItemCall(ItemOf(menu)),
        10 => $"{Pick("post_menu", "pos_menu_cursor", "scale_menu", "settings", "fields")} {menu}",
        11 => $"{Pick("set_menu_fore", "set_menu_back", "set_menu_grey")} {menu} {Rendition() | (OneIn(20) ? 'x' : 0u)}",
        12 => OneIn(4) ? $"{Pick("free_menu", "unpost_menu")} {menu}" : $"item {ItemOf(menu)}",
        _ => Pick(
            $"menu_request_name {Between(KEY_MAX, MAX_MENU_COMMAND + 1)}",
            $"menu_request_by_name {Quoted(Pick("up_item", "PREV_MATCH", "REQ_UP_ITEM", "UP", ""))}"),
    };

    private string ItemCall(int item) => Between(0, 9) switch
    {
        < 4 => $"set_item_value {item} {Pick(0, 1, 1)}",
        < 8 => $"{Pick("set_item_opts", "item_opts_on", "item_opts_off", "item_opts_off")} {item} {Pick(0, 1, 1, 1, 2, 3)}",
        8 => $"set_item_userptr {item} {Between(0, 9)}",
        _ => $"free_item {item}",
    };

    private string Setting(int menu) => Between(0, 13) switch
    {
        < 2 => $"{Pick("menu_opts_on", "menu_opts_off")} {menu} {Options() & ~(O_IGNORECASE | O_NONCYCLIC)}",
        2 => $"set_menu_format {menu} {Between(OneIn(9) ? -1 : 0, 5)} {Between(0, 4)}",
        < 5 => $"set_menu_spacing {menu} {Pick(0, 1, 2, 3, 4, 8, 9)} {Pick(0, 1, 2, 2, 3, 4)} {Pick(-1, 0, 1, 2, 3)}",
        5 => OneIn(6) ? $"set_menu_mark {menu}" : $"set_menu_mark {menu} {Quoted(Pick("", "*", ">", "->", " * "))}",
        6 => $"set_menu_pad {menu} {Pick('.', '|', ' ', '\t', 0xE9, 0x100 + '+')}",
        < 10 => $"{Pick("set_menu_fore", "set_menu_back", "set_menu_grey")} {menu} {Rendition()}",
        10 => $"{Pick("set_menu_win", "set_menu_sub")} {menu} {Pick(0, HasWideText ? 2 : 1, 2, NullWindow)}",
        11 => $"set_menu_items {menu}{ItemList(menu % NullMenu, Between(0, ItemsOfAMenu))}",
        12 => $"set_menu_userptr {menu} {Between(0, 9)}",
        _ => Hook(menu),
    };

    private int Options() => Pick(Between(0, 255), 1 << Between(0, 6));

    private string WindowCall() => Between(0, 6) switch
    {
        0 => $"werase {Between(0, 2)}",
        1 => $"wmove {Between(0, 2)} {Between(0, 3)} {Between(0, 9)}",
        2 => $"wbkgd {Between(0, 2)} {Rendition() | '.'}",
        3 when !HasWideText => $"wresize 2 {Between(2, 6)} {Between(8, 28)}",
        _ => $"wnoutrefresh {Between(0, 2)}",
    };
}

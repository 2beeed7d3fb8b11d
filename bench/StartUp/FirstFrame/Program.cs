// Shows one frame and ends, as first-frame.c does. With an argument it uses the object API, else the X/Open API.
using ManagedCurses;
using static ManagedCurses.Curses;

if (args.Length > 0)
{
    ThroughObjects();
}
else
{
    ThroughXOpen();
}

static void ThroughXOpen()
{
    initscr();
    cbreak();
    noecho();
    keypad(stdscr, true);
    start_color();
    init_pair(1, COLOR_WHITE, COLOR_BLUE);
    bkgd(COLOR_PAIR(1));
    box(stdscr, 0, 0);
    attron(A_BOLD);
    mvaddstr(LINES - 2, 2, "Ready");
    refresh();
    endwin();
}

static void ThroughObjects()
{
    using var screen = Screen.Open();
    screen.Root.SetBackground(new Cell(' ', new Style { Foreground = Color.White, Background = Color.Blue }));
    screen.Root.DrawBorder();
    screen.Root.Write(screen.Rows - 2, 2, "Ready", new Style { Attributes = TextAttributes.Bold });
    screen.Root.Refresh();
}

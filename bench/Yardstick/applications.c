/* The workloads that draw as applications do, with a wider range of calls. workloads.c includes this file. */

static void write_figure(char *text, int value) {
    for (int i = 4; i >= 0; i--, value /= 10) text[i] = (char)('0' + value % 10);
}

/* A figure that changes once in a period of frames, and not in the same frame as its neighbours. */
static int reading(int item, int frame, int period) { return (item * 7919 + (frame + item) / period * 4729) % 100000; }

static const char *const users[] = {"root", "daemon", "www-data", "postgres", "alice", "bob", "nobody", "syslog"};

/* A list of processes in several columns, all formatted again, of which a tenth have changed. */
static void table(int frame) {
    for (int y = 0; y < LINES; y++)
        for (int x = 0; x + 32 <= COLS; x += 32) {
            int process = x / 32 * LINES + y, value = reading(process, frame, 10);
            attr_set(A_NORMAL, (short)(value % 1000 < 900 ? 0 : 1), NULL);
            mvprintw(y, x, "%6d %-8s %5.1f %8lu", 100 + process * 37, users[process % 8], value % 1000 / 10.0, value * 64ul);
        }
    refresh();
}

static const wchar_t prose[] = L"A naïve café owner wrote привет on the board │ then added the prices in € and left. ";

/* A language binding copies its own grid, with two calls a cell. One row in sixteen has changed. */
static void cells(int frame) {
    enum { LENGTH = sizeof prose / sizeof *prose - 1 };
    for (int y = 0; y < LINES; y++)
        for (int x = 0, at = reading(y, frame, 16) % LENGTH; x < COLS; x++, at = at + 1 < LENGTH ? at + 1 : 0) {
            wchar_t text[] = {prose[at], 0};
            cchar_t cell;
            setcchar(&cell, text, at < 8 ? A_BOLD : A_NORMAL, (short)(at / 16), NULL);
            mvadd_wch(y, x, &cell);
        }
    refresh();
}

enum { TILE_ROWS = 6, TILE_COLUMNS = 24, MOST_TILES = 96 };

/* Dozens of small framed windows, each drawn again. The figure has changed in one of four. */
static void windows(int frame) {
    static WINDOW *tiles[MOST_TILES];
    int across = COLS / TILE_COLUMNS, count = LINES / TILE_ROWS * across;
    char text[5];
    for (int i = 0; i < count && i < MOST_TILES; i++) {
        if (frame == 0) tiles[i] = newwin(TILE_ROWS, TILE_COLUMNS, i / across * TILE_ROWS, i % across * TILE_COLUMNS);
        WINDOW *w = tiles[i];
        werase(w);
        box(w, 0, 0);
        mvwhline(w, 2, 1, ACS_HLINE, TILE_COLUMNS - 2);
        wattr_set(w, A_BOLD, (short)(1 + i % 7), NULL);
        mvwaddstr(w, 1, 2, users[i % 8]);
        wattr_set(w, A_NORMAL, 0, NULL);
        write_figure(text, reading(i, frame, 4));
        mvwaddnstr(w, 3, 2, text, 5);
        wnoutrefresh(w);
    }
    doupdate();
}

static const char *const marked_words[] = {"cafe\u0301", "nai\u0308ve", "Vie\u0323\u0302t", "re\u0301sume\u0301",
    "สวัสดี", "ที่นี่", "नमस्ते", "हिन्दी", "message", "from", "today",
    "😀", "\u2764\uFE0F", "👍\U0001F3FD", "👩\u200D💻", "\U0001F1EF\U0001F1F5"};

/* A new page of text with combining marks and emoji. */
static void marks(int frame) { fill(marked_words, 16); refresh(); }

/* Two panes side by side, of which the right one is a log that gets one more line. */
static void panes(int frame) {
    static WINDOW *pane[2];
    for (int i = 0; frame == 0 && i < 2; i++) {
        pane[i] = newwin(LINES, COLS / 2, 0, i * (COLS / 2));
        for (int y = 0; y < LINES; y++) { wmove(pane[i], y, 0); add_words(pane[i], words, 16, COLS / 2 - 14); }
        idlok(pane[i], TRUE);
        scrollok(pane[i], TRUE);
        wnoutrefresh(pane[i]);
    }
    wscrl(pane[1], 1);
    wmove(pane[1], LINES - 1, 0);
    add_words(pane[1], words, 16, COLS / 2 - 14);
    wrefresh(pane[1]);
}

enum { ITEMS = 150, ITEM_COLUMNS = 40 };

/* A selection bar moves down a list in a pad, which scrolls once the bar is at the bottom. */
static void menu(int frame) {
    static WINDOW *list;
    if (frame == 0) {
        list = newpad(ITEMS, ITEM_COLUMNS);
        for (int y = 0; y < ITEMS; y++) {
            mvwaddstr(list, y, 1, users[next(8)]);
            mvwaddstr(list, y, 12, words[next(16)]);
            mvwaddstr(list, y, 26, words[next(16)]);
        }
    }
    int chosen = frame % ITEMS, rows = LINES - 2 < ITEMS ? LINES - 2 : ITEMS;
    mvwchgat(list, (chosen + ITEMS - 1) % ITEMS, 0, ITEM_COLUMNS, A_NORMAL, 0, NULL);
    mvwchgat(list, chosen, 0, ITEM_COLUMNS, A_BOLD, 8, NULL);
    prefresh(list, chosen < rows ? 0 : chosen - rows + 1, 0, 1, 2, rows, ITEM_COLUMNS + 1);
}

enum { SPRITES = 40 };

/* A game: each sprite takes a step, if the screen shows that the cell is free. */
static void sprites(int frame) {
    static struct { int y, x; } place[SPRITES];
    if (frame == 0) {
        for (int i = 0; i < LINES * COLS / 10; i++) { int y = (int)next(LINES); mvaddch(y, (int)next(COLS), '#'); }
        box(stdscr, 0, 0);
        for (int i = 0; i < SPRITES; i++) { place[i].y = 1 + (int)next(LINES - 2); place[i].x = 1 + (int)next(COLS - 2); }
    }
    for (int i = 0; i < SPRITES; i++) {
        int y = place[i].y + (int)next(3) - 1, x = place[i].x + (int)next(3) - 1;
        if ((mvinch(y, x) & A_CHARTEXT) != ' ') continue;
        mvaddch(place[i].y, place[i].x, ' ');
        mvaddch(y, x, ('A' + i % 26) | COLOR_PAIR(1 + i % 7));
        place[i].y = y;
        place[i].x = x;
    }
    refresh();
}

enum { METER_COLUMNS = 50, BAR_COLUMNS = 36 };

static const char *const tips[] = {"▏", "▎", "▍", "▌", "▋", "▊", "▉", "█"};

/* Meters on a patterned background, drawn a cell at a time. One in four has changed. */
static void bars(int frame) {
    if (frame == 0) bkgd('.' | COLOR_PAIR(4));
    erase();
    for (int y = 0; y < LINES; y++)
        for (int x = 0; x + METER_COLUMNS <= COLS; x += METER_COLUMNS) {
            int meter = x / METER_COLUMNS * LINES + y, eighths = reading(meter, frame, 4) % (BAR_COLUMNS * 8);
            mvaddstr(y, x, users[meter % 8]);
            move(y, x + 10);
            for (int i = 0; i < eighths / 8; i++) {
                chtype color = COLOR_PAIR(i < 20 ? 2 : i < 30 ? 3 : 1);
                attron(color);
                addch(ACS_CKBOARD);
                attroff(color);
            }
            addstr(tips[eighths % 8]);
        }
    refresh();
}

enum { POPUP_ROWS = 10, POPUP_COLUMNS = 44 };

/* A dialog opens over a page of text and closes again, which takes two updates. */
static void popup(int frame) {
    if (frame == 0) { fill(words, 16); refresh(); }
    int top = (int)next(LINES - POPUP_ROWS);
    WINDOW *w = newwin(POPUP_ROWS, POPUP_COLUMNS, top, (int)next(COLS - POPUP_COLUMNS));
    wbkgd(w, ' ' | COLOR_PAIR(9));
    box(w, 0, 0);
    mvwaddstr(w, 2, 3, "The file has changed since it was read.");
    mvwaddstr(w, 4, 3, users[frame % 8]);
    wattron(w, A_REVERSE);
    mvwaddstr(w, 7, 17, "[ Reload ]");
    wrefresh(w);
    delwin(w);
    touchwin(stdscr);
    refresh();
}

"""A process monitor with made-up figures, written as a user of Python's curses would write it. Each key is one tick."""
import curses
import random

NAMES = "nginx postgres redis sshd cron python dotnet node bash systemd".split()
GAUGES = 8


def draw_gauge(window, title, share):
    width = window.getmaxyx()[1] - 2
    window.erase()
    window.box()
    window.addstr(0, 2, f" {title} ", curses.A_BOLD)
    for column in range(width):
        window.addch(1, 1 + column, curses.ACS_CKBOARD if column < share * width else " ", curses.color_pair(2))
    window.addstr(2, 1, f"{share:6.1%}")
    window.noutrefresh()


def draw_table(window, processes, selected):
    height = window.getmaxyx()[0] - 3
    top = max(0, selected - height + 1)
    window.erase()
    window.box()
    window.addstr(1, 1, f"{'PID':>7} {'NAME':<12} {'CPU':>6} {'MEMORY':>10}  COMMAND", curses.A_UNDERLINE)
    for row, (pid, name, load, memory) in enumerate(processes[top:top + height]):
        style = curses.A_REVERSE if top + row == selected else curses.A_NORMAL
        window.addstr(2 + row, 1, f"{pid:7} {name:<12} ", style)
        window.addstr(f"{load:6.1f}", style | curses.color_pair(1 if load > 80 else 2))
        window.addstr(f" {memory:10,}  /usr/bin/{name} --config /etc/{name}.conf", style)
    window.noutrefresh()


def main(screen):
    random.seed(1)
    curses.curs_set(0)
    curses.init_pair(1, curses.COLOR_RED, curses.COLOR_BLACK)
    curses.init_pair(2, curses.COLOR_GREEN, curses.COLOR_BLACK)
    rows, columns = screen.getmaxyx()
    gauges = [curses.newwin(4, columns // GAUGES, 1, number * (columns // GAUGES)) for number in range(GAUGES)]
    table = curses.newwin(rows - 5, columns, 5, 0)
    processes = [[1000 + number, random.choice(NAMES), 0.0, random.randrange(10**7)] for number in range(500)]
    selected = tick = 0
    while True:
        for process in random.sample(processes, 50):
            process[2] = random.uniform(0, 100)
        screen.addstr(0, 0, f"Tick {tick}".ljust(columns), curses.A_REVERSE)
        screen.noutrefresh()
        for number, gauge in enumerate(gauges):
            draw_gauge(gauge, f"CPU {number}", random.random())
        draw_table(table, processes, selected)
        curses.doupdate()

        key = screen.getch()
        if key == ord("q"):
            return
        selected = (selected + {curses.KEY_DOWN: 1, curses.KEY_UP: -1}.get(key, 0)) % len(processes)
        tick += 1


if __name__ == "__main__":
    curses.wrapper(main)

#!/usr/bin/env python3
"""Rewrites first-methods.txt with the methods that a small program runs. It needs valgrind, and the library in artifacts/native.

The compiler puts those methods next to each other, so a program maps fewer pages when it starts. A list that is out of date
only loses some of that gain.
"""
import bisect
import re
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
LIBRARY = HERE.parents[2] / "artifacts/native"
PROGRAM = """
#include <curses.h>
#include <locale.h>
int main(void) {
    setlocale(LC_ALL, "C.UTF-8"), initscr(), cbreak(), noecho(), keypad(stdscr, TRUE), curs_set(0);
    start_color(), use_default_colors(), init_pair(1, 7, 4), bkgd(COLOR_PAIR(1)), box(stdscr, 0, 0), refresh();
    WINDOW *window = newwin(5, 20, 2, 2);
    werase(window), mvwaddstr(window, 1, 1, "café"), waddch(window, 'a'), wclrtoeol(window), wrefresh(window), getch(), endwin();
}
"""


def output_of(*command, **options):
    return subprocess.check_output(command, stderr=subprocess.STDOUT, errors="replace", **options)


with tempfile.TemporaryDirectory() as work:
    output_of("cc", "-x", "c", "-", "-o", f"{work}/first", f"-L{LIBRARY}", "-lcurses", input=PROGRAM)
    log = output_of("valgrind", "--tool=callgrind", "--dump-instr=yes", "--compress-pos=no", f"--callgrind-out-file={work}/run",
                    f"{work}/first", input="x",
                    env={"PATH": "/usr/bin", "TERM": "xterm-256color", "LD_LIBRARY_PATH": LIBRARY, "LD_DEBUG": "files"})
    base = int(re.search(r"libncursesw.so.6 .*generating link map\n.*base: (\w+)", log)[1], 16)
    places = {int(place, 16) - base for place in re.findall(r"(?m)^0x\w+", Path(work, "run").read_text())}

symbols = max(HERE.parent.glob("bin/**/*.so.dbg"), key=lambda path: path.stat().st_mtime)
size, start = map(int, re.search(r"__managedcode +(\d+) +(\d+)", output_of("size", "-A", symbols)).groups())
starts, names = zip(*((int(at, 16), name) for at, name in re.findall(r"(?m)^(\w+) t (.+)", output_of("nm", "-n", symbols))))
used = {names[bisect.bisect_right(starts, place) - 1] for place in places if start <= place < start + size}
(HERE / "first-methods.txt").write_text("".join(f"{name}\n" for name in sorted(used)))

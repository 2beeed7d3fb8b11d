"""The programs, their keys, and the files that they show."""
import functools
import random
from dataclasses import dataclass
from pathlib import Path

UP, DOWN, RIGHT, LEFT, PAGE_DOWN = "\x1bOA", "\x1bOB", "\x1bOC", "\x1bOD", "\x1b[6~"
LINES = 12_000
WORDS = "static int return while buffer length window cursor if else for size_t const char 0 1 42 = + ( ) { } ; \"text\"".split()
SENTENCE = "The quick brown fox jumps over the lazy dog. "
MENU = [word for number in range(1, 501) for word in (f"item{number}", f"The description of entry {number}")]


@dataclass
class Script:
    name: str
    command: list
    keys: list
    shows: str = ""  # Text of the last screen, which also must differ from the first and be the same on both libraries.
    typed_ahead: str = ""


SCRIPTS = [
    Script("nano-page", ["nano", "--ignorercfiles", "long.txt"], [PAGE_DOWN] * 200, "line 07801"),
    Script("nano-color", ["nano", "--rcfile=/usr/share/nano/c.nanorc", "long.c"], [PAGE_DOWN] * 100, "line 03901"),
    Script("nano-scroll", ["nano", "--ignorercfiles", "long.txt"], [DOWN] * 400, "line 00400"),
    Script("nano-type", ["nano", "--ignorercfiles", "long.txt"], [*SENTENCE * 2, "\r"] * 4, SENTENCE),
    Script("dialog-menu", ["dialog", "--menu", "Choose", "40", "120", "33", *MENU], [DOWN] * 300, "entry 301"),
    Script("dialog-text", ["dialog", "--textbox", "long.txt", "43", "150"], [PAGE_DOWN] * 100 + [DOWN] * 200, "line 04110"),
    Script("python", ["python3", str(Path(__file__).with_name("monitor.py"))], [DOWN] * 200, "Tick 200"),
    Script("less", ["less", "long.txt"], [" "] * 100 + [DOWN] * 200, "line 04601"),
    Script("vim-tiny", ["vim.tiny", "-u", "NONE", "-N", "-n", "long.txt"], ["\x06"] * 100 + ["j"] * 200, "line 04400"),
    Script("view", ["view", "-s", "long.txt"], ["n"] * 300, "line 00330"),
    Script("padview", ["padview", "-s", "long.txt"], ["n"] * 300, "line 00330"),
    Script("worm", ["worm", "-n", "20"], ["s"] * 100, typed_ahead="s"),
    Script("rain", ["rain"], ["s"] * 40, typed_ahead="s"),
    Script("knight", ["knight"], [RIGHT, DOWN, LEFT, UP] * 75 + [" "], "KNIGHT"),
    Script("chgat", ["chgat"], [*" 9.", DOWN, RIGHT] * 30 + [*" 9.", UP, RIGHT] * 30, "Count 9"),
    Script("test_addstr", ["test_addstr"], [*SENTENCE * 2, DOWN] * 3, "quick brown"),
    Script("insdelln", ["insdelln"], [DOWN] * 10 + ["3"] + [*"IIDf"] * 70 + ["I"], "Count 3"),
]


@functools.cache
def long_text():
    choose = random.Random(1)
    return "".join(f"/* line {number:05} */ {' '.join(choose.choices(WORDS, k=choose.randint(2, 22)))[:125]}\n"
                   for number in range(1, LINES + 1))


def write_files(folder):
    for name in "long.txt", "long.c":
        (folder / name).write_text(long_text())

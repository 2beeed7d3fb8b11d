"""The programs, the keys that they get, and the differences that are excused."""
import re
from dataclasses import dataclass, field, replace

UP, DOWN, RIGHT, LEFT, PAGE_DOWN, ESCAPE = "\x1bOA", "\x1bOB", "\x1bOC", "\x1bOD", "\x1b[6~", "\x1b"
FOREGROUND, STATUS = "fg\n", "echo status $?\n"


def control(letters):
    return "".join(chr(ord(letter) & 0x1F) for letter in letters)


@dataclass
class Excuse:
    why: str
    names: str  # A pattern for the parts of a picture that may differ.
    steps: list = None  # After which steps, if not after all.
    ours: object = None  # What ours must be, if there is one right value.

    def covers(self, step, name, ours):
        return re.fullmatch(self.names, name) and (self.steps is None or step in self.steps) and self.ours in (None, ours)


KEYPAD = Excuse("Back in curses, ncurses leaves the keypad off until the next getch, so the first arrow key is misread.",
                "mode cursor-keys", [FOREGROUND], ours=True)
LEAVEOK = Excuse("With leaveok, the cursor stays wherever painting ends.", "cursor")
STALE_SIZE = Excuse("readline has exported the first size, to which ncurses cuts the screen after fg.",
                    r"cursor|(text|style) \d+", [FOREGROUND])


def late_mvcur(last_key):
    return Excuse("ncurses sends a last mvcur after endwin, which moves the shell's prompt to the bottom.",
                  r"cursor|(text|style) \d+", [last_key, STATUS])


@dataclass
class Program:
    name: str
    package: str
    command: str
    shows: str  # A text that proves that the program did its work.
    keys: list
    quit: list
    suspend: str = control("z")
    redraw: str = control("l")
    larger: tuple = (30, 100)  # None, for a program that a resize ends or stops.
    smaller: tuple = (20, 60)
    term: str = "xterm-256color"
    locale: str = "C.UTF-8"
    excuses: list = field(default_factory=list)

    def is_excused(self, step, name, ours):
        return any(excuse.covers(step, name, ours) for excuse in [KEYPAD, *self.excuses])

    def all_steps(self):
        """A step is keys to type, or a new size."""
        steps = [self.command + "\n", *self.keys, self.larger, self.redraw, self.suspend, FOREGROUND, self.redraw,
                 self.smaller, self.redraw, *self.quit, STATUS]
        steps = [step for step in steps if step]
        if self.term == "linux":
            return [step.replace("\x1bO", "\x1b[") if isinstance(step, str) else step for step in steps]
        return steps


PROGRAMS = [
    Program("joe", "joe", "joe text", "line 20", [DOWN * 3, "naïve", PAGE_DOWN, control("k") + "h"], [control("k") + "q", "n"],
            suspend=control("k") + "z", redraw=control("r")),
    Program("mg", "mg", "mg plain", "line 20", [DOWN * 3, "abc", control("v"), control("x") + "2"],
            [control("xc"), "n", "yes\r"]),
    Program("zile", "zile", "zile plain", "line 20", [DOWN * 3, "abc", control("v"), control("x") + "2"],
            [control("xc"), "n", "yes\r"]),
    Program("ne", "ne", "ne text", "line 20", [DOWN * 3, "naïve", PAGE_DOWN], [control("q"), "y", "\r"]),
    Program("le", "le", "le plain", "line 20", [DOWN * 3, PAGE_DOWN, "\x1b[21~", DOWN, control("x")], [control("x")]),
    Program("nvi", "nvi", "nvi plain", "line 20",
            ["5jdd", control("f"), ":!echo shell\r", "\r", "Onew" + ESCAPE, control("e") * 3], [":q!\r"]),
    Program("wordgrinder", "wordgrinder-ncurses", "wordgrinder", "naïve",
            ["naïve words", control("b"), "bold", "\x1bf", control("c")], [control("q"), "y"]),
    Program("hexedit", "hexedit", "hexedit plain", "6C 69", [DOWN * 3, "41", PAGE_DOWN, "\t"], [control("c")]),
    Program("hexcurse", "hexcurse", "hexcurse plain", "6C 69", [DOWN * 3, PAGE_DOWN, "\t"], [control("q")]),
    Program("hexeditor", "ncurses-hexedit", "hexeditor plain", "6C 69", [DOWN * 3, PAGE_DOWN, "\t"], [control("c")]),
    Program("tweak", "tweak", "tweak plain", "6C 69", [control("n") * 3, control("v")], [control("xc")]),
    Program("ncdu", "ncdu", "ncdu --color dark files", "file30", [DOWN * 3, "i", "i", "?", "q"], ["q"]),
    Program("vifm", "vifm", "vifm files files/docs", "file10", ["jjj", "G", ":view\r", "k"], [":q\r"]),
    Program("nnn", "nnn", "nnn files", "file10", ["jjj", "G", "/file2", "\r"], [ESCAPE, "Q"]),
    Program("ranger", "ranger", "ranger files", "file10", ["jjj", "G", ":echo hi\r"], [ESCAPE, "Q"]),
    Program("tig", "tig", "tig -C repository", "Change 20", ["jj", "\r", PAGE_DOWN, "q", "h"], ["Q"]),
    Program("info", "info", "info -f info-stnd", "Info", [" ", "\t\r", control("x") + "2"], ["q", "q"]),
    Program("pinfo", "pinfo", "pinfo pinfo", "Node", [DOWN, "\r", PAGE_DOWN], ["q"]),
    Program("multitail", "multitail", "multitail -D plain text", "line 120", ["b", "\r", UP * 3, "q"], ["q"],
            excuses=[replace(KEYPAD, steps=None)]),
    Program("calcurse", "calcurse", "calcurse", "Calendar", ["\r", RIGHT, "\t\t", "a", "Zoë\r", "1\r"], ["q", "y"],
            redraw=control("r")),
    Program("sc", "sc", "sc", "42.00", ["=6*7\r", "j", "=A0+1\r", "l", "<label\r"], ["q", "n"]),
    Program("tina", "tina", "tina", "first", ["O", "first\r", "o", "second\r", "k", "?", "q"], ["q"]),
    Program("abook", "abook", "abook", "Zoë", ["a", "Zoë\r", "q", "?", "q"], [control("l"), "Q", "y"], smaller=(22, 72),
            redraw="", excuses=[STALE_SIZE, replace(KEYPAD, steps=[(22, 72)])]),
    Program("cfdisk", "fdisk", "cfdisk disk", "Free space", ["n", "\r", "\r", "t", ESCAPE], ["q"], excuses=[late_mvcur("q")]),
    Program("cgdb", "cgdb", "cgdb -- -q hello", "puts", ["list\r", ESCAPE, "jj"], [":q\r"], redraw="", excuses=[STALE_SIZE]),
    Program("gdb", "gdb", "gdb -q -tui hello", "puts", ["list\r", "break main\r", "layout split\r", DOWN], ["quit\r"]),
    Program("tty-clock", "tty-clock", "tty-clock -c -x -d 0 -a 100000000", "2023-11-15", ["s", "3", "b"], ["q"]),
    Program("nudoku", "nudoku", "nudoku", "nudoku", ["ll", "5", "H", "m"], ["Q"]),
    Program("greed", "greed", "greed", "Score", ["l", "j", "p", "?", " "], ["q", "y"]),
    Program("kitten", "robotfindskitten", "robotfindskitten", "robotfindskitten", [" ", DOWN, RIGHT * 5], ["q"],
            smaller=(28, 98)),
    Program("freesweep", "freesweep", "freesweep -f", "Mines", ["ll", " ", "jf"], ["q"],
            excuses=[Excuse("It shows the seconds played.", "(text|style) 7")]),
    # On a signal it calls through a pointer that it never set, so it needs malloc to give zeros.
    Program("moon-buggy", "moon-buggy", "GLIBC_TUNABLES=glibc.malloc.tcache_count=0:glibc.malloc.perturb=255 moon-buggy",
            "Moon-Buggy", ["c", " "], ["q", "q"]),
    Program("bastet", "bastet", "bastet", "Play!", [DOWN, DOWN, "\r", " "], [control("c")]),
    Program("robots", "bsdgames", "robots", "Score", ["l", "j", "t"], ["q", "y"]),
    Program("hangman", "bsdgames", "hangman -m 3 -d words", "Guess", ["e", "z", "a"], [control("c")],
            excuses=[late_mvcur(control("c"))]),
    Program("canfield", "bsdgames", "canfield", "foundation", ["n\n", "ht\n", "c\n"], ["q\n", "n\n"], redraw="",
            larger=None, smaller=None),
    Program("mille", "bsdgames", "mille", "Hand", ["p", "d", "1 "], ["q", "y"], excuses=[late_mvcur("y")]),
    Program("gomoku", "bsdgames", "gomoku", "A B C", ["b\r", "K10\r"], [control("c")], redraw="", larger=None, smaller=None,
            excuses=[replace(LEAVEOK, steps=["K10\r", FOREGROUND])]),
    Program("aptitude", "aptitude", "aptitude", "Installed Packages", [DOWN, "\r", control("t"), RIGHT, control("t")],
            ["q", "y"]),
    Program("mutt", "mutt", "mutt -R -f mailbox -e 'set folder=.'", "Letter 10", [DOWN * 2, "\r", " ", "i"], ["x"]),
    Program("lynx", "lynx", "lynx -localhost page.html", "Heading", [DOWN, UP, " ", "b"], ["Q"]),
    Program("nmon", "nmon", "nmon -s 600", "Hostname", ["h", "h"], ["q"], redraw=" ",
            excuses=[Excuse("Its title has the measured time between two frames.", "text 0")]),
    Program("zcurses", "zsh", "zsh -f query.zsh", "found Z red/blue bold", ["a", UP], ["q"]),
    Program("cbonsai", "cbonsai", "cbonsai -s 3 -m 'A message'", "A message", [], ["q"], redraw="", larger=None, smaller=None),
    Program("background", "ncurses-examples", "background", "background", [" "] * 5, [control("c")], redraw=""),

    # These use menus or forms.
    Program("ccmake", "cmake-curses-gui", "cmake -S project -B build >/dev/null && ccmake build", "hello, and a text",
            [DOWN + "\r", control("e") + ", and a text that is longer than its field of the formm\x7f", LEFT * 50, "\r",
             DOWN + "\r", "t", "/VERB\r", "h", "e"], ["q"]),
    Program("perl", "libcurses-perl", "perl menu-and-form.pl", "chosen: banana cherry",
            [DOWN + " " + RIGHT + " ", "g", "\tZoe", DOWN + "some words that wrap to the next row", LEFT * 4 + "\x7f", UP],
            [control("x")]),
    Program("ruby-curses", "ruby-curses", "ruby menu-and-form.rb", "0090",
            [DOWN * 4, "z", "\n", "900" + DOWN, "\x7f" + DOWN, "Zoë" + DOWN], [control("x")]),
    Program("ruby-ncurses", "ruby-ncurses", "ruby choices.rb", "green", [RIGHT * 2, DOWN, "abd" + DOWN], [control("x")]),
    Program("alsamixer", "alsa-utils", "LD_PRELOAD=./no-card.so alsamixer", "Device name",
            ["\x1b[17~", DOWN, "\r", "hw:7", LEFT * 2 + "\x7f"], [ESCAPE, ESCAPE, ESCAPE]),
    Program("nload", "nload", "nload -t 100000 lo", "Max Incoming", ["\x1bOQ", DOWN + "512\t", "+", DOWN + "\t", "\x1bOQ"], ["q"],
            excuses=[Excuse("Below the form, it shows the measured traffic.", r"(text|style) ([6-9]|\d\d)")]),
    Program("sngrep", "sngrep", "sngrep -F -I empty.pcap", "alice",
            ["\x1b[18~", "alice", "\tbob\x7f" + LEFT + "x", DOWN * 4 + " ", ESCAPE, "\x1b[19~", DOWN + RIGHT + DOWN, ESCAPE,
             "\x1b[21~", DOWN + " " + DOWN * 9, "+", ESCAPE], [ESCAPE, "\r"]),
    # It takes SIGWINCH itself and goes on at its first size, so it is never made smaller than that.
    Program("cdw", "cdw", "cdw", "Configuration", ["\r", "\r", DOWN * 7, "\r", DOWN, "\x1bOR", ESCAPE], [control("c")],
            suspend="", smaller=(26, 90)),
]


def again(names, suffix, **changes):
    return [replace(each, name=f"{each.name}-{suffix}", **changes) for each in PROGRAMS if each.name in names.split()]


PROGRAMS += [
    *again("nmon tig mutt calcurse cfdisk vifm", "linux", term="linux"),
    *again("ncdu lynx nvi hexcurse le", "screen", term="screen-256color"),
    *again("nvi tig calcurse sc mg cfdisk", "vt100", term="vt100"),
    *again("tig calcurse vifm mutt nudoku", "ascii", locale="C"),
]

"""libvterm, as the judge of what a program's output shows."""
import ctypes
import re

vterm = ctypes.CDLL("libvterm.so.0")
for function in vterm.vterm_new, vterm.vterm_obtain_screen, vterm.vterm_obtain_state:
    function.restype = ctypes.c_void_p

ATTRIBUTES = {"bold": 0x1, "underline": 0x6, "italic": 0x8, "blink": 0x10, "reverse": 0x20, "strike": 0x40}
SEEN_ON_A_BLANK = ATTRIBUTES["underline"] | ATTRIBUTES["reverse"] | ATTRIBUTES["strike"]
RIGHT_HALF = 0xFFFFFFFF
PRIVATE_MODES = {1: "cursor-keys", 7: "wrap", 25: "cursor", 1000: "clicks", 1002: "drags", 1003: "moves", 1006: "sgr-mouse",
                 1049: "alternate", 2004: "paste"}

# The Linux console's palette commands have no terminator, so libvterm would swallow what follows them.
LINUX_PALETTE = re.compile(rb"\x1b\](R|P[0-9a-fA-F]{7})")

# libvterm 0.1 wraps too early after a repeat that ends one column short of the margin, so it gets repeats spelled out.
REPEAT = re.compile(rb"([ -~])\x1b\[([0-9]+)b")

# Where libvterm's glyph for a symbol of the alternate set is not the one that curses names for it in Unicode.
SAME_SYMBOLS = str.maketrans("␋⩽⩾", "☃≤≥")


class Position(ctypes.Structure):
    _fields_ = [("row", ctypes.c_int), ("column", ctypes.c_int)]


class Cell(ctypes.Structure):
    _fields_ = [("characters", ctypes.c_uint32 * 6), ("width", ctypes.c_char), ("attributes", ctypes.c_uint),
                ("foreground", ctypes.c_uint8 * 4), ("background", ctypes.c_uint8 * 4)]

    def text(self):
        codes = [*self.characters, 0]
        return "" if codes[0] == RIGHT_HALF else "".join(map(chr, codes[:codes.index(0)])) or " "

    def style(self):
        if self.text() == " " and not self.attributes & SEEN_ON_A_BLANK:
            return f"on {color_name(self.background)}"
        names = [name for name, bits in ATTRIBUTES.items() if self.attributes & bits]
        return " ".join([*names, color_name(self.foreground), "on", color_name(self.background)])


def color_name(color):
    is_indexed, is_default = color[0] & 1, color[0] & 6
    return "default" if is_default else str(color[1]) if is_indexed else "#" + bytes(color[1:]).hex()


class Emulator:
    def __init__(self, rows, columns):
        self.rows, self.columns = rows, columns
        self.modes = {"wrap", "cursor"}
        self.saved_cursor = (0, 0)
        self.terminal = ctypes.c_void_p(vterm.vterm_new(rows, columns))
        vterm.vterm_set_utf8(self.terminal, 1)
        self.screen = ctypes.c_void_p(vterm.vterm_obtain_screen(self.terminal))
        vterm.vterm_screen_enable_altscreen(self.screen, 1)
        vterm.vterm_screen_reset(self.screen, 1)

    def feed(self, output):
        output = REPEAT.sub(lambda match: match[1] * (1 + int(match[2])), LINUX_PALETTE.sub(b"", output))

        # libvterm has one saved cursor for both screens, so a program that saves it would move the shell's prompt.
        for piece in re.split(rb"(\x1b[78])", output):
            if piece == b"\x1b7":
                self.saved_cursor = self.cursor()
            else:
                piece = b"\x1b[%d;%dH" % tuple(each + 1 for each in self.saved_cursor) if piece == b"\x1b8" else piece
                vterm.vterm_input_write(self.terminal, piece, ctypes.c_size_t(len(piece)))

        for numbers, action in re.findall(rb"\x1b\[\?([0-9;]+)([hl])", output):
            names = {PRIVATE_MODES.get(int(number)) for number in numbers.split(b";") if number} - {None}
            self.modes = self.modes | names if action == b"h" else self.modes - names

    def resize(self, rows, columns):
        self.rows, self.columns = rows, columns
        vterm.vterm_set_size(self.terminal, rows, columns)

    def cursor(self):
        position = Position()
        vterm.vterm_state_get_cursorpos(ctypes.c_void_p(vterm.vterm_obtain_state(self.terminal)), ctypes.byref(position))
        return position.row, position.column

    def picture(self):
        """Each thing that a user can see, by name."""
        cell = Cell()
        picture = {"cursor": self.cursor() if "cursor" in self.modes else "hidden",
                   **{f"mode {name}": name in self.modes for name in PRIVATE_MODES.values()}}
        for row in range(self.rows):
            text, runs, former = "", [], None
            for column in range(self.columns):
                vterm.vterm_screen_get_cell(self.screen, Position(row, column), ctypes.byref(cell))
                text += cell.text()
                if cell.text() and cell.style() != former:
                    former = cell.style()
                    runs.append(f"{column}: {former}")
            picture[f"text {row}"], picture[f"style {row}"] = text.rstrip().translate(SAME_SYMBOLS), ", ".join(runs)
        return picture

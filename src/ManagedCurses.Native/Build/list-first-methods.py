#!/usr/bin/env python3
"""Rewrites first-methods.txt with the methods that a few programs run to start, take a key and end.

The compiler puts those methods next to each other, so a program maps fewer pages. A list that is out of date only loses some of
that gain. This needs valgrind, the programs below, and the library in artifacts/native.
"""
import bisect
import contextlib
import os
import pty
import re
import select
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
LIBRARY = HERE.parents[2] / "artifacts/native"

# A command, and the keys that end it.
RUNS = [("nano --ignorercfiles", b"\x1bOB\x18"), ("dialog --msgbox café 8 30", b"\r"), ("htop -d 100", b"q"),
        ("less /etc/passwd", b"q"), ("tput cols", b"")]


def places_run_by(command, keys):
    """The offsets in the library of all the instructions that are run."""
    with tempfile.TemporaryDirectory() as work:
        process, terminal = pty.fork()
        if process == 0:
            valgrind = f"valgrind --tool=callgrind --dump-instr=yes --compress-pos=no --callgrind-out-file={work}/run"
            os.execvpe("valgrind", f"{valgrind} {command}".split(), {
                "PATH": "/usr/bin", "HOME": work, "TERM": "xterm-256color", "LC_ALL": "C.UTF-8",
                "LD_LIBRARY_PATH": LIBRARY, "LD_DEBUG": "files", "LD_DEBUG_OUTPUT": f"{work}/loader"})
        # Reading fails once the program has ended. Until then, it gets its keys whenever it is quiet.
        with contextlib.suppress(OSError):
            while True:
                if select.select([terminal], [], [], 2)[0]:
                    os.read(terminal, 1 << 16)
                else:
                    os.write(terminal, keys)
        os.waitpid(process, 0)
        log = Path(work, f"loader.{process}").read_text()
        base = int(re.findall(r"file=lib(?:ncurses|tinfo).*generating link map\n.*base: (\w+)", log)[-1], 16)
        return {int(place, 16) - base for place in re.findall(r"(?m)^0x\w+", Path(work, "run").read_text())}


def output_of(*command):
    return subprocess.check_output(command, text=True)


places = set().union(*(places_run_by(*run) for run in RUNS))
symbols = max(HERE.parent.glob("bin/**/*.so.dbg"), key=lambda path: path.stat().st_mtime)
size, start = map(int, re.search(r"__managedcode +(\d+) +(\d+)", output_of("size", "-A", symbols)).groups())
starts, names = zip(*((int(at, 16), name) for at, name in re.findall(r"(?m)^(\w+) t (.+)", output_of("nm", "-n", symbols))))
used = {names[bisect.bisect_right(starts, place) - 1] for place in places if start <= place < start + size}
(HERE / "first-methods.txt").write_text("".join(f"{name}\n" for name in sorted(used)))

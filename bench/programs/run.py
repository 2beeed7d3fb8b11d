#!/usr/bin/env python3
"""Compares the processor time of real programs on ncurses and on the C library, and prints a Markdown table."""
import argparse
import contextlib
import itertools
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
SHARED = ROOT / "tests/programs"
sys.dont_write_bytecode = True
sys.path.append(str(SHARED))

from emulator import Emulator
from process import COLUMNS, ROWS, Process
from scripts import SCRIPTS, write_files


@dataclass
class Run:
    nanoseconds: list  # For each key.
    written: int
    pictures: list


def play(script, library, draws):
    """Types each key once the program has dealt with the one before, as a person would, so that no frame is skipped."""
    with tempfile.TemporaryDirectory(prefix="home", dir=work) as home:
        write_files(Path(home))
        environment = {"HOME": home, "PATH": "/usr/libexec/ncurses-examples:/usr/bin", "TERM": "xterm-256color",
                       "LC_ALL": "C.UTF-8", "LD_PRELOAD": str(work / "steady.so"), "LD_LIBRARY_PATH": str(library or "")}
        with contextlib.closing(Process(script.command, home, environment, script.typed_ahead)) as process:
            outputs = [process.wait_until_quiet()]
            check_loader(process, library)
            clock = [process.nanoseconds()]
            for key in script.keys:
                outputs.append(process.type(key))
                clock.append(process.nanoseconds())
            outputs[-1] += process.wait_until_quiet()
            clock[-1] = process.nanoseconds()
    nanoseconds = [end - start for start, end in itertools.pairwise(clock)]
    return Run(nanoseconds, sum(map(len, outputs[1:])), first_and_last_picture(outputs) if draws else [])


def check_loader(process, library):
    folders = process.curses_folders()
    if not folders or (folders != {library} if library else options.library in folders):
        raise RuntimeError(f"curses was loaded from {', '.join(map(str, folders)) or 'nowhere'}")


def first_and_last_picture(outputs):
    emulator, pictures = Emulator(ROWS, COLUMNS), []
    for output in outputs[0], b"".join(outputs[1:]):
        emulator.feed(output)
        pictures.append("\n".join(value for name, value in emulator.picture().items() if name.startswith("text")))
    return pictures


def check_work(script, theirs, ours):
    first, last = theirs.pictures
    if last == first or script.shows not in last:
        raise RuntimeError(f"on ncurses the keys do not lead to a new screen with {script.shows!r}:\n{last}")
    if ours.pictures[1] != last:
        raise RuntimeError(f"it ends with another screen than on ncurses:\n{ours.pictures[1]}\n{last}")


def measure(script):
    """The milliseconds and bytes on each library. They take turns, so that a busy spell of the machine hits both."""
    rounds = [[play(script, library, draws=number == 0) for library in (None, options.library)]
              for number in range(options.rounds)]
    check_work(script, *rounds[0])
    return [(milliseconds_of(runs), runs[0].written) for runs in zip(*rounds)]


def milliseconds_of(runs):
    """Each key counts with its median. Whole runs differ far more, since other processes disturb some keys of every run."""
    return sum(map(statistics.median, zip(*(run.nanoseconds for run in runs)))) / 1e6


def main(scripts):
    subprocess.run(["cc", "-D_GNU_SOURCE", "-shared", "-fPIC", SHARED / "steady.c", "-o", work / "steady.so"], check=True)
    print(f"### Whole programs at {ROWS}x{COLUMNS}, after start-up, median of {options.rounds} for each key\n")
    print("| Program | Keys | ncurses, ms | C library, ms | Times as fast | ncurses, bytes | C library, bytes |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for script in scripts:
        try:
            (their_time, their_bytes), (our_time, our_bytes) = measure(script)
        except (RuntimeError, OSError) as error:
            sys.exit(f"{script.name}: {error}")
        print(f"| {script.name} | {len(script.keys):,} | {their_time:.1f} | {our_time:.1f} "
              f"| {their_time / our_time:.2f} | {their_bytes:,} | {our_bytes:,} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, epilog="It needs Linux, and the Debian packages dialog, gcc, less, "
                                     "libvterm0, nano, ncurses-examples, python3 and vim-tiny.")
    parser.add_argument("names", nargs="*", help="programs of the table; all by default")
    parser.add_argument("--library", type=Path, help="the folder of the C library; by default it is published first")
    parser.add_argument("--rounds", type=int, default=5, help="how often each program runs on each library")
    options = parser.parse_args()
    if unknown := set(options.names) - {script.name for script in SCRIPTS}:
        parser.error(f"not in the table: {' '.join(unknown)}")
    if options.rounds < 1:
        parser.error("there must be at least one round")
    if not options.library:
        options.library = ROOT / "artifacts/native"
        subprocess.run(["dotnet", "publish", ROOT / "src/ManagedCurses.Native", "-c", "Release", "-o", options.library],
                       check=True, stdout=sys.stderr)
    options.library = options.library.resolve()
    with tempfile.TemporaryDirectory(prefix="programs") as folder:
        work = Path(folder)
        main([script for script in SCRIPTS if script.name in options.names or not options.names])

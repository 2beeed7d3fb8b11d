"""Runs each program of the table on ncurses and then on our library, and compares them after every step."""
import argparse
import contextlib
import multiprocessing
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from table import FOREGROUND, PROGRAMS

HERE = Path(__file__).resolve().parent
QUIET, PATIENT = 0.3, 1.5


def play(program, work, library, quiet, expected=None):
    """Gives the picture after each step. Both runs use the same folder, since programs show its name."""
    from session import Session  # It loads libvterm, which --packages must do without.

    home, logs = work / program.name, work / f"{program.name}.loader"
    for folder in home, logs:
        shutil.rmtree(folder, ignore_errors=True)
    subprocess.run(["cp", "-a", work / "home", home], check=True)
    logs.mkdir()
    logs.chmod(0o777)
    environment = {"HOME": home, "TMPDIR": home, "PATH": "/usr/bin:/usr/sbin:/usr/games:/usr/libexec/ncurses-examples",
                   "TERM": program.term, "LC_ALL": program.locale, "TZ": "UTC", "PS1": "$ ", "SHELL": "/bin/sh", "USER": "user",
                   "LD_PRELOAD": work / "steady.so", "LD_DEBUG": "libs", "LD_DEBUG_OUTPUT": logs / "log",
                   "LD_LIBRARY_PATH": library or ""}
    pictures = []
    with contextlib.closing(Session(home, environment)) as session:
        session.settle(quiet)
        for step in program.all_steps():
            if isinstance(step, tuple):
                session.resize(*step)
            elif step != FOREGROUND or session.is_at_prompt():
                session.type(step)
            picture = session.settle(quiet)
            if expected and differences(program, step, expected[len(pictures)], picture):
                picture = session.settle(PATIENT)
            pictures.append(picture)
        if options.keep:
            (options.keep / f"{program.name}.{'ours' if library else 'ncurses'}").write_bytes(session.output)

    log = "".join(file.read_text(errors="replace") for file in logs.iterdir())
    folders = set(re.findall(r"calling init: (.*)/lib(?:ncurses|tinfo|panel|menu|form)", log))
    if not folders or (library and folders != {str(library)}):
        raise RuntimeError(f"curses was loaded from {folders or 'nowhere'}")
    return pictures


def differences(program, step, theirs, ours):
    return [name for name in theirs if theirs[name] != ours[name] and not re.fullmatch(options.ignore, name)
            and not program.is_excused(step, name, ours[name])]


def text_of(picture):
    return "\n".join(value for name, value in picture.items() if name.startswith("text"))


def flaw_in_row(program, pictures):
    """Two runs that both go wrong would agree, so the run on ncurses must be what the table means."""
    if not any(program.shows in text_of(picture) for picture in pictures):
        return f"never shows {program.shows!r}"
    if pictures[-2 - len(program.quit)]["foreground"] != "program":
        return "ends before it is told to"
    return "does not end" if pictures[-1]["foreground"] != "shell" else None


def compare(program, work, quiet):
    theirs = play(program, work, None, quiet)
    if flaw := flaw_in_row(program, theirs):
        return [f"  On ncurses it {flaw}:", text_of(theirs[-1]).rstrip()]

    ours = play(program, work, work / "library", quiet, expected=theirs)
    faults, names = [], []
    for number, (step, expected, actual) in enumerate(zip(program.all_steps(), theirs, ours)):
        former, names = names, differences(program, step, expected, actual)
        if new := [name for name in names if name not in former]:
            faults.append(f"  step {number}, {step!r}: {len(new)} new")
            faults += [f"    {name}\n      ncurses: {expected[name]}\n      ours:    {actual[name]}" for name in new[:2]]
    return faults


def judge(job):
    program, work = job
    try:
        # A program that sleeps between two frames can seem settled, so a difference must also show in a slower run.
        return program, compare(program, work, QUIET) and compare(program, work, PATIENT / 2)
    except RuntimeError as error:
        return program, [str(error)]


def main(programs):
    failed = 0
    with tempfile.TemporaryDirectory(prefix="programs") as folder, multiprocessing.get_context("fork").Pool(options.jobs) as pool:
        work = Path(folder)
        shutil.copytree(options.library, work / "library", symlinks=True)
        subprocess.run(["cc", "-D_GNU_SOURCE", "-shared", "-fPIC", HERE / "steady.c", "-o", work / "steady.so"], check=True)
        subprocess.run(["sh", HERE / "make-home.sh", work / "home"], check=True)
        subprocess.run(["chmod", "-R", "a+rX", work], check=True)
        for program, faults in pool.imap_unordered(judge, [(program, work) for program in programs]):
            print(f"{'DIFFERS' if faults else 'same':8}{program.name}", *faults, sep="\n", flush=True)
            failed += bool(faults)
    print(f"{len(programs) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="tests/programs.sh", description=__doc__)
    parser.add_argument("names", nargs="*", help="rows of the table; all by default")
    parser.add_argument("--library", type=Path, default=HERE / "../../artifacts/native", help="the folder of the C library")
    parser.add_argument("--keep", type=Path, help="a folder in which to leave the bytes that each run wrote")
    parser.add_argument("--ignore", default="", help="a pattern for differences to leave out while looking into others")
    parser.add_argument("--jobs", type=int, default=4, help="how many programs run at once")
    parser.add_argument("--packages", action="store_true", help="only name the Debian packages of the programs")
    options = parser.parse_args()
    if unknown := set(options.names) - {program.name for program in PROGRAMS}:
        parser.error(f"not in the table: {' '.join(unknown)}")
    chosen = [program for program in PROGRAMS if program.name in options.names or not options.names]
    sys.exit(print(*{program.package for program in chosen}) if options.packages else main(chosen))

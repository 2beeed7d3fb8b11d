"""A job-control shell on a pty, with an emulator to show its output."""
import contextlib
import fcntl
import os
import select
import signal
import struct
import subprocess
import termios
import time
from pathlib import Path

from emulator import Emulator

NOBODY = 65534
TTY_FLAGS = ["BRKINT ICRNL IGNBRK IGNCR INLCR INPCK ISTRIP IXANY IXOFF IXON PARMRK", "OCRNL ONLCR ONLRET OPOST TAB3",
             "CS8 PARENB", "ECHO ECHOE ECHOK ECHONL ICANON IEXTEN ISIG NOFLSH TOSTOP"]


def read_or_nothing(path):
    """Processes come and go while /proc is read."""
    try:
        return Path(path).read_text(errors="replace")
    except OSError:
        return ""


class Session:
    def __init__(self, home, environment):
        self.master, self.slave = os.openpty()
        self.emulator = Emulator(24, 80)
        self.output = b""
        self.resize(24, 80)

        # The loader of a set-gid game would ignore LD_LIBRARY_PATH, and as root it would write the system's score files.
        launcher = ["setsid", "--ctty", "setpriv", "--no-new-privs"]
        if os.geteuid() == 0:
            launcher += [f"--reuid={NOBODY}", f"--regid={NOBODY}", "--clear-groups"]
            subprocess.run(["chown", "-R", f"{NOBODY}:{NOBODY}", home, os.ttyname(self.slave)], check=True)

        # Unlike bash, dash leaves the tty's modes as a job left them, and loads no curses.
        launcher += ["env", "-i", *(f"{name}={value}" for name, value in environment.items())]
        self.shell = subprocess.Popen([*launcher, "dash", "-i"], cwd=home,
                                      stdin=self.slave, stdout=self.slave, stderr=self.slave)

    def type(self, keys):
        os.write(self.master, keys.encode())

    def resize(self, rows, columns):
        self.emulator.resize(rows, columns)
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("4H", rows, columns, 0, 0))

    def is_at_prompt(self):
        return os.tcgetpgrp(self.master) == self.shell.pid

    def settle(self, quiet):
        """Waits until nothing has run or changed for some seconds, and gives the picture."""
        picture, since, deadline = self.picture(), time.monotonic(), time.monotonic() + 30
        while time.monotonic() < min(since + quiet, deadline):
            output = b""
            while select.select([self.master], [], [], 0.02)[0] and time.monotonic() < deadline:
                output += os.read(self.master, 1 << 16)
            if output:
                self.output += output
                self.emulator.feed(output)
                former, picture = picture, self.picture()
                since = since if picture == former else time.monotonic()
            elif any(state in "RD" for _, state in self.threads(self.shell.pid)):
                since = max(since, time.monotonic() - quiet / 2)
        return picture | self.tty_picture()

    def picture(self):
        return self.emulator.picture() | self.tty_picture()

    def tty_picture(self):
        modes = termios.tcgetattr(self.slave)
        flags = [name for bits, names in zip(modes, TTY_FLAGS) for name in names.split() if bits & getattr(termios, name)]
        characters = bytes(each if isinstance(each, int) else each[0] for each in modes[-1][:termios.VEOL2 + 1])
        return {"foreground": "shell" if self.is_at_prompt() else "program", "tty characters": characters.hex(" "),
                **{f"tty {name}": name in flags for name in " ".join(TTY_FLAGS).split()}}

    def threads(self, process):
        """The id and state of each thread of a process and its descendants."""
        with contextlib.suppress(OSError):
            for thread in os.listdir(f"/proc/{process}/task"):
                folder = f"/proc/{process}/task/{thread}"
                yield int(thread), read_or_nothing(f"{folder}/stat").rpartition(") ")[2][:1] or "Z"
                for child in read_or_nothing(f"{folder}/children").split():
                    yield from self.threads(child)

    def close(self):
        for thread, _ in list(self.threads(self.shell.pid)):
            with contextlib.suppress(ProcessLookupError):
                os.kill(thread, signal.SIGKILL)
        self.shell.wait()
        os.close(self.master)
        os.close(self.slave)

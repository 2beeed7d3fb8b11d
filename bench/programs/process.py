"""A program on a pty, watched through /proc."""
import fcntl
import os
import re
import select
import struct
import subprocess
import termios
import time
from pathlib import Path

ROWS, COLUMNS = 45, 160
QUIET, PATIENCE = 0.15, 30


class Process:
    def __init__(self, command, folder, environment, typed_ahead):
        self.master, self.slave = os.openpty()
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("4H", ROWS, COLUMNS, 0, 0))
        os.write(self.master, typed_ahead.encode())
        self.child = subprocess.Popen(["setsid", "--ctty", *command], cwd=folder, env=environment,
                                      stdin=self.slave, stdout=self.slave, stderr=self.slave)
        self.folder = Path(f"/proc/{self.child.pid}")

    def nanoseconds(self):
        """The time that its threads have run, in user mode and in the kernel."""
        return sum(int((task / "schedstat").read_text().split()[0]) for task in (self.folder / "task").iterdir())

    def curses_folders(self):
        return set(map(Path, re.findall(r" (/.*)/lib(?:ncurses|tinfo|panel)", (self.folder / "maps").read_text())))

    def type(self, key):
        """Gives what the program writes until it has taken the key and sleeps."""
        before = self.nanoseconds()
        os.write(self.master, key.encode())
        return self.read_until(0.0005, lambda: self.nanoseconds() != before and self.is_idle())

    def wait_until_quiet(self):
        return self.read_until(QUIET, self.is_idle)

    def read_until(self, pause, is_done):
        output, deadline = [], time.monotonic() + PATIENCE
        while time.monotonic() < deadline:
            # A program also sleeps when the pty is full, so it is done only if nothing comes after that.
            seems_done = is_done()
            if select.select([self.master], [], [], pause)[0]:
                output.append(os.read(self.master, 1 << 16))
            elif seems_done and is_done():
                return b"".join(output)
            elif self.child.poll() is not None:
                raise RuntimeError(f"it ended with status {self.child.returncode}: {b''.join(output)[-200:]!r}")
        raise RuntimeError("it does not come to rest")

    def is_idle(self):
        unread = struct.unpack("i", fcntl.ioctl(self.slave, termios.FIONREAD, bytes(4)))[0]
        return unread == 0 and (self.folder / "stat").read_text().rpartition(") ")[2].startswith("S")

    def close(self):
        self.child.kill()
        self.child.wait()
        os.close(self.master)
        os.close(self.slave)

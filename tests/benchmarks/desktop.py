"""A private X server whose pixels can be read and whose keys can be pressed, and the programs that run on it."""

import ctypes
import mmap
import os
import signal
import struct
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

Colour = tuple[int, int, int]
Point = tuple[int, int]


@contextmanager
def running(command: list[str], **options: Any) -> Iterator["subprocess.Popen[bytes]"]:
    """Runs a command in a session of its own, and ends all of that on the way out."""
    with subprocess.Popen(command, start_new_session=True, stderr=subprocess.DEVNULL, **options) as process:
        try:
            yield process
        finally:
            for sent in (signal.SIGTERM, signal.SIGKILL):
                with suppress(ProcessLookupError, subprocess.TimeoutExpired):
                    os.killpg(process.pid, sent)
                    process.wait(3)


def milliseconds_until(seen: Callable[[], object], start: float, step: float = 0.001, timeout: float = 30) -> float:
    while not seen():
        if time.perf_counter() - start > timeout:
            raise TimeoutError("the screen did not show what was waited for")
        time.sleep(step)
    return (time.perf_counter() - start) * 1000


class Desktop:
    def __init__(self, display: str, framebuffer: Path) -> None:
        self.display = display
        with framebuffer.open("rb") as file:
            self._pixels = mmap.mmap(file.fileno(), 0, prot=mmap.PROT_READ)
        # An XWD file: a header, a colour map, then rows of BGRX.
        header = struct.unpack(">25I", self._pixels[:100])
        self._height, self._stride, self._origin = header[5], header[12], header[0] + 12 * header[19]
        self._xlib, self._xtest = ctypes.CDLL("libX11.so.6"), ctypes.CDLL("libXtst.so.6")
        self._xlib.XOpenDisplay.restype = ctypes.c_void_p
        self._connection = ctypes.c_void_p(self._xlib.XOpenDisplay(display.encode()))

    def row(self, x: int, y: int, width: int) -> bytes:
        start = self._origin + y * self._stride + 4 * x
        return self._pixels[start : start + 4 * width]

    def colour_at(self, point: Point) -> Colour:
        blue, green, red, _ = self.row(*point, 1)
        return red, green, blue

    def find(self, colour: Colour) -> Point | None:
        """The middle of the first flat square of this colour."""
        side = 8
        for y in range(0, self._height - side, side):
            row = self.row(0, y, self._stride // 4)
            at = -1
            while (at := row.find(bytes(reversed(colour)), at + 1)) >= 0:
                if at % 4 == 0 and all(self.colour_at((at // 4 + d, y + d)) == colour for d in range(side)):
                    return at // 4 + side // 2, y + side // 2
        return None

    def press(self, key: str) -> None:
        code = self._xlib.XKeysymToKeycode(self._connection, self._xlib.XStringToKeysym(key.encode()))
        for down in (True, False):
            self._xtest.XTestFakeKeyEvent(self._connection, code, down, 0)
        self._xlib.XFlush(self._connection)

    def move(self, point: Point) -> None:
        self._xtest.XTestFakeMotionEvent(self._connection, 0, *point, 0)
        self._xlib.XFlush(self._connection)

    def hold_button(self, down: bool) -> None:
        self._xtest.XTestFakeButtonEvent(self._connection, 1, down, 0)
        self._xlib.XFlush(self._connection)

    def focus_window_under_pointer(self) -> None:
        root = ctypes.c_ulong(self._xlib.XDefaultRootWindow(self._connection))
        same, window, unused = ctypes.c_ulong(), ctypes.c_ulong(), ctypes.byref(ctypes.c_int())
        self._xlib.XQueryPointer(self._connection, root, ctypes.byref(same), ctypes.byref(window), *[unused] * 5)
        self._xlib.XSetInputFocus(self._connection, window, 1, 0)
        self._xlib.XFlush(self._connection)

    def close(self) -> None:
        self._xlib.XCloseDisplay(self._connection)

    @contextmanager
    def launch(self, command: list[str], home: Path) -> Iterator["Program"]:
        environment = {key: value for key, value in os.environ.items() if not key.startswith(("XDG_", "WAYLAND_"))}
        environment |= {"DISPLAY": self.display, "HOME": str(home), "XDG_RUNTIME_DIR": str(home), "LANG": "C.UTF-8"}
        # Mesa would find the user's real shader cache, whatever HOME says.
        environment["XDG_CACHE_HOME"] = str(home / ".cache")
        start = time.perf_counter()
        with running(command, env=environment) as process:
            yield Program(process.pid, start)
        time.sleep(0.1)


class Program:
    """A process and all that it has started."""

    def __init__(self, session: int, start: float) -> None:
        self._session = session
        self.start = start

    def _total(self, measure: Callable[[Path, list[str]], float]) -> float:
        total = 0.0
        for process in Path("/proc").glob("[0-9]*"):
            # It may end while it is being looked at.
            with suppress(OSError, IndexError):
                status = (process / "stat").read_text().rpartition(")")[2].split()
                total += measure(process, status) if int(status[3]) == self._session else 0
        return total

    def cpu_seconds(self) -> float:
        return self._total(lambda _, status: sum(map(int, status[11:15])) / os.sysconf("SC_CLK_TCK"))

    def mebibytes(self) -> float:
        """The proportional set size."""
        return self._total(lambda path, _: int((path / "smaps_rollup").read_text().split("Pss:")[1].split()[0]) / 1024)


@contextmanager
def private_desktop() -> Iterator[Desktop]:
    with tempfile.TemporaryDirectory() as folder:
        server = ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x1024x24", "-fbdir", folder]
        with running([*server, "-nolisten", "tcp", "-nocursor", "-noreset"], stdout=subprocess.PIPE) as xvfb:
            if not xvfb.stdout or not (number := xvfb.stdout.readline().decode().strip()):
                raise RuntimeError("Xvfb did not start")
            desktop = Desktop(f":{number}", Path(folder, "Xvfb_screen0"))
            try:
                yield desktop
            finally:
                desktop.close()

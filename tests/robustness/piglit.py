"""Runs the compile tests of Debian's piglit package through `check`, and compares each verdict with the driver's own."""

import argparse
import ctypes
import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

STAGES = {".vert": 0x8B31, ".tesc": 0x8E88, ".tese": 0x8E87, ".geom": 0x8DD9, ".frag": 0x8B30, ".comp": 0x91B9}
SUITES = re.compile(
    r"/spec/(glsl-(1\.[345]|3\.3|4\.[0-5])0|arb_(shader_subroutine|tessellation_shader|compute_shader"
    r"|uniform_buffer_object|shader_storage_buffer_object))/"
)
FIXED_FUNCTION = re.compile(rb"ftransform|gl_ClipVertex")
BATCH = 100


class Driver:
    """An OpenGL 4.5 core context that is given each file just as it is."""

    def __init__(self) -> None:
        surfaceless, opengl, major, minor, end = 0x31DD, 0x30A2, 0x3098, 0x30FB, 0x3038
        egl, self._gl = ctypes.CDLL("libEGL.so.1"), ctypes.CDLL("libOpenGL.so.0")
        egl.eglGetPlatformDisplay.restype = egl.eglCreateContext.restype = ctypes.c_void_p
        display = ctypes.c_void_p(egl.eglGetPlatformDisplay(surfaceless, None, None))
        egl.eglInitialize(display, None, None)
        egl.eglBindAPI(opengl)
        context = ctypes.c_void_p(egl.eglCreateContext(display, None, None, (ctypes.c_int * 5)(major, 4, minor, 5, end)))
        if not context or not egl.eglMakeCurrent(display, None, None, context):
            sys.exit("there is no OpenGL 4.5")

    def compiles(self, file: Path) -> bool:
        compile_status = 0x8B81
        shader, status = self._gl.glCreateShader(STAGES[file.suffix]), ctypes.c_int()
        self._gl.glShaderSource(shader, 1, ctypes.byref(ctypes.c_char_p(file.read_bytes())), None)
        self._gl.glCompileShader(shader)
        self._gl.glGetShaderiv(shader, compile_status, ctypes.byref(status))
        self._gl.glDeleteShader(shader)
        return bool(status.value)


def errors_of(shadewright: str, files: list[Path]) -> list[list[dict[str, str]]]:
    """For each file. They are renamed, since a loose shader would bring its siblings along."""
    with tempfile.TemporaryDirectory() as folder:
        names = [f"test{index}{file.suffix}" for index, file in enumerate(files)]
        for file, name in zip(files, names):
            shutil.copy(file, Path(folder, name))
        run = subprocess.run([shadewright, "check", "--json", *names], cwd=folder, stdout=subprocess.PIPE, check=False)
    if run.returncode not in (0, 1):
        sys.exit(f"check ended with status {run.returncode} among the files from {files[0]} on")
    found = json.loads(run.stdout)["diagnostics"]
    grave = [each for each in found if each["severity"] == "error" or "could not check" in each["message"]]
    return [[each for each in grave if each["file"] == name] for name in names]


def judge(file: Path, compiles: bool, errors: list[dict[str, str]]) -> str:
    if any(re.search(r"the renderer |timed out|did not answer", each["message"]) for each in errors):
        return "WRONG: the renderer crashed or hung"
    errors = [each for each in errors if each["severity"] == "error"]
    if not compiles and not errors and FIXED_FUNCTION.search(file.read_bytes()):
        return "only check accepts it, by standing in for the fixed-function pipeline"
    if not compiles:
        return "both refuse it" if errors else "WRONG: only check accepts it"
    if any(each["origin"] != "linker" for each in errors):
        return "WRONG: only check refuses it"
    return "both compile it, and the driver will not link it" if errors else "both accept it"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shadewright")
    parser.add_argument("--only", default="", help="a pattern that the paths must match")
    arguments = parser.parse_args()
    files = sorted(
        file
        for file in Path("/usr/lib").glob("*/piglit/*tests/spec/**/*")
        if file.suffix in STAGES and SUITES.search(str(file)) and re.search(arguments.only, str(file))
    )
    driver = Driver()
    verdicts: Counter[str] = Counter()
    for start in range(0, len(files), BATCH):
        batch = files[start : start + BATCH]
        for file, errors in zip(batch, errors_of(str(Path(arguments.shadewright).resolve()), batch)):
            verdicts[verdict := judge(file, driver.compiles(file), errors)] += 1
            verdicts["(glslang gave up on it)"] += any("could not check" in each["message"] for each in errors)
            if verdict.startswith("WRONG"):
                print(f"{file}: {verdict}: {errors[0]['message'] if errors else ''}", flush=True)
    for verdict, count in verdicts.most_common():
        print(f"{count:6} {verdict}")
    return int(not files or any(verdict.startswith("WRONG") for verdict in verdicts))


if __name__ == "__main__":
    sys.exit(main())

"""Generates a class of 200 submissions to the Phong exercise, grades them in one run, and verifies every score."""

import argparse
import csv
import subprocess
import sys
import time
import zipfile
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parents[2]
EXERCISE = ROOT / "projects/exercises/phong"
ENDLESS = "float x = gl_FragCoord.x; while (x > -1.0) { for (int i = 0; i < 60000; ++i) x = abs(sin(x)); colour.g = x; }"
# Each kind of answer, how many hand it in, and its marks.
CLASS = [
    ("solution", 60, 10),
    ("right", 40, 10),
    ("wrong", 40, 7),
    ("starter", 14, 0),
    ("utf16", 14, 10),
    ("typo", 12, 0),
    ("empty", 8, 0),
    ("endless", 6, 0),
    ("missing", 6, 0),
]


def answer(kind: str, number: int) -> bytes:
    folder = {"starter": EXERCISE, "right": ROOT / "tests/exercises/phong/right", "wrong": ROOT / "tests/exercises/phong/wrong"}
    # No two are the same text, so that no cache can answer for another.
    text = (folder.get(kind, EXERCISE / "solution") / "main.frag").read_text() + f"// {number}\n"
    if kind == "typo":
        text = text.replace("normalize(", "normalise(", 1)
    if kind == "endless":
        text = text[: text.rindex("}")] + ENDLESS + "}\n"
    return b"" if kind == "empty" else text.replace("\n", "\r\n").encode("utf-16") if kind == "utf16" else text.encode()


def hand_in(folder: Path, kind: str, number: int) -> Path:
    name = "essay.txt" if kind == "missing" else "MAIN.frag" if number % 5 == 0 else "main.frag"
    path = folder / (f"{number:03}-{kind}" + (".zip" if number % 2 else ""))
    if number % 2:
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr(f"week 3/phong/{name}", answer(kind, number))
            archive.writestr(f"__MACOSX/week 3/phong/._{name}", b"\0\5\26\7")
    else:
        path.mkdir()
        (path / name).write_bytes(answer(kind, number))
    return path


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shadewright")
    parser.add_argument("folder", type=Path, help="a new folder for the submissions and the report")
    arguments = parser.parse_args()
    folder: Path = arguments.folder
    folder.mkdir()
    marks = [(kind, score) for kind, count, score in CLASS for _ in range(count)]
    # A stride that shares no factor with 200 shuffles them.
    marks = [marks[index * 37 % len(marks)] for index in range(len(marks))]
    paths = [str(hand_in(folder, kind, number)) for number, (kind, _) in enumerate(marks)]
    outputs = ["--csv", str(folder / "marks.csv"), "--html", str(folder / "report.html")]
    start = time.perf_counter()
    subprocess.run([arguments.shadewright, "grade", str(EXERCISE), *paths, *outputs], check=True)
    seconds = time.perf_counter() - start
    with (folder / "marks.csv").open(newline="") as table:
        scores = [float(row["score"]) for row in csv.DictReader(table)]
    unexpected = Counter(kind for (kind, wanted), score in zip(marks, scores, strict=True) if score != wanted)
    print(f"{len(scores)} submissions in {seconds:.0f} s; unexpected scores: {dict(unexpected) or 'none'}")
    return int(bool(unexpected))


if __name__ == "__main__":
    sys.exit(main())

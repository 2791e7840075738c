"""Counts the instructions of each call of a program's function `measured`."""

import re
import subprocess
from pathlib import Path


def count(program: Path, folder: Path) -> list[tuple[list[str], int]]:
    """For each call, the columns of the line that the program prints for it, and the count.

    The profile of call N, from 1, is left in `folder` as `count.N`.
    """
    options = ["--zero-before=measured", "--dump-after=measured"]
    done = subprocess.run(
        ["valgrind", "--tool=callgrind", *options, f"--callgrind-out-file={folder}/count", program],
        capture_output=True,
        text=True,
        check=False,
    )
    if done.returncode != 0:
        raise SystemExit(f"{program} failed:\n{done.stderr[-2000:]}")
    calls = []
    for number, line in enumerate(done.stdout.splitlines(), 1):
        [total] = re.findall(r"\ntotals: (\d+)", (folder / f"count.{number}").read_text())
        calls.append((line.split("\t"), int(total)))
    return calls

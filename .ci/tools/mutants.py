"""Tests mutants that cargo-mutants lists, and fails if under 90% of the viable ones are caught.

    mutants.py COUNT SEED   a random sample
    mutants.py FILE         those that the file names, one to a line

To save a build for each, all go into one copy of the workspace: a function begins with its mutated
body, behind the switch of `plant.py`. One that cannot stand there, as in a constant, is built alone.
"""

import json
import os
import random
import re
import signal
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from threading import Timer
from typing import Any

from plant import COPY, read_sources, write_files

PACKAGES = ["nas-emm", "nas-gmm", "nas-mm", "nas-session", "ue-nas", "nas-core"]
FOLDERS = r"(emm|gmm|mm|session|ue)/src/|nas-core/src/(facts|rules|runtime|machine)/"
# These folders depend on no mutated code.
BELOW = ["timers", "codec", "security"]
SELECTION = [f"--package={package}" for package in PACKAGES]
OUT = Path("target/mutants").resolve()
BUILD_TESTS = ["test", "--no-run", "--workspace"]
SOURCES = read_sources()
SECONDS_FOR_A_PROGRAM = 120


@dataclass(frozen=True)
class Mutant:
    name: str
    file: str
    # That file's text, as mutated.
    text: str
    # Where its function's body opens, and that body as mutated. None if no switch can hold it.
    body: tuple[int, str] | None


@dataclass(frozen=True)
class Program:
    path: str
    folder: Path


def offset(text: str, place: dict[str, int]) -> int:
    lines = text.split("\n")[: place["line"] - 1]
    return sum(len(line) + 1 for line in lines) + place["column"] - 1


def read_mutant(entry: dict[str, Any]) -> Mutant:
    text = Path(entry["file"]).read_text()
    first, last = (offset(text, entry["span"][key]) for key in ("start", "end"))
    mutated = text[:first] + entry["replacement"] + text[last:]
    function, body = entry["function"], None
    if function and "impl " not in function["return_type"]:
        begin, end = (offset(text, function["span"][key]) for key in ("start", "end"))
        head = re.compile(r"\b(const )?fn \w+[^{]*").search(text, begin)
        if head and not head[1]:
            body = (head.end() + 1, mutated[head.end() : end + len(mutated) - len(text)])
    return Mutant(entry["name"], entry["file"], mutated, body)


def write_mutants(mutants: list[Mutant]) -> dict[tuple[str, int], Mutant]:
    """Writes the copy, and tells which mutant each added line belongs to."""
    files = dict(SOURCES)
    owners = {}
    for file in {mutant.file for mutant in mutants}:
        text, written, done = files[file].decode(), "", 0
        bodies = [
            (mutant.body, mutant) for mutant in mutants if mutant.file == file and mutant.body
        ]
        for (opening, body), mutant in sorted(bodies, key=lambda pair: pair[0]):
            written += text[done:opening] + "\n"
            done = opening
            added = f"if nas_timers::is_planted({json.dumps(mutant.name)}) {{ return {body}; }}\n"
            for line in range(added.count("\n")):
                owners[file, written.count("\n") + 1 + line] = mutant
            written += added
        files[file] = (written + text[done:]).encode()
    write_files(files)
    return owners


def cargo(opt_level: int, *arguments: str) -> list[dict[str, Any]]:
    command = ["cargo", *arguments, "--message-format=json"]
    command += [f"--target-dir={OUT}/{opt_level}", f"--config=profile.dev.opt-level={opt_level}"]
    run = subprocess.run(command, cwd=COPY, capture_output=True, check=False)
    return [json.loads(line) for line in run.stdout.splitlines()]


def refused(messages: list[dict[str, Any]], owners: dict[tuple[str, int], Mutant]) -> set[Mutant]:
    """The mutants in which the compiler has found an error."""
    found = set()
    errors = [it["message"] for it in messages if it.get("message", {}).get("level") == "error"]
    for error in errors:
        for span in error["spans"]:
            while span["expansion"]:
                span = span["expansion"]["span"]
            if mutant := owners.get((span["file_name"], span["line_start"])):
                found.add(mutant)
    if not found and not messages[-1]["success"]:
        sys.exit("".join(error["rendered"] for error in errors))
    return found


def build(mutants: list[Mutant]) -> tuple[list[Mutant], list[Program]]:
    """Gives the mutants that compile, and the workspace's test programs with those in them."""
    for arguments in (["check", *SELECTION], [*BUILD_TESTS, "--tests"]):
        while True:
            owners = write_mutants(mutants)
            # Optimised a little, the tests take a tenth of the time.
            messages = cargo(1, *arguments)
            unviable = refused(messages, owners)
            if not unviable:
                break
            mutants = [mutant for mutant in mutants if mutant not in unviable]
    return mutants, programs_in(messages)


def programs_in(messages: list[dict[str, Any]]) -> list[Program]:
    programs = [
        Program(it["executable"], Path(it["manifest_path"]).parent)
        for it in messages
        if it.get("executable") and it["profile"]["test"]
    ]
    return [program for program in programs if program.folder.name not in BELOW]


def run(program: Program, planted: str) -> str:
    """Runs a test program up to its first failure, and gives the verdict."""
    environment = os.environ | {
        "PLANTED_FAULT": planted,
        "RUST_BACKTRACE": "0",
        # As Cargo would set them.
        "CARGO_MANIFEST_DIR": str(program.folder),
        "CARGO_BIN_EXE_ue-nas": str(Path(program.path).parent.with_name("ue-nas")),
    }
    with subprocess.Popen(
        # A mutant may loop, and fill the memory with its outputs.
        ["prlimit", f"--as={6 << 30}", program.path],
        cwd=program.folder,
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    ) as child:
        timer = Timer(SECONDS_FOR_A_PROGRAM, os.killpg, [child.pid, signal.SIGKILL])
        timer.start()
        has_failed = any(line.endswith(b"FAILED\n") for line in child.stdout or [])
        timer.cancel()
        if has_failed:
            os.killpg(child.pid, signal.SIGKILL)
            return "caught"
    return {0: "missed", -signal.SIGKILL: "timeout"}.get(child.returncode, "caught")


def judge(mutant: Mutant, programs: list[Program]) -> str:
    """Runs the programs until one fails: those of the mutant's own package first."""
    folder = Path(mutant.file).parts[0]
    for program in sorted(programs, key=lambda it: it.folder.name != folder):
        if (verdict := run(program, mutant.name)) != "missed":
            return verdict
    return "missed"


def judge_by_building(mutant: Mutant) -> str:
    write_files(SOURCES | {mutant.file: mutant.text.encode()})
    # The first two catch most, and take less time to build than all.
    for targets in (["--test=causes", "--test=run"], ["--tests"]):
        messages = cargo(0, *BUILD_TESTS, *targets)
        if not messages[-1]["success"]:
            return "unviable"
        if (verdict := judge(mutant, programs_in(messages))) != "missed":
            return verdict
    return "missed"


def judge_by_switching(mutants: list[Mutant]) -> Iterator[tuple[Mutant, str]]:
    """The verdict on each that is viable."""
    viable, programs = build(mutants)
    seconds = {}
    for program in programs:
        began = time.monotonic()
        if run(program, "") != "missed":
            sys.exit(f"{program.path} fails with no mutant")
        seconds[program] = time.monotonic() - began
    programs.sort(key=lambda program: seconds[program])
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        yield from zip(viable, pool.map(lambda it: judge(it, programs), viable), strict=True)


def choose(arguments: list[str]) -> list[Mutant]:
    if len(arguments) not in (1, 2):
        sys.exit(__doc__)
    listing = subprocess.check_output(["cargo", "mutants", "--list", "--json", *SELECTION])
    entries = [entry for entry in json.loads(listing) if re.match(FOLDERS, entry["file"])]
    if len(arguments) == 2:
        chosen = random.Random(int(arguments[1])).sample(entries, int(arguments[0]))
    else:
        names = Path(arguments[0]).read_text().splitlines()
        chosen = [entry for entry in entries if entry["name"] in names]
    print(f"{len(chosen)} of {len(entries)} mutants", flush=True)
    return [read_mutant(entry) for entry in chosen]


def verdicts_on(mutants: list[Mutant]) -> Iterator[tuple[Mutant, str]]:
    if switched := [mutant for mutant in mutants if mutant.body]:
        yield from judge_by_switching(switched)
    yield from ((mutant, judge_by_building(mutant)) for mutant in mutants if not mutant.body)


def main() -> int:
    counts: Counter[str] = Counter()
    for mutant, verdict in verdicts_on(choose(sys.argv[1:])):
        print(f"{verdict:8} {mutant.name}", flush=True)
        counts[verdict] += 1
    caught, timeouts, missed = counts["caught"], counts["timeout"], counts["missed"]
    viable = caught + timeouts + missed
    print(f"{viable} viable: {caught} caught, {timeouts} timed out, {missed} survive")
    return 0 if caught and missed * 10 <= viable else 1


if __name__ == "__main__":
    sys.exit(main())

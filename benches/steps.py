"""Counts the instructions of each step of the whole UE that runs no cryptography."""

import argparse
import shutil
import statistics
import subprocess
from pathlib import Path

import callgrind

BENCHES = Path(__file__).resolve().parent
TARGET = BENCHES / "target"


def build(benches: Path, target: Path) -> Path:
    command = ["cargo", "build", "--quiet", "--release", "--bin", "steps"]
    subprocess.run([*command, "--target-dir", target], cwd=benches, check=True)
    return target / "release/steps"


def build_commit(commit: str) -> Path:
    """Today's counting program, with the UE of another commit."""
    tree = TARGET / "commits" / commit
    if not tree.exists():
        archive = subprocess.run(
            ["git", "archive", commit], cwd=BENCHES.parent, stdout=subprocess.PIPE, check=False
        )
        if archive.returncode != 0:
            raise SystemExit(f"git has no commit {commit}; a shallow clone needs its history")
        tree.mkdir(parents=True)
        subprocess.run(["tar", "-x", "-C", tree], input=archive.stdout, check=True)
    benches = tree / "benches"
    if not (benches / "src/steps.rs").exists():
        (benches / "src/bin").mkdir(exist_ok=True)
        shutil.copy2(BENCHES / "src/steps.rs", benches / "src/bin")
    return build(benches, tree / "target")


def measure(commit: str | None = None) -> list[tuple[list[str], int]]:
    program = build_commit(commit) if commit else build(BENCHES, TARGET)
    profiles = program.parent / "profiles"
    profiles.mkdir(exist_ok=True)
    return callgrind.count(program, profiles)


def of_steps(calls: list[tuple[list[str], int]]) -> list[int]:
    return [count for (kind, _), count in calls if kind == "step"]


def main() -> None:
    parser = argparse.ArgumentParser(prog="benches/steps", description=__doc__)
    parser.add_argument("commit", nargs="?", help="count this commit, not the working tree")
    calls = measure(parser.parse_args().commit)
    for number, ((kind, name), count) in enumerate(calls, 1):
        print(f"{number:2} {count:9,}  {kind}: {name}")
    steps = of_steps(calls)
    mean, median = statistics.mean(steps), statistics.median(steps)
    print(f"{len(steps)} steps: mean {mean:,.0f}, median {median:,.0f}")


if __name__ == "__main__":
    main()

"""Explores, walks and draws stories, then checks that a planted fault of each invariant is caught.

One build serves both: with no fault switched on, the planted copy behaves as the workspace does.
Arguments go to the first run of `explore`.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

from plant import Fault, build, plant

# Only the UE and the checks are optimised, so other crates are shared with the `rules` stage.
PROFILE = [
    "--config=profile.dev.opt-level=1",
    '--config=profile.dev.package."*".opt-level=0',
    "--config=profile.dev.package.nas-sim.opt-level=0",
    "--config=profile.dev.package.nas-trace.opt-level=0",
]
# The walks that must break nothing. A planted fault gets at most twice as many, from the same seed.
FIRST_SEED, WALKS = 0, 2000
# The longest story to which the strategies may shrink a planted fault.
MOST_EVENTS = 9


def invariants() -> set[str]:
    source = Path("tools/testing/src/violation.rs").read_text()
    variants = source.split("pub enum Invariant {")[1].split("}")[0]
    return set(re.findall(r"^ +(\w+),$", variants, re.MULTILINE))


def verdict_on(fault: Fault, invariant: str, programs: Path) -> str | None:
    """The first line in which the fault's model, or a walk, reports that invariant."""
    if fault.caught_by == ["walks"]:
        command = [f"{programs}/walk", str(FIRST_SEED), str(2 * WALKS)]
    else:
        command = [f"{programs}/explore", *fault.caught_by]
    return first_report(fault, invariant, command)


def short_story_of(fault: Fault, invariant: str, programs: Path) -> str | None:
    """The line in which the strategies report that invariant, if they have shrunk it enough."""
    report = first_report(fault, invariant, [f"{programs}/stories"])
    events = re.search(r"in (\d+) events", report or "")
    return report if events and int(events[1]) <= MOST_EVENTS else None


def first_report(fault: Fault, invariant: str, command: list[str]) -> str | None:
    environment = os.environ | {"PLANTED_FAULT": fault.name}
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as run:
        lines = (line.strip() for line in run.stdout or [])
        verdict = next((line for line in lines if f": {invariant} is broken" in line), None)
        run.terminate()
    return verdict


def main() -> int:
    faults = plant(Path("tools/assurance/planted-faults.toml"))
    programs = build("-p", "nas-assurance", "--bins", "--features=explore", *PROFILE)
    passed, failed = 0, 0
    walks = [f"{programs}/walk", str(FIRST_SEED), str(WALKS)]
    for command in ([f"{programs}/explore", *sys.argv[1:]], walks, [f"{programs}/stories"]):
        if subprocess.run(command, check=False).returncode != 0:
            failed += 1
    uncaught = invariants()
    for fault in (fault for fault in faults if fault.caught_by):
        invariant = fault.name.split(":")[0]
        if verdict := verdict_on(fault, invariant, programs):
            print(f"caught  {fault.name}\n        {verdict[:150]}")
            uncaught.discard(invariant)
            passed += 1
        else:
            print(f"MISSED  {fault.name}")
            failed += 1
    for fault in (fault for fault in faults if fault.shrinks):
        if story := short_story_of(fault, fault.name.split(":")[0], programs):
            print(f"shrunk  {fault.name}\n        {story[:150]}")
            passed += 1
        else:
            print(f"MISSED  {fault.name}: no story of up to {MOST_EVENTS} events shows it")
            failed += 1
    for invariant in sorted(uncaught):
        print(f"MISSED  no planted fault of {invariant} was caught")
    print(f"{passed} passed, {failed + len(uncaught)} failed")
    return 1 if failed or uncaught else 0


if __name__ == "__main__":
    sys.exit(main())

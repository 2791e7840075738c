"""Explores, walks and draws stories, then checks that a planted fault of each invariant is caught.

It does so for the full build and for `iot`. One build of each serves both ends: with no fault
switched on, the planted copy behaves as the workspace does. Arguments go to the first run of
`explore`.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

from plant import Fault, build, plant

# Only the UE and the checks are optimised, so other crates are shared with the `rules` stage.
OPTIMISED = [
    "--config=profile.dev.opt-level=1",
    '--config=profile.dev.package."*".opt-level=0',
    "--config=profile.dev.package.nas-sim.opt-level=0",
    "--config=profile.dev.package.nas-trace.opt-level=0",
]
FEATURES = {
    "full": ["--features=explore"],
    "iot": ["--no-default-features", "--features=explore,iot"],
}
# The walks that must break nothing. A planted fault gets at most twice as many, from the same seed.
FIRST_SEED, WALKS = 0, 2000
# In `iot`, also walks whose host asks for user plane CIoT, and whose network suspends connections.
FIRST_SUSPENDING_SEED, SUSPENDING_WALKS = 1_000_000, 300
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


def checks(profile: str, programs: Path) -> list[list[str]]:
    """The commands that must find nothing."""
    explore, walk = f"{programs}/explore", f"{programs}/walk"
    walks = [walk, str(FIRST_SEED), str(WALKS)]
    if profile == "full":
        return [[explore, *sys.argv[1:]], walks, [f"{programs}/stories"]]
    return [[explore], walks, [walk, str(FIRST_SUSPENDING_SEED), str(SUSPENDING_WALKS)]]


def is_caught(fault: Fault, programs: Path) -> bool:
    verdict = verdict_on(fault, fault.name.split(":")[0], programs)
    print(f"caught  {fault.name}\n        {verdict[:150]}" if verdict else f"MISSED  {fault.name}")
    return verdict is not None


def is_shrunk(fault: Fault, programs: Path) -> bool:
    if story := short_story_of(fault, fault.name.split(":")[0], programs):
        print(f"shrunk  {fault.name}\n        {story[:150]}")
    else:
        print(f"MISSED  {fault.name}: no story of up to {MOST_EVENTS} events shows it")
    return story is not None


def main() -> int:
    faults = plant(Path("tools/assurance/planted-faults.toml"))
    results, uncaught = [], invariants()
    for profile, features in FEATURES.items():
        print(f"-- {profile}", flush=True)
        programs = build("-p", "nas-assurance", "--bins", *features, *OPTIMISED)
        for command in checks(profile, programs):
            results.append(subprocess.run(command, check=False).returncode == 0)
        for fault in (fault for fault in faults if fault.profile == profile):
            if fault.caught_by:
                results.append(is_caught(fault, programs))
                if results[-1]:
                    uncaught.discard(fault.name.split(":")[0])
            if fault.shrinks:
                results.append(is_shrunk(fault, programs))
    passed, failed = results.count(True), results.count(False)
    for invariant in sorted(uncaught):
        print(f"MISSED  no planted fault of {invariant} was caught")
    print(f"{passed} passed, {failed + len(uncaught)} failed")
    return 1 if failed or uncaught else 0


if __name__ == "__main__":
    sys.exit(main())

"""Explores every model, and then checks that a planted fault of each invariant is caught.

One build serves both: with no fault switched on, the planted copy behaves as the workspace does.
Arguments go to the first run of `explore`.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

from plant import build, plant

# Only the UE and the checks are optimised, so other crates are shared with the `rules` stage.
PROFILE = [
    "--config=profile.dev.opt-level=1",
    '--config=profile.dev.package."*".opt-level=0',
    "--config=profile.dev.package.nas-sim.opt-level=0",
]


def invariants() -> set[str]:
    source = Path("assurance/src/invariants.rs").read_text()
    variants = source.split("pub enum Invariant {")[1].split("}")[0]
    return set(re.findall(r"^ +(\w+),$", variants, re.MULTILINE))


def main() -> int:
    faults = plant(Path("assurance/planted-faults.toml"))
    programs = build("-p", "nas-assurance", "--bins", "--features=explore", *PROFILE)
    passed, failed = 0, 0
    for command in ([f"{programs}/explore", *sys.argv[1:]], [f"{programs}/walk", "1000", "500"]):
        if subprocess.run(command, check=False).returncode != 0:
            failed += 1
    uncaught = invariants()
    for fault in (fault for fault in faults if fault.caught_by):
        invariant = fault.name.split(":")[0]
        environment = os.environ | {"PLANTED_FAULT": fault.name}
        command = [f"{programs}/explore", *fault.caught_by]
        run = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
        verdict = run.stdout.partition("\n")[0]
        is_caught = run.returncode == 1 and f"{invariant} is broken" in verdict
        print(f"{'caught' if is_caught else 'MISSED'}  {fault.name}\n        {verdict[:150]}")
        if is_caught:
            uncaught.discard(invariant)
            passed += 1
    for invariant in sorted(uncaught):
        print(f"MISSED  no planted fault of {invariant} was caught")
    print(f"{passed} passed, {failed + len(uncaught)} failed")
    return 1 if failed or uncaught else 0


if __name__ == "__main__":
    sys.exit(main())

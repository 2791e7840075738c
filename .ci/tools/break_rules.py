"""Breaks the rule that each conformance case tests, and checks that the case then fails."""

import os
import re
import subprocess
import sys
from pathlib import Path

from plant import build, plant

CASES = Path("conformance")
FAILURE = re.compile(r"\.nas:\d+: .*step \S+: .*")


def run(program: Path, case: Path, fault: str) -> subprocess.CompletedProcess[str]:
    environment = os.environ | {"PLANTED_FAULT": fault}
    command = [str(program), "run", str(case)]
    return subprocess.run(command, env=environment, capture_output=True, text=True, check=False)


def main() -> int:
    faults = plant(CASES / "broken-rules.toml")
    program = build("--bin", "ue-nas") / "ue-nas"
    untested = set(CASES.glob("3[46].*/*.nas")) | set(CASES.glob("31.121/*.nas"))
    passed = failed = 0
    for fault in faults:
        for name in fault.caught_by:
            case = CASES / f"{name}.nas"
            untested.discard(case)
            broken = run(program, case, fault.name)
            failure = FAILURE.search(broken.stdout)
            if run(program, case, "").returncode == 0 and broken.returncode == 1 and failure:
                print(f"caught  {fault.name}\n        {name}{failure[0]}")
                passed += 1
            else:
                print(f"MISSED  {fault.name}: {name}")
                failed += 1
    for case in sorted(untested):
        print(f"MISSED  no rule is broken for {case}")
    print(f"{passed} passed, {failed + len(untested)} failed")
    return 1 if failed or untested else 0


if __name__ == "__main__":
    sys.exit(main())

"""Checks that every row of the coverage tables points at a scenario or test that exists."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROW = re.compile(r"\|\s*(\d[^|]*)\|[^|]*\|(.*)\|\s*$")
REFERENCE = re.compile(r"`([^`\s]+/[^`\s]+?)(?:::(\w+))?`")
REASONS = ("Out of scope:", "Not built:", "No rule for the UE")


def faults_of(shown_by: str) -> Iterator[str]:
    """What is wrong with one row's last column."""
    references = REFERENCE.findall(shown_by)
    if not references and not any(reason in shown_by for reason in REASONS):
        yield "no scenario, test or reason"
    for name, test in references:
        path = Path(name)
        if not path.is_file():
            yield f"no file {name}"
        elif test and not re.search(rf"\bfn {test}\(", path.read_text()):
            yield f"no test {test} in {name}"


def main() -> int:
    rows = faults = 0
    for page in sorted(Path("docs/coverage").glob("*.md")):
        for number, line in enumerate(page.read_text().splitlines(), 1):
            if row := ROW.match(line):
                rows += 1
                for fault in faults_of(row[2]):
                    print(f"{page}:{number}: {fault}")
                    faults += 1
    print(f"{rows} coverage rows, {faults} faults")
    return 1 if faults or not rows else 0


if __name__ == "__main__":
    sys.exit(main())

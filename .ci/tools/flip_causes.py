"""Changes each cell of each cause table, one at a time, and checks that a test then fails.

It builds one copy of the workspace in which a variable replaces a row, notes which causes each
test looks up, and for each change runs only the tests whose row it alters. With -v it lists every
change. Other arguments choose tables, or rows: `gmm`, `emm:12`.
"""

import itertools
import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from plant import COPY, Fault, write_copy

WORDS = "nas-core/src/rules/cause/table.rs"
ROUTINE = "nas-core/src/rules/cause/mod.rs"
DEBUG = "<'t, F: Copy + core::fmt::Debug>("
FLIP = '#[path = "../../../../.ci/tools/flip_causes.rs"] pub mod flip;'
LOOK_UP = "flip::flipped(table, procedure, cause, self.config().mode).iter().find("
TEST = "tools/sim/tests/causes/main.rs"
CHOSEN = 'std::env::var("CAUSES").as_deref().unwrap_or(CAUSES).split('
SWITCH = [
    Fault("module", WORDS, "use crate::ie::Cause;", f"@ {FLIP}"),
    Fault("row_of", ROUTINE, "row_of<'t, F>(", f"row_of{DEBUG}"),
    Fault("apply_cause", ROUTINE, "apply_cause<F: Copy>(", f"apply_cause{DEBUG}"),
    Fault("look-up", ROUTINE, "table.iter().find(", LOOK_UP),
    # These two only save time.
    Fault("some causes", TEST, "CAUSES.split(", CHOSEN),
    Fault("first failure", TEST, "failures.extend(found", "assert!(found.is_empty()); @"),
]
# A package, a test program and a filter. The whole UE comes first. The machines' own tests see
# what it does not show: a substate, or a request for a PLMN selection that would follow anyway.
TESTS = [
    ("nas-sim", "causes", ""),
    ("nas-emm", "procedures", "causes::"),
    ("nas-gmm", "reject", ""),
    ("nas-mm", "reject", ""),
]


def bits(pattern: str) -> dict[str, int]:
    found = re.findall(pattern + r"1(?: << (\d+))?\)?;", Path(WORDS).read_text())
    return {name: 1 << int(shift or 0) for name, shift in found}


PROCEDURES = bits(r"const (\w+): Self = Self\(")
FLAGS = bits(r"const (\w+): u16 = ")
PARTS = bits(r"const (\w+): u8 = ")
MODES = ["None", "Ps", "CsPs"]
STATUSES = ["None", "NotUpdated", "RoamingNotAllowed"]
FORBIDS = [
    "None",
    "AreaForRoaming",
    "AreaForRegionalService",
    "Plmn",
    "PlmnForGprs",
    "Csg",
    "PlmnAndRat",
]
# Neither has a row in any table.
MSC_NOT_REACHABLE = 16
NETWORK_FAILURE = 17
ILLEGAL_UE = 3


class Row(NamedTuple):
    procedures: int
    causes: int
    flags: int
    own: int
    has_cs: int
    cs: int
    mode: str
    status: str
    cs_status: str
    forbid: str
    follow_up: str

    def has(self, flag: str) -> bool:
        return bool(self.flags & FLAGS[flag])


# A procedure, a cause and a mode of operation.
LookUp = tuple[str, int, str]


@dataclass
class Check:
    command: list[str]
    look_ups: set[tuple[str, LookUp]]


def changes(row: Row, table: list[Row]) -> Iterator[tuple[str, Row]]:
    """Each row that differs from this one in one cell, with a name for the change."""
    listed = [cause for cause in range(64) if row.causes >> cause & 1]
    sets = {
        "procedures": PROCEDURES,
        "causes": {f"#{cause}": 1 << cause for cause in [*listed, NETWORK_FAILURE]},
        "flags": FLAGS,
        "own": PARTS,
        "cs": PARTS if row.has_cs else {},
    }
    choices: dict[str, list[Any]] = {
        "mode": MODES,
        "status": STATUSES,
        "cs_status": STATUSES if row.has_cs else [],
        "forbid": FORBIDS,
        "follow_up": sorted({"None"} | {other.follow_up for other in table}),
    }
    yield "and_cs", row._replace(has_cs=1 - row.has_cs, cs=0, cs_status="NotUpdated")
    for column, members in sets.items():
        held = getattr(row, column)
        for name, bit in members.items():
            sign = "-" if held & bit else "+"
            yield f"{column}{sign}{name}", row._replace(**{column: held ^ bit})
    for column, values in choices.items():
        for value in values:
            if value != getattr(row, column):
                yield f"{column}={value}", row._replace(**{column: value})


def covers(row: Row, look_up: LookUp) -> bool:
    procedure, cause, mode = look_up
    return bool(
        row.procedures & PROCEDURES[procedure] and row.causes >> cause & 1
    ) and row.mode in ("None", mode)


def effect(table: list[Row], look_up: LookUp) -> Row | None:
    """What the first row that covers a look-up does."""
    for row in table:
        if covers(row, look_up):
            return row._replace(procedures=0, causes=0, mode="None")
    return None


def look_ups_of(name: str, causes: list[int]) -> Iterator[LookUp]:
    """All that a table can be asked about these causes."""
    if name.endswith("authentication"):
        columns, causes = ["AUTHENTICATION"], [ILLEGAL_UE]
    elif name == "mm":
        columns = ["UPDATE", "SERVICE"]
    else:
        columns = ["ATTACH", "COMBINED_ATTACH", "UPDATE", "COMBINED_UPDATE", "SERVICE", "DETACH"]
        columns += ["PERIODIC_UPDATE"] if name == "emm" else []
    for column in columns:
        modes = ["CsPs"]
        if name == "mm" or name.endswith("cs-authentication"):
            modes.append("Cs")
        elif not column.startswith("COMBINED"):
            modes.append("Ps")
        yield from itertools.product([column], causes, modes)


def altered(name: str, table: list[Row], index: int, new: Row) -> set[LookUp]:
    """The look-ups whose result a new row changes."""
    flipped = [*table[:index], new, *table[index + 1 :]]
    causes = [cause for cause in range(64) if (table[index].causes | new.causes) >> cause & 1]
    return {
        look_up
        for look_up in look_ups_of(name, causes)
        if meaning(name, look_up, effect(table, look_up))
        != meaning(name, look_up, effect(flipped, look_up))
    }


def passes(command: list[str], **variables: str) -> bool:
    environment = os.environ | variables | {"RUST_BACKTRACE": "0"}
    run = subprocess.run(command, env=environment, capture_output=True, check=False)
    if b"flip_causes.rs" in run.stdout:
        sys.exit(f"the switch has failed, not the test:\n{run.stdout.decode()}")
    return run.returncode == 0


def commands() -> Iterator[list[str]]:
    """Builds the copy, and gives a command for each test."""
    write_copy(SWITCH)
    cargo = ["cargo", "test", "-q", "--no-run", "--message-format=json-render-diagnostics"]
    cargo += ["--target-dir", str(COPY.parent.resolve())]
    for package, test, _ in TESTS:
        cargo += ["-p", package, "--test", test]
    built = map(json.loads, subprocess.check_output(cargo, cwd=COPY).splitlines())
    programs = {
        (re.findall(r"nas-\w+", line["package_id"])[-1], line["target"]["name"]): line["executable"]
        for line in built
        if line.get("executable")
    }
    for package, test, names in TESTS:
        program = programs[package, test]
        listing = subprocess.check_output([program, "--list", names], text=True)
        for name in re.findall(r"(\S+): test", listing):
            yield [program, "--exact", name]


def survey(command: list[str], tables: dict[str, list[Row]]) -> Check:
    """Runs a command with no change, and adds the tables that it reads to `tables`."""
    with tempfile.NamedTemporaryFile("r") as log:
        if not passes(command, CAUSE_LOG=log.name):
            sys.exit(f"fails with no cell changed: {' '.join(command)}")
        lines = set(log.read().splitlines())
    check = Check(command, set())
    for line in lines:
        name, procedure, cause, mode, *rows = line.split(",")
        column = next(word for word, bit in PROCEDURES.items() if bit == int(procedure))
        check.look_ups.add((name, (column, int(cause), mode)))
        if name not in tables:
            cells = [[int(w) if w.isdigit() else w for w in row.split()] for row in rows]
            tables[name] = [Row._make(row) for row in cells]
    return check


def meaning(name: str, look_up: LookUp, row: Row | None) -> Row | None:
    """A row without the cells that cannot matter to this look-up. Each has its reason here."""
    procedure, _, mode = look_up
    # A DETACH REQUEST has no value for T3346, without which such a row does not apply.
    if row is None or row.has("BACK_OFF") and procedure == "DETACH":
        return None
    if name == "mm" or name.endswith("cs-authentication"):
        row = with_one_effect(row)
    if name == "emm":
        row = row._replace(follow_up=emm_follow_up(row, procedure))
    elif name == "gmm":
        row = row._replace(follow_up=gmm_follow_up(row, procedure, mode))
    elif name == "mm":
        row = row._replace(follow_up=mm_follow_up(row, procedure))
    return row._replace(
        flags=row.flags & ~idle_flags(name, procedure, row), **acting_parts(name, procedure, row)
    )


def with_one_effect(row: Row) -> Row:
    """MM's own system is the circuit one, so an unconditional `and_cs` adds to its own effect."""
    if not row.has_cs or row.has("CS_IF_ATTACHED"):
        return row
    status = row.status if row.cs_status == "None" else row.cs_status
    return row._replace(own=row.own | row.cs, status=status, has_cs=0, cs=0, cs_status="None")


def acting_parts(name: str, procedure: str, row: Row) -> dict[str, Any]:
    own, cs = row.own, row.cs
    # IMSI_DETACHED is for circuit services alone, where deleting the identity implies it.
    if name != "mm" or own & PARTS["DELETE_IDENTITY"]:
        own &= ~PARTS["IMSI_DETACHED"]
    if cs & PARTS["DELETE_IDENTITY"]:
        cs &= ~PARTS["IMSI_DETACHED"]
    # EMM starts these while IMSI attached only after a combined accept, which resets MM's counter.
    if name == "emm" and procedure in ("SERVICE", "PERIODIC_UPDATE") and row.has("CS_IF_ATTACHED"):
        cs &= ~PARTS["RESET_ATTEMPTS"]
    # A detach for circuit services is ignored during an attach, whose counter is otherwise zero.
    if row.follow_up == "GprsGoesOn":
        own &= ~PARTS["RESET_ATTEMPTS"]
    return {"own": own, "cs": cs, "cs_status": row.cs_status if row.has_cs else "None"}


def idle_flags(name: str, procedure: str, row: Row) -> int:
    """The flags that do nothing in this row."""
    changes_state = name in ("emm", "gmm") and row.follow_up != "GprsGoesOn"
    is_circuit = name == "mm" or name.endswith("cs-authentication")
    deletes = bool(row.own & PARTS["DELETE_IDENTITY"])
    invalidates = bool(row.own & PARTS["INVALIDATE_USIM"])
    ends_association = bool(row.cs & (PARTS["DELETE_IDENTITY"] | PARTS["IMSI_DETACHED"]))
    is_idle = {
        # MM and authentication choose their next state themselves, and GMM may keep its own.
        "DEREGISTER": not changes_state,
        "AWAIT_RELEASE": not changes_state,
        # Only EMM reads it, and only in limited service: not with NO-IMSI, nor on an allowed cell.
        "PLMN_SEARCH": name != "emm" or invalidates or row.forbid == "None",
        # It is a condition on the circuit effect.
        "CS_IF_ATTACHED": not row.has_cs,
        # The row does nothing to its own system, or MM's authentication reject has done it to EPS.
        "SAME_IN_OTHER_RAT": row.status == "None" and not row.own or is_circuit and name != "mm",
        # The whole TAI list goes with the GUTI, which MM's authentication reject deletes too.
        "REMOVE_TAI": deletes
        and (name != "mm" and (name != "gmm" or row.has("SAME_IN_OTHER_RAT"))),
        # MM makes no combined update. A deregistered UE attaches, which renews the association.
        "LAPSE_ASSOCIATION": is_circuit or ends_association or row.has("DEREGISTER"),
        # MM has deleted them when the reject came.
        "DELETE_EQUIVALENT_PLMNS": name == "mm"
        and procedure == "UPDATE"
        and row.follow_up == "None",
        # After an authentication reject no domain is valid, so nothing is selected (TS 23.122 4.4.4).
        "SELECT_PLMN": name.endswith("authentication"),
    }
    return sum(FLAGS[flag] for flag, idle in is_idle.items() if idle)


def emm_follow_up(row: Row, procedure: str) -> str:
    """The row's follow-up, unless that does nothing."""
    is_idle = {
        # The row has deleted them in any case.
        "DeleteEquivalentsUnlessGsmUmts": row.has("DELETE_EQUIVALENT_PLMNS"),
        "DeleteEquivalentsUnlessModeOne": row.has("DELETE_EQUIVALENT_PLMNS"),
        # These two messages have no extended cause.
        "HeedExtendedCause": procedure in ("SERVICE", "DETACH"),
        # Only the handler of SERVICE REJECT reads these.
        "LeaveForVoice": procedure != "SERVICE",
        "HoldBackCalls": procedure != "SERVICE",
    }
    return "None" if is_idle.get(row.follow_up) else row.follow_up


def gmm_follow_up(row: Row, procedure: str, mode: str) -> str:
    """The row's follow-up, or the simplest one that does the same."""
    follow_up = row.follow_up
    # An MS in operation mode C leaves nothing to MM, and has no IMSI attach to lose.
    if mode == "Ps" and follow_up.startswith(("ProceedWithMm", "ImsiDetached")):
        return "None"
    # Combined procedures run in network operation mode I, and this is for mode II.
    if procedure.startswith("COMBINED"):
        return {
            "ProceedWithMmInModeTwo": "None",
            "ImsiDetachedOrProceedWithMm": "ImsiDetachedInModeOne",
        }.get(follow_up, follow_up)
    return follow_up


def mm_follow_up(row: Row, procedure: str) -> str:
    """The same for MM, which asks of the other procedure's follow-ups only whether there is one."""
    if row.follow_up == "None":
        return "None"
    if procedure == "UPDATE":
        # The wait for T3246 ends at once if that has not been started.
        waits = row.follow_up == "WaitForT3246" and row.has("BACK_OFF")
        return row.follow_up if waits else "KeepEquivalentPlmns"
    # No update follows with an invalid USIM.
    if row.follow_up == "EndConnectionsAndUpdate" and row.own & PARTS["INVALIDATE_USIM"]:
        return "EndConnections"
    return row.follow_up if row.follow_up.startswith("EndConnections") else "EndConnections"


def is_caught(name: str, index: int, new: Row, look_ups: set[LookUp], checks: list[Check]) -> bool:
    """Whether a test that makes one of these look-ups fails with the new row."""
    flip = " ".join(map(str, [name, index, *new]))
    # The test compares a cause that has no row with #17, so a row for #17 shows in #16.
    causes = {MSC_NOT_REACHABLE if cause == NETWORK_FAILURE else cause for _, cause, _ in look_ups}
    return any(
        not passes(check.command, CAUSE_FLIP=flip, CAUSES=" ".join(map(str, sorted(causes))))
        for check in checks
        if any((name, look_up) in check.look_ups for look_up in look_ups)
    )


def try_row(name: str, table: list[Row], index: int, checks: list[Check]) -> list[tuple[str, str]]:
    """The verdict on each change of a row, and the change in words."""
    row = table[index]
    procedures = "|".join(word for word, bit in PROCEDURES.items() if row.procedures & bit)
    causes = " ".join(f"#{cause}" for cause in range(64) if row.causes >> cause & 1)
    title = f"{name}:{index} ({procedures} {causes})"
    if is_caught(name, index, row, altered(name, table, index, row._replace(causes=0)), checks):
        sys.exit(f"{title}: a test fails when the row replaces itself")
    verdicts = []
    for change, new in changes(row, table):
        if look_ups := altered(name, table, index, new):
            verdict = "caught" if is_caught(name, index, new, look_ups, checks) else "MISSED"
        else:
            # A cell that can be taken away with no effect should not be there.
            verdict = "DEAD" if "-" in change or change.endswith("=None") else "equivalent"
        verdicts.append((verdict, f"{title}: {change}"))
    return verdicts


def main() -> int:
    chosen = set(sys.argv[1:]) - {"-v"}
    tables: dict[str, list[Row]] = {}
    counts = {"caught": 0, "equivalent": 0, "MISSED": 0, "DEAD": 0}
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        checks = list(pool.map(lambda command: survey(command, tables), commands()))
        rows = [
            (name, table, index)
            for name, table in sorted(tables.items())
            for index in range(len(table))
            if not chosen or chosen & {name, f"{name}:{index}"}
        ]
        for verdicts in pool.map(lambda row: try_row(row[0], row[1], row[2], checks), rows):
            for verdict, change in verdicts:
                counts[verdict] += 1
                if verdict.isupper() or "-v" in sys.argv:
                    print(f"{verdict}  {change}", flush=True)
    summary = ", ".join(f"{count} {verdict.lower()}" for verdict, count in counts.items())
    print(f"{len(rows)} rows: {summary}")
    return 1 if counts["MISSED"] or counts["DEAD"] or not counts["caught"] else 0


if __name__ == "__main__":
    sys.exit(main())

"""Makes a copy of the workspace in which the variable PLANTED_FAULT switches one fault on.

The shipped crates have no such switch. A TOML file lists the faults: each has a `name`, a `file`,
a `find` text that must stand there exactly once, and what to `replace` it by. In that, `BROKEN` is
true while the fault is on, and `@` is the text found.
"""

import subprocess
import sys
import tomllib
from dataclasses import dataclass, field
from pathlib import Path

COPY = Path("target/planted/source")
SWITCH = """
extern crate std;

#[doc(hidden)]
pub fn is_planted(name: &str) -> bool {
    static FAULT: std::sync::OnceLock<std::string::String> = std::sync::OnceLock::new();
    FAULT.get_or_init(|| std::env::var("PLANTED_FAULT").unwrap_or_default()) == name
}
"""


@dataclass
class Fault:
    name: str
    file: str
    find: str
    replace: str
    caught_by: list[str] = field(default_factory=list)
    shrinks: bool = False
    profile: str = "full"


def plant(listing: Path) -> list[Fault]:
    """Writes the copy, and returns its faults."""
    faults = [Fault(**entry) for entry in tomllib.loads(listing.read_text())["fault"]]
    write_copy(faults)
    return faults


def write_copy(faults: list[Fault]) -> None:
    """Writes the copy with these faults in it."""
    files = read_sources()
    for fault in faults:
        text = files[fault.file].decode()
        if (count := text.count(fault.find)) != 1:
            sys.exit(f"'{fault.name}': its text stands {count} times in {fault.file}")
        switch = f'nas_timers::is_planted("{fault.name}")'
        planted = fault.replace.replace("@", fault.find).replace("BROKEN", switch)
        files[fault.file] = text.replace(fault.find, planted).encode()
    write_files(files)


def read_sources() -> dict[str, bytes]:
    """The files of the workspace, with the switch added."""
    names = subprocess.check_output(["git", "ls-files", "-co", "--exclude-standard"], text=True)
    files = {name: Path(name).read_bytes() for name in names.splitlines() if Path(name).is_file()}
    files["timers/src/lib.rs"] += SWITCH.encode()
    return files


def write_files(files: dict[str, bytes]) -> None:
    """Makes these the files of the copy."""
    for path in COPY.rglob("*"):
        if path.is_file() and str(path.relative_to(COPY)) not in files:
            path.unlink()
    for name, content in files.items():
        path = COPY / name
        # Files that have not changed keep their time, so that Cargo builds little.
        if not path.exists() or path.read_bytes() != content:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)


def build(*arguments: str) -> Path:
    """Builds in the copy, and returns the folder of its programs."""
    target = COPY.parent.resolve()
    command = ["cargo", "build", "-q", "--target-dir", str(target), *arguments]
    subprocess.run(command, cwd=COPY, check=True)
    return target / "debug"

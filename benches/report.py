"""Prints the tables of docs/performance.md. `benches/report` builds the programs and runs this."""

import argparse
import contextlib
import importlib
import json
import os
import re
import statistics
import struct
import subprocess
import tempfile
import time
from itertools import cycle, islice
from pathlib import Path
from typing import NamedTuple

import callgrind
import steps

UE_NAS = "target/release/ue-nas"
PROGRAMS = Path("benches/target/release")
FLEET = "benches/target/fleet/release/fleet"
# The commit with which a step is compared.
RELEASED = "695a1f0"
MILLION = 1_000_000

Figures = dict[str, float]


class Sample(NamedTuple):
    uplink: bool
    octets: bytes


class Usage(NamedTuple):
    seconds: float
    gibibytes: float


def output(*command: str | Path) -> str:
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    if done.returncode != 0:
        raise SystemExit(f"{command[0]} failed:\n{done.stderr[-2000:]}")
    return done.stdout


def usage(*command: str | Path, runs: int = 1) -> Usage:
    """The median CPU time of a command, over all its threads and the kernel, and its memory."""
    results = []
    for _ in range(runs):
        child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, used = os.wait4(child.pid, 0)
        if status != 0:
            raise SystemExit(f"failed: {' '.join(map(str, command))}")
        results.append(Usage(used.ru_utime + used.ru_stime, used.ru_maxrss / 2**20))
    return sorted(results)[runs // 2]


class Target(NamedTuple):
    """A bound on a figure. `wording` has a place for the bound."""

    figure: float
    bound: float
    wording: str
    is_least: bool = False

    def __str__(self) -> str:
        is_met = self.figure >= self.bound if self.is_least else self.figure <= self.bound
        return f"{self.wording.format(self.bound)}: {'met' if is_met else 'MISSED'}"


def row(work: str, measured: str, target: Target | None = None) -> None:
    print(f"| {work} | {measured} | {target or ''} |", flush=True)


def race(
    work: str, ours: float, peer: str, theirs: float, least: float | None, unit: str = "ns"
) -> None:
    digits = 0 if unit == "ns" else 2
    ratio = theirs / ours
    measured = f"{ours:,.{digits}f} {unit}; {peer} {theirs:,.{digits}f} {unit}: "
    measured += f"{ratio:,.{0 if ratio > 100 else 1}f} times as fast"
    row(work, measured, Target(ratio, least, "{:g} times", is_least=True) if least else None)


def run_peers() -> tuple[list[Sample], Figures]:
    samples, figures = [], {}
    # nextepc writes its complaints to standard output too.
    for kind, name, value in re.findall(
        r"(message|figure) (\w+) ([0-9a-f.]+)$", output(PROGRAMS / "peers"), re.MULTILINE
    ):
        if kind == "message":
            samples.append(Sample(name == "ul", bytes.fromhex(value)))
        else:
            figures[name] = float(value)
    return samples, figures


def time_pycrate(samples: list[Sample]) -> float:
    # It prints what it lacks for security, which would land in the table.
    with contextlib.redirect_stdout(None):
        nas = importlib.import_module("pycrate_mobile.NASLTE")
    parsers = {True: nas.parse_NASLTE_MO, False: nas.parse_NASLTE_MT}
    for uplink, octets in samples:
        message, error = parsers[uplink](octets, inner=False)
        # It drops a bit when it encodes some classmarks 3, so only the length can be compared.
        if error or len(message.to_bytes()) != len(octets):
            raise SystemExit(f"pycrate reads {octets.hex()} differently")
    times = []
    for _ in range(5):
        start = time.thread_time_ns()
        for uplink, octets in samples:
            parsers[uplink](octets, inner=False)
        times.append((time.thread_time_ns() - start) / len(samples))
    return statistics.median(times)


def write_capture(path: Path, samples: list[Sample], count: int) -> Path:
    """Exported PDUs, which give tshark no lower layer to dissect."""
    with path.open("wb") as file:
        file.write(struct.pack("<IHHIIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 252))
        for second, (_, octets) in enumerate(islice(cycle(samples), count)):
            dissector = b"nas-eps" if octets[0] == 0xC7 else b"nas-eps_plain"
            frame = struct.pack(">HH16sI", 12, 16, dissector, 0) + octets
            file.write(struct.pack("<IIII", second, 0, len(frame), len(frame)) + frame)
    return path


def check_commands_agree(capture: Path, samples: list[Sample]) -> None:
    def letters(name: str) -> str:
        return re.sub("[^a-z]", "", name.lower())

    ours = output(UE_NAS, "decode", "--json", capture).splitlines()
    theirs = output("tshark", "-r", capture, "-Tfields", "-e_ws.col.Info").splitlines()
    for sample, line, summary in zip(samples, ours, theirs, strict=True):
        name = letters(json.loads(line)["message"])
        if not letters(summary).startswith(name) or "Malformed" in summary:
            raise SystemExit(f"tshark reads {sample.octets.hex()} as {summary}")


def report_decoding(samples: list[Sample], figures: Figures, count: int, folder: Path) -> None:
    race("Decode to checked IEs", figures["checked"], "nextepc", figures["nextepc"], 3.5)
    for peer, theirs, least in [
        ("nextepc", figures["nextepc"], 1.8),
        ("oxirush-nas", figures["oxirush"], 4),
        ("pycrate", time_pycrate(samples), None),
    ]:
        race("Decode, every IE read", figures["typed"], peer, theirs, least)
    check_commands_agree(write_capture(folder / "once.pcap", samples, len(samples)), samples)
    capture = write_capture(folder / "many.pcap", samples, count)
    ours = usage(UE_NAS, "decode", "--json", capture, runs=5).seconds
    theirs = usage("tshark", "-r", capture, "-T", "json").seconds
    race(f"`decode --json`, {count:,} messages", ours, "`tshark -T json`", theirs, 60, "s")


def report_steps() -> None:
    now, then = (steps.of_steps(steps.measure(commit)) for commit in [None, RELEASED])
    for name, average in [("mean", statistics.mean), ("median", statistics.median)]:
        share = average(now) / average(then)
        work = f"A `step` of the whole UE without cryptography, the {name} of {len(now)}"
        measured = f"{average(now):,.0f} instructions; commit {RELEASED} {average(then):,.0f}: "
        row(work, measured + f"{share:.2f} times", Target(share, 0.5, "{:g} times"))


def report_machines(figures: Figures) -> None:
    for name, subject in [("emm", "EMM"), ("ue", "the whole UE")]:
        step, count, slowest = (figures[name + part] for part in ["", "_count", "_slowest"])
        measured = f"{step:.0f} ns, the median of {count:.0f}; the slowest takes {slowest:,.0f} ns"
        row(f"A `step` of {subject} without cryptography", measured)
    attach, alone = figures["attach"], figures["cryptography"]
    measured = f"{attach / 1000:.1f} µs, {round(1e9 / attach, -3):,.0f} a second: "
    measured += f"{attach / alone:.1f} times its cryptography"
    row("The UE's share of a secured attach", measured, Target(attach / alone, 2.5, "{:g} times"))
    seconds = usage(UE_NAS, "run", "conformance", runs=3).seconds
    row("The whole conformance suite", f"{seconds:.2f} s")


def report_fleet(size: int) -> None:
    small = usage(FLEET, "10000", runs=5).seconds / 10_000
    large = usage(FLEET, str(size))
    work = f"A fleet of {size:,} `iot` UEs, each with room for 4 bearers"
    measured = f"{large.gibibytes:.2f} GiB"
    scaled = large.gibibytes * MILLION / size
    if size != MILLION:
        measured += f", which makes {scaled:.2f} GiB for a million"
    row(work, measured, Target(scaled, 3, "{:g} GiB"))
    each = large.seconds / size
    row(work, f"{each * 1e6:.0f} µs for each UE: {each / small:.2f} times the cost at 10,000")


def report_costliest(folder: Path) -> None:
    # For each case, the length and the instructions of its three PDUs.
    cases: dict[str, list[tuple[int, int]]] = {}
    for (case, length), count in callgrind.count(PROGRAMS / "costliest", folder):
        cases.setdefault(case, []).append((int(length), count))
    # The cost of an octet in the second half, over its cost in the quarter before: 2 if quadratic.
    growth = max(
        (long[1] - middle[1])
        / (long[0] - middle[0])
        * (middle[0] - short[0])
        / (middle[1] - short[1])
        for short, middle, long in cases.values()
    )
    measured = f"a late octet costs at most {growth:.2f} times an early one, in {len(cases)} cases"
    row("Cost against PDU length", measured)
    for algorithm, name in [("Snow3g", "SNOW 3G"), ("Aes", "AES"), ("Zuc", "ZUC")]:
        count, octets, case = max(
            (pdus[-1][1], pdus[-1][0], case.removesuffix(f", {algorithm}"))
            for case, pdus in cases.items()
            if case.endswith(algorithm)
        )
        measured = f"{count:,} instructions: {case}, {octets:,} octets"
        row(f"The costliest PDU under {name}", measured, Target(count / MILLION, 2, "{:g} million"))


def report_algorithms(figures: Figures) -> None:
    print("\n| 64 octets, with the key's set-up | Cipher | MAC |\n|---|---|---|")
    for number, name in enumerate(["SNOW 3G", "AES", "ZUC"], 1):
        print(f"| {name} | {figures[f'EEA{number}']:,.0f} ns | {figures[f'EIA{number}']:,.0f} ns |")
    print(f"\nA key derivation (HMAC-SHA-256) takes {figures['kdf']:.0f} ns.")


def main() -> None:
    parser = argparse.ArgumentParser(prog="benches/report", description=__doc__)
    parser.add_argument("--quick", action="store_true", help="a tenth of the capture and the fleet")
    scale = 10 if parser.parse_args().quick else 1
    samples, figures = run_peers()
    processor = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text()) or ["?"]
    mean = statistics.mean(len(sample.octets) for sample in samples)
    print(
        f"{processor[0]}, {os.cpu_count()} cores, {output('rustc', '-V').split(' (')[0]}.", end=" "
    )
    print(f"The decoders agree on {len(samples)} of {figures['offered']:.0f}", end=" ")
    print(f"{'real' if 'UE_NAS_DATA' in os.environ else 'built-in'} LTE messages,")
    print(f"of {mean:.0f} octets on average.\n")
    print("| Work | Measured | Target |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        report_decoding(samples, figures, 100_000 // scale, Path(folder))
        report_steps()
        report_machines(figures)
        report_fleet(MILLION // scale)
        report_costliest(Path(folder))
    report_algorithms(figures)


if __name__ == "__main__":
    main()

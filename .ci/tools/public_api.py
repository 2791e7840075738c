#!/usr/bin/env python3
"""Compares the public API with its snapshot in api/, or with --update writes the snapshot."""

import argparse
import ast
import json
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from rust_api import AND, Workspace

CRATES = [
    "nas-timers",
    "nas-codec",
    "nas-security",
    "nas-core",
    "nas-emm",
    "nas-gmm",
    "nas-mm",
    "nas-session",
    "nas-testing",
    "ue-nas",
    "nas-card",
    "nas-sim",
    "nas-trace",
    "nas-ran",
]
# These serve our own crates, and are no stable API.
INTERNAL = {"nas_core": ("alone::", "facts::", "rules::", "runtime::")}
TARGET = Path("target/api")
HEADER = Path("bindings/c/include/ue_nas.h")
PACKAGE = Path("bindings/python/python/ue_nas")


def document() -> Workspace:
    """Runs rustdoc, whose JSON output a stable compiler gives only with RUSTC_BOOTSTRAP."""
    command = ["cargo", "doc", "--quiet", "--locked", "--no-deps", "--lib", "--all-features"]
    command += [f"--target-dir={TARGET}", *(f"--package={crate}" for crate in CRATES)]
    # Without the hidden items, those that a hidden module defines and another exports are lost.
    options = "-Zunstable-options --output-format=json --document-hidden-items"
    flags = {"RUSTC_BOOTSTRAP": "1", "RUSTDOCFLAGS": options}
    if subprocess.run(command, check=False, env=os.environ | flags).returncode:
        sys.exit("rustdoc failed")
    files = (TARGET / "doc" / f"{crate.replace('-', '_')}.json" for crate in CRATES)
    return Workspace(files, INTERNAL)


def features() -> dict[str, set[str]]:
    """Each crate's Cargo features."""
    metadata = subprocess.check_output(["cargo", "metadata", "--no-deps", "--format-version=1"])
    return {
        package["name"]: {f"feature: {name}" for name in package["features"]}
        | {f"feature: {name} by default" for name in package["features"].get("default", [])}
        for package in json.loads(metadata)["packages"]
    }


def c_lines() -> Iterator[str]:
    """The header's macros, numbers, fields in their order, and functions."""
    text = re.sub(r"/\*.*?\*/|//[^\n]*|\\\n", "", HEADER.read_text(), flags=re.DOTALL)
    for name, value in re.findall(r"^#define (\w+)([ (].+)", text, re.MULTILINE):
        yield f"{name}: {' '.join(value.split())}"
    text = " ".join(re.sub(r"^#.*|\bstruct (?=\w+ [^{])", "", text, flags=re.MULTILINE).split())
    for name, value in re.findall(r"(\w+) = (\w+),", text):
        yield f"{name}: {value}"
    for base, name in re.findall(r"typedef (\w+) (\w+);", text):
        yield f"{name}: type {base}"
    for name, body in re.findall(r"typedef struct (\w+) \{(.*?); \}", text):
        # A new field takes the place of reserved words.
        for place, field in enumerate(body.split(";")):
            if " reserved[" not in field:
                yield f"{name}: field {place:02}{field}"
    for result, name, parameters in re.findall(r"(\w[\w *]*?) ?\b(ue_nas_\w+)(\(.*?\));", text):
        yield f"{name}: fn{parameters} -> {result}"


def python_item(path: str, node: ast.stmt) -> Iterator[str]:
    """A function, an attribute, or a class and its members, unless it is private."""
    match node:
        case ast.ClassDef(name=name) | ast.FunctionDef(name=name) if re.match("_[^_]", name):
            pass
        case ast.ClassDef(name=name, bases=bases, body=body):
            parents = ", ".join(ast.unparse(getattr(base, "value", base)) for base in bases)
            yield f"{path}{name}: class({parents})"
            for member in body:
                yield from python_item(f"{path}{name}.", member)
        case ast.FunctionDef(name=name, args=args, returns=ast.expr() as returns):
            marks = "".join(f"@{ast.unparse(mark)} " for mark in node.decorator_list)
            yield f"{path}{name}: {marks}def({ast.unparse(args)}) -> {ast.unparse(returns)}"
        case ast.AnnAssign(target=ast.Name(id=name)) if not name.startswith("_"):
            yield path + ast.unparse(node)


def python_lines() -> Iterator[str]:
    """What the package imports from its modules."""
    for source in ast.parse((PACKAGE / "__init__.py").read_text()).body:
        if isinstance(source, ast.ImportFrom):
            module = ast.parse(next(PACKAGE.glob(f"{source.module}.py*")).read_text())
            nodes = {getattr(node, "name", None): node for node in module.body}
            for alias in source.names:
                if alias.name in nodes:
                    yield from python_item("", nodes[alias.name])
                else:
                    yield f"{alias.asname or alias.name}: value"


def promises(lines: set[str]) -> set[str]:
    """The lines, with one for each trait of a type, so that a new trait is only an addition."""
    result = set()
    for line in lines:
        head, separator, traits = line.partition(": impl ")
        result |= {head + separator + trait for trait in traits.split(AND)}
    return result


def report(title: str, lines: set[str]) -> bool:
    """Prints the lines under the title, and tells whether there were any."""
    if lines:
        print(title, *sorted(lines), sep="\n    ")
    return bool(lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--update", action="store_true", help="write the snapshot")
    update = parser.parse_args().update
    os.chdir(Path(__file__).parents[2])

    workspace, cargo = document(), features()
    lists = {crate: workspace.lines(crate.replace("-", "_")) | cargo[crate] for crate in CRATES}
    lists |= {"c": set(c_lines()), "python": set(python_lines())}

    differs = False
    for name, lines in lists.items():
        file = Path("api", f"{name}.txt")
        old = promises(set(file.read_text().splitlines())) if file.exists() else set()
        differs |= report(f"{file}: gone or changed, which breaks users:", old - promises(lines))
        if update:
            file.write_text("".join(f"{line}\n" for line in sorted(lines)))
        else:
            differs |= report(f"{file}: new, and not recorded yet:", promises(lines) - old)

    unnameable = {
        f"{name}: {'::'.join(origin)}"
        for name in workspace.crates
        for origin in workspace.unnameable(name, facade="ue_nas")
    }
    if report("in a public signature, but private, hidden or a dependency's:", unnameable):
        sys.exit(1)
    if differs and not update:
        sys.exit("the API differs from api/; see 'Change the public API' in CONTRIBUTING.md")


if __name__ == "__main__":
    main()

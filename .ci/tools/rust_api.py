"""Lists the public items of Rust crates from rustdoc's JSON, one to a line.

A line is written so that whatever breaks a user changes it: an enum that cannot grow names its
variants, a struct that cannot grow its fields, and a trait the items it requires.
"""

import json
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

Json = Any
# An item's crate, the modules it is defined in, and its name.
Origin = tuple[str, ...]

STANDARD = {"core", "alloc", "std"}
# Users implement or call these on purpose, through the feature of the same name.
OPTIONAL = {"defmt", "serde", "serde_core"}
# The strategies implement its traits, and each machine names the types of ours by an alias.
TESTING = {"proptest", "nas_testing"}
# Hosts wipe their own copies of keys with its trait.
WIPING = {"zeroize"}
# Separates the traits of a type, which share a line to keep the list short.
AND = " & "
# Stands for a type or a trait of an internal module. What names one is left out of the list.
UNSTABLE = "<internal>"


def listed(parts: Iterable[str], brackets: str) -> str:
    """The parts between two brackets, or nothing if there are none."""
    text = ", ".join(parts)
    return text and brackets[0] + text + brackets[1]


def stable(texts: Iterable[str]) -> Iterator[str]:
    """The texts that name nothing internal."""
    return (text for text in texts if UNSTABLE not in text)


def is_hidden(item: Json) -> bool:
    return {"other": "#[doc(hidden)]"} in item["attrs"]


class Crate:
    """One crate's JSON."""

    def __init__(self, file: Path) -> None:
        data = json.loads(file.read_text())
        self.name = file.stem
        self.index: Json = data["index"]
        self.paths: Json = data["paths"]
        self.root = self.item(data["root"])
        self.by_origin = {self.origin(key): item for key, item in self.index.items()}
        # The types and traits in the signatures written so far.
        self.mentioned: set[Origin] = set()
        # The items, of any crate, that only internal modules export.
        self.internal: set[Origin] = set()

    def item(self, key: int) -> Json:
        return self.index[str(key)]

    def shown(self, keys: Iterable[int]) -> list[Json]:
        """The items, less those that are hidden from the documentation."""
        return [item for item in map(self.item, keys) if not is_hidden(item)]

    def origin(self, key: int | str) -> Origin:
        return tuple(self.paths.get(str(key), {}).get("path", ()))

    def path(self, path: Json) -> str:
        origin = self.origin(path["id"]) or (self.name, path["path"])
        if origin in self.internal:
            return UNSTABLE
        self.mentioned.add(origin)
        prefix = "" if origin[0] in {self.name, *STANDARD} else f"{origin[0]}::"
        return prefix + origin[-1] + self.arguments(path["args"])

    def arguments(self, arguments: Json) -> str:
        match arguments:
            case {"angle_bracketed": {"args": values, "constraints": constraints}}:
                bound = (
                    f"{c['name']} = {self.type(c['binding']['equality'])}" for c in constraints
                )
                return listed([*map(self.type, values), *bound], "<>")
            case {"parenthesized": {"inputs": inputs, "output": output}}:
                return f"({', '.join(map(self.type, inputs))}){self.output(output)}"
        return ""

    def output(self, output: Json) -> str:
        return f" -> {self.type(output)}" if output else ""

    def bounds(self, bounds: Json) -> str:
        return " + ".join(map(self.type, bounds))

    def type(self, value: Json) -> str:
        """A type, a generic argument or a bound."""
        match value:
            case {"resolved_path": path} | {"trait": path}:
                return self.path(path)
            case {"generic": name} | {"primitive": name} | {"outlives": name} | {"lifetime": name}:
                return str(name)
            case {"const": {"expr": expression}}:
                return str(expression)
            case {"trait_bound": bound}:
                return ("?" if bound["modifier"] == "maybe" else "") + self.path(bound["trait"])
            case {"borrowed_ref": {"lifetime": lifetime, "is_mutable": mutable, "type": inner}}:
                return f"&{f'{lifetime} ' if lifetime else ''}{'mut ' * mutable}{self.type(inner)}"
            case {"tuple": types}:
                return listed(map(self.type, types), "()") or "()"
            case {"slice": inner}:
                return f"[{self.type(inner)}]"
            case {"array": {"type": inner, "len": length}}:
                return f"[{self.type(inner)}; {length}]"
            case {"impl_trait": bounds}:
                return f"impl {self.bounds(bounds)}"
            case {"dyn_trait": {"traits": traits}}:
                return f"dyn {self.bounds(traits)}"
            case {"function_pointer": {"sig": signature}}:
                return f"fn{self.signature(signature)}"
            case {"qualified_path": {"self_type": inner, "name": name}}:
                return f"{self.type(inner)}::{name}"
            case {"use": captured}:
                return f"use{listed(map(self.type, captured), '<>')}"
            case {"type": inner}:
                return self.type(inner)
            case {"param": name}:
                return str(name)
        raise ValueError(f"{self.name}: rustdoc wrote a type that is new to this tool: {value}")

    def signature(self, signature: Json) -> str:
        inputs = ", ".join(self.type(value) for _, value in signature["inputs"])
        return f"({inputs}){self.output(signature['output'])}"

    def generics(self, generics: Json) -> str:
        parts = []
        for parameter in generics["params"]:
            match parameter["kind"]:
                case {"type": {"is_synthetic": True}}:
                    pass
                case {"type": {"bounds": [_, *_] as bounds}}:
                    parts.append(f"{parameter['name']}: {self.bounds(bounds)}")
                case _:
                    parts.append(parameter["name"])
        for predicate in generics["where_predicates"]:
            if bound := predicate.get("bound_predicate"):
                parts.append(f"{self.type(bound['type'])}: {self.bounds(bound['bounds'])}")
        return listed(parts, "<>")

    def shape(self, item: Json, kind: Json) -> tuple[str, list[Json]]:
        """What follows the name of a struct or a variant, and its named fields."""
        closed = "non_exhaustive" not in item["attrs"]
        match kind:
            case {"tuple": keys}:
                fields = [self.index.get(str(key)) for key in keys]
                types = [
                    self.type(f["inner"]["struct_field"]) if f and not is_hidden(f) else "_"
                    for f in fields
                ]
                if set(types) == {"_"}:
                    return " {..}", []
                return listed(types + [".."] * (not closed), "()"), []
            case {"plain": body} | {"struct": body}:
                fields = self.shown(body["fields"])
                closed &= not body["has_stripped_fields"] and len(fields) == len(body["fields"])
                names = ", ".join(field["name"] for field in fields) if closed else ".."
                return f" {{{names}}}", fields
        return "" if closed else " {..}", []

    def describe(self, path: str, item: Json) -> Iterator[str]:
        """The lines of an item that is no module, and of its members."""
        ((kind, inner),) = item["inner"].items()
        has_generics = isinstance(inner, dict) and "generics" in inner
        generics = self.generics(inner["generics"]) if has_generics else ""
        members: list[Json] = []
        match kind:
            case "function":
                const = "const " * inner["header"]["is_const"]
                text = f"{const}fn{generics}{self.signature(inner['sig'])}"
            case "struct" | "variant":
                shape, members = self.shape(item, inner["kind"])
                text = kind + generics + shape
            case "enum":
                members = self.shown(inner["variants"])
                grows = "non_exhaustive" in item["attrs"]
                names = ".." if grows else ", ".join(member["name"] for member in members)
                text = f"enum{generics} {{{names}}}"
            case "trait":
                members = self.shown(inner["items"])
                required = ", ".join(
                    member["name"]
                    for member in members
                    if not member["inner"].get("function", {}).get("has_body")
                )
                parents = " + ".join(stable(map(self.type, inner["bounds"])))
                text = f"trait{generics}{parents and ': '}{parents} {{{required}}}"
            case "struct_field":
                text = f"field {self.type(inner)}"
            case "constant" | "assoc_const" | "static":
                text = f"const {self.type(inner['type'])}"
            case "type_alias" | "assoc_type":
                text = f"type{generics} {self.type(inner['type']) if inner['type'] else '_'}"
            case "macro":
                text = kind
            case _:
                raise ValueError(f"{path}: a {kind} is new to this tool")
        yield f"{path}: {text}"
        for member in members:
            yield from self.describe(f"{path}::{member['name']}", member)
        if kind in {"struct", "enum"}:
            yield from self.implementations(path, item)

    def instance(self, target: Json) -> str:
        """The types that an `impl` block is for, such as the message of a builder."""
        arguments = (target["args"] or {}).get("angle_bracketed", {}).get("args", [])
        paths = (argument.get("type", {}).get("resolved_path") for argument in arguments)
        return listed(("::".join(self.origin(path["id"])[-2:]) for path in paths if path), "<>")

    def implementations(self, path: str, item: Json) -> Iterator[str]:
        """A type's methods and traits, less those that the compiler or a blanket gives it."""
        (inner,) = item["inner"].values()
        traits = set()
        for block in (shown["inner"]["impl"] for shown in self.shown(inner["impls"])):
            if block["is_synthetic"] or block["blanket_impl"]:
                continue
            members = self.shown(block["items"])
            target = block["for"].get("resolved_path", {})
            if not block["trait"]:
                owner = path + self.instance(target)
                for member in members:
                    yield from self.describe(f"{owner}::{member['name']}", member)
                continue
            trait = self.path(block["trait"])
            if target.get("id") != item["id"]:
                trait += f" for {self.type(block['for'])}"
            types = (m["inner"]["assoc_type"] for m in members if "assoc_type" in m["inner"])
            traits.add(trait + listed((self.type(inner["type"]) for inner in types), "{}"))
        if traits := set(stable(traits)) - {"StructuralPartialEq"}:
            yield f"{path}: impl {AND.join(sorted(traits))}"


class Workspace:
    """Crates that re-export one another's items."""

    def __init__(self, files: Iterable[Path], internal: Mapping[str, tuple[str, ...]]) -> None:
        """`internal` has, by crate, the prefixes of the paths that are no stable API."""
        self.crates = {file.stem: Crate(file) for file in files}
        self.internal = internal
        origins: set[Origin] = set()
        for name, prefixes in internal.items():
            crate = self.crates[name]
            own = {
                path: crate.origin(item["id"])
                for path, home, item in self.exports(crate, crate.root, "")
                if home is crate
            }
            public = {origin for path, origin in own.items() if not path.startswith(prefixes)}
            origins |= set(own.values()) - public
        for crate in self.crates.values():
            crate.internal = origins

    def exports(self, crate: Crate, module: Json, path: str) -> Iterator[tuple[str, Crate, Json]]:
        """Everything that can be named in a module or below it, with the crate that defines it."""
        for item in crate.shown(module["inner"]["module"]["items"]):
            home, name, use = crate, item["name"], item["inner"].get("use")
            if use:
                name, item = use["name"], crate.index.get(str(use["id"]))
                if not item:
                    origin = crate.origin(use["id"])
                    home = self.crates[origin[0]]
                    item = home.by_origin[origin]
            if is_hidden(item):
                continue
            if use and use["is_glob"]:
                yield from self.exports(home, item, path)
                continue
            yield path + name, home, item
            if "module" in item["inner"]:
                yield from self.exports(home, item, f"{path}{name}::")

    def lines(self, name: str) -> set[str]:
        """A crate's items. What it takes from another crate is described there."""
        crate, lines = self.crates[name], set()
        skipped_modules = self.internal.get(name, ())
        for path, home, item in self.exports(crate, crate.root, ""):
            is_module = "module" in item["inner"]
            if path.startswith(skipped_modules):
                continue
            if home is not crate:
                lines.add(f"{path}: from {home.name}")
                skipped_modules += (f"{path}::",) * is_module
            elif not is_module:
                lines.update(stable(crate.describe(path, item)))
        return lines

    def unnameable(self, name: str, facade: str) -> set[Origin]:
        """The types in a crate's signatures that neither it nor the facade exports."""
        crate = self.crates[name]
        self.lines(name)
        exported = {
            home.origin(item["id"])
            for source in (crate, self.crates[facade])
            for _, home, item in self.exports(source, source.root, "")
        }
        allowed = STANDARD | OPTIONAL | TESTING | WIPING
        return {path for path in crate.mentioned - exported if path[0] not in allowed}

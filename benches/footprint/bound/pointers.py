"""Where each call can go, from the LLVM IR of the whole program.

A vtable or a function's address is followed exactly while it stays in variables and arguments. Once
it is put anywhere else it is loose. A pointer from memory can be any loose function of the call's
type, or one at that offset in any loose vtable.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

NAME = r'(?:"[^"]*"|[-\w.$]+)'
NAMES = re.compile(rf"[@%]{NAME}")
CALL = re.compile(rf"(?:\w+ )?call ([^@%]*)([@%]{NAME})\((.*)\)")
# A function to drop the value or none, its size and alignment, and then the methods.
VTABLE = re.compile(r"<\{ (?:\[12 x i8\]|ptr, \[8 x i8\])(?:, ptr)* \}> <\{")


class Pointer(NamedTuple):
    """A vtable or function by name, or else a value from memory. An offset of None is not known."""

    symbol: str | None = None
    # What has been added to it.
    offset: int | None = 0
    # The offset from which it was loaded.
    slot: int | None = None


Value = frozenset[Pointer]
ANY: Value = frozenset([Pointer()])
ANYWHERE: Value = frozenset([Pointer(offset=None)])
# The types of the arguments, and whether there is no result.
Type = tuple[tuple[str, ...], bool]


class Call(NamedTuple):
    """A function with what is known of its arguments."""

    symbol: str
    arguments: tuple[Value, ...] = ()


@dataclass
class Body:
    """What a function does with pointers."""

    type: Type
    parameters: list[str]
    definitions: dict[str, tuple[str, str]] = field(default_factory=dict)
    calls: list[tuple[str, Type, list[str]]] = field(default_factory=list)
    let_loose: set[str] = field(default_factory=set)


class Program:
    """A module after link-time optimisation."""

    def __init__(self, path: Path) -> None:
        text = re.sub(r"^ +#dbg_.*\n|,? ![a-z].*\d$", "", path.read_text(), flags=re.MULTILINE)
        definition = rf"^define ([^@]*)(@{NAME})\((.*)\)[^)\n]*\n((?:.*\n)*?)\}}$"
        self.bodies = {
            symbol: body_of(result, parameters, lines)
            for result, symbol, parameters, lines in re.findall(definition, text, re.MULTILINE)
        }
        self.vtables: dict[str, dict[int, str]] = {}
        self.loose: set[str] = set()
        for symbol, contents in re.findall(rf"^(@{NAME}) = (.*)", text, re.MULTILINE):
            named = re.findall(rf"ptr (@{NAME})", contents)
            if VTABLE.search(contents) and all(name in self.bodies for name in named):
                methods = range(12, 12 + 4 * len(named), 4)
                offsets = methods if "[12 x i8]" in contents else [0, *methods]
                if contents.count("ptr") - "".join(named).count("ptr") == 2 * len(named):
                    self.vtables[symbol] = dict(zip(offsets, named, strict=False))
                    continue
            self.loose.update(named)

    def calls(self, caller: Call) -> Iterator[tuple[bool, list[Call]]]:
        """For each call in a function, whether it is direct and where it can go."""
        body = self.bodies[caller.symbol]
        values = dict(zip(body.parameters, caller.arguments, strict=False))
        for operand in body.let_loose:
            self.let_loose(self.value(operand, body, values))
        for callee, type, operands in body.calls:
            arguments = tuple(self.value(operand, body, values) for operand in operands)
            if callee.startswith("@"):
                targets = {callee}
            else:
                targets = self.targets(self.value(callee, body, values), type)
            if not targets or not targets <= self.bodies.keys():
                for argument in arguments:
                    self.let_loose(argument)
            # Nothing points into the middle of a vtable, so such an offset tells nothing.
            passed = tuple(
                frozenset(p if p.symbol or p.offset == 0 else Pointer() for p in argument)
                for argument in arguments
            )
            yield callee.startswith("@"), [Call(target, passed) for target in sorted(targets)]

    def let_loose(self, value: Value) -> None:
        """Notes that a value goes where it is not followed."""
        self.loose.update(pointer.symbol for pointer in value if pointer.symbol)

    def value(self, operand: str, body: Body, values: dict[str, Value]) -> Value:
        """What an operand can be."""
        if operand in self.vtables or operand in self.bodies:
            return frozenset([Pointer(operand)])
        if operand in values or operand not in body.definitions:
            return values.get(operand, ANY)
        # This is what a loop finds when it comes round.
        values[operand] = ANYWHERE
        opcode, text = body.definitions[operand]
        sources = [p for name in NAMES.findall(text) for p in self.value(name, body, values)]
        if opcode == "load":
            sources = [loaded for source in sources or ANYWHERE for loaded in self.load(source)]
        elif opcode == "getelementptr":
            step = re.fullmatch(rf"[a-z ]*i8, ptr [@%]{NAME}, i32 (-?\d+)", text)
            sources = [
                Pointer(
                    p.symbol, p.offset + int(step[1]) if step and p.offset is not None else None
                )
                for p in sources or ANY
            ]
        values[operand] = frozenset(sources) or ANY
        return values[operand]

    def load(self, place: Pointer) -> list[Pointer]:
        """What can be read through a pointer."""
        if place.symbol in self.vtables:
            return [Pointer(method) for method in self.methods(place.symbol, place.offset)]
        return [Pointer(slot=place.offset)]

    def methods(self, vtable: str, slot: int | None) -> list[str]:
        """The function at an offset of a vtable, or all of them."""
        return [method for at, method in self.vtables[vtable].items() if slot in (at, None)]

    def targets(self, value: Value, type: Type) -> set[str]:
        """The functions that a call through a pointer can reach."""
        found = {pointer.symbol for pointer in value if pointer.symbol}
        for slot in {pointer.slot for pointer in value if not pointer.symbol}:
            for symbol in self.loose:
                found.update(self.methods(symbol, slot) if symbol in self.vtables else [symbol])
        return {name for name in found if name in self.bodies and self.bodies[name].type == type}


def body_of(result: str, parameters: str, lines: str) -> Body:
    """Reads a function's instructions."""
    body = Body(type_of(result, parameters), [name_in(part) for part in split(parameters)])
    for variable, instruction in re.findall(rf"^  (?:(%{NAME}) = )?(.*)", lines, re.MULTILINE):
        opcode, _, text = instruction.partition(" ")
        if " asm " in instruction and opcode in ("call", "tail"):
            body.let_loose.update(NAMES.findall(text))
        elif call := CALL.match(instruction):
            operands = [name_in(part) for part in split(call[3])]
            body.calls.append((call[2], type_of(call[1], call[3]), operands))
            body.let_loose.update(set(NAMES.findall(call[3])) - set(operands))
        elif opcode in ("call", "tail", "invoke", "callbr", "indirectbr"):
            raise ValueError(f"a call of an unknown form: {instruction}")
        elif opcode == "phi" and text.startswith("ptr "):
            body.definitions[variable] = opcode, re.sub(rf", %{NAME} \]", " ]", text)
        elif opcode == "select" and ", ptr " in text:
            body.definitions[variable] = opcode, text.partition(",")[2]
        elif opcode == "getelementptr" or opcode == "load" and text.startswith("ptr, "):
            body.definitions[variable] = opcode, text
        elif opcode == "store":
            body.let_loose.update(NAMES.findall(split(text)[0]))
        elif opcode not in ("load", "icmp") and "ptr" in text:
            body.let_loose.update(NAMES.findall(text))
    return body


def type_of(result: str, arguments: str) -> Type:
    """A function's type. LLVM merges functions that differ only by `ptr` and `i32`."""
    types = (part.split()[0].replace("ptr", "i32") for part in split(arguments))
    return tuple(types), result.endswith("void ")


def name_in(argument: str) -> str:
    """The name of a pointer that is passed, if it has one."""
    name = re.fullmatch(rf"ptr (?:.* )?([@%]{NAME})", argument)
    return name[1] if name else ""


@cache
def split(text: str) -> list[str]:
    """The items of a list, which may have commas within their brackets."""
    items, depth = [""], 0
    for piece in re.findall(r'"[^"]*"|[^"()\[\]{},]+|.', text):
        depth += (piece in "([{") - (piece in ")]}")
        if piece == "," and depth == 0:
            items.append("")
        else:
            items[-1] += piece
    return [item.strip() for item in items if item]

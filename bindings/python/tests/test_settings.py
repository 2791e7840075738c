"""The types of settings and requests say what the native tables say."""

import ast
import inspect
import json
import re
from collections import abc
from collections.abc import Callable
from datetime import timedelta
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

import pytest

from ue_nas import (
    Cell,
    CellSettings,
    CommandError,
    Tmsi,
    Ue,
    UeSettings,
    UsimSettings,
    _native,
    _ue,
)

TABLES = json.loads(_native.setting_tables())

# What `drive` adds to a table, and what the Python call takes as parameters of its own.
USIM = {name: shape for name, shape in TABLES["usim"].items() if name not in ("imsi", "k", "opc")}
USIM |= {"access_class": "Number"}
CELL = {name: shape for name, shape in TABLES["cell"].items() if name != "plmn"}
CELL |= {"tac": "Number", "lac": "Number", "t3212_s": "Number"}
CELL |= {"barred_classes": "List", "other_plmns": "List"}


def alternatives(hint: Any) -> tuple[Any, ...]:
    return get_args(hint) if get_origin(hint) in (Union, UnionType) else (hint,)


def shape(hint: Any) -> str:
    """The JSON that values of this type turn into, as the native tables name it."""
    shapes = set()
    for one in alternatives(hint):
        base = get_origin(one) or one
        if base is bool:
            shapes.add("Flag")
        elif base is int:
            shapes.add("Number")
        elif base in (list, tuple, range, abc.Sequence, abc.Set):
            shapes.add("List")
        elif base is not NoneType:
            assert base in (str, bytes, bytearray, memoryview, timedelta, Literal, Tmsi)
            shapes.add("Text")
    return "Or".join(sorted(shapes))


def shapes(hints: dict[str, Any]) -> dict[str, str]:
    return {name: shape(hint) for name, hint in hints.items()}


def overloads() -> dict[str, tuple[dict[str, Any], set[str]]]:
    """Each request's arguments with their types, and those that it needs. Python 3.10 keeps no
    overloads, so they are read from the source."""

    def evaluate(node: ast.expr | None) -> Any:
        assert node is not None
        return eval(ast.unparse(node), vars(_ue))

    found = {}
    for node in ast.walk(ast.parse(inspect.getsource(_ue))):
        if isinstance(node, ast.FunctionDef) and node.name == "request" and node.decorator_list:
            named = node.args.kwonlyargs
            hints = {argument.arg: evaluate(argument.annotation) for argument in named}
            if node.args.kwarg and isinstance(node.args.kwarg.annotation, ast.Subscript):
                hints |= get_type_hints(evaluate(node.args.kwarg.annotation.slice))
            defaults = zip(named, node.args.kw_defaults, strict=True)
            needed = {argument.arg for argument, default in defaults if default is None}
            for name in get_args(evaluate(node.args.posonlyargs[1].annotation)):
                found[name.replace("-", "_")] = hints, needed
    return found


REQUESTS = overloads()
# A value for each argument that some request needs.
NEEDED = {
    "plmn": "001-01",
    "csg": 1,
    "bearer": 5,
    "hex": b"1",
    "active": True,
    "service": "sms",
    "allow": True,
    "voice": True,
}


def configure(**settings: Any) -> object:
    return Ue(**settings)


def insert(**settings: Any) -> object:
    return Ue().insert_usim(imsi="001010123456789", k=bytes(16), opc=None, **settings)


def camp(**settings: Any) -> object:
    return Ue().set_cells(Cell("A", "eutran", "001-01", tac=1, **settings))


def ask(name: Any) -> Callable[..., object]:
    needed = {argument: NEEDED[argument] for argument in REQUESTS[name][1]}
    return lambda **arguments: Ue().request(name, **needed | arguments)


def test_the_settings_have_the_names_and_shapes_of_the_tables() -> None:
    assert shapes(get_type_hints(UeSettings)) == TABLES["config"]
    assert shapes(get_type_hints(UsimSettings)) == USIM
    assert shapes(get_type_hints(CellSettings)) == CELL


def test_the_requests_have_the_arguments_of_the_table() -> None:
    assert {name: shapes(hints) for name, (hints, _) in REQUESTS.items()} == TABLES["requests"]


@pytest.mark.parametrize("name", REQUESTS)
def test_a_request_needs_just_the_arguments_that_have_no_default(name: str) -> None:
    assert isinstance(ask(name)(), list)
    for argument in REQUESTS[name][1]:
        with pytest.raises(CommandError, match=f"needs `{argument}`"):
            ask(name)(**{argument: None})


def choices() -> list[Any]:
    """Each setting or argument whose type is a choice of words, and the call that takes it."""
    calls = [(configure, UeSettings), (insert, UsimSettings), (camp, CellSettings)]
    takers: list[tuple[Callable[..., object], dict[str, Any]]]
    takers = [(call, get_type_hints(settings)) for call, settings in calls]
    takers += [(ask(name), hints) for name, (hints, _) in REQUESTS.items()]
    return [
        pytest.param(call, name, get_args(one), id=name)
        for call, hints in takers
        for name, hint in hints.items()
        for one in alternatives(hint)
        if get_origin(one) is Literal
    ]


@pytest.mark.parametrize(("call", "name", "words"), choices())
def test_a_choice_of_words_is_the_native_one(
    call: Callable[..., object], name: str, words: tuple[str, ...]
) -> None:
    with pytest.raises(CommandError) as caught:
        call(**{name: "????????????"})
    native = re.findall(r"[\w-]+", str(caught.value).partition("choices are")[2])
    assert {word.replace("-", "_") for word in words} == {it.replace("-", "_") for it in native}
    for word in words:
        call(**{name: word})
